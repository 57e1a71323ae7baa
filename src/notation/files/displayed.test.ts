import { describe, expect, test } from "vitest";
import { readTable } from "../text/table.ts";
import { displayed } from "./number-formats.ts";
import { readFile } from "./read-file.ts";
import { faultIn, SHEET, workbook } from "./samples.test-support.ts";

function tableIn(input) {
  const { choices } = readFile(input);
  expect(choices.map(({ error }) => error)).toEqual([undefined]);
  const { names, rows } = readTable(choices[0].definition.text);
  return `${names.join(" ")}: ${rows.flat().join("")}`;
}

describe("a workbook is read as it is displayed", () => {
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
  const rowsOf = (rows, write = number) =>
    rows.map((row) => `<row>${row.map((value) => write(value)).join("")}</row>`).join("");
  const LABELLED = [
    [9, 0, 1],
    [0, 0, 1],
    [1, 1, 0],
  ];
  const TWO = [
    [0, 1],
    [1, 0],
  ];

  test.each([
    [2, '"x"0', "x2"],
    [2, "00", "02"],
    [1.9999, "0", "2"],
    [0.5, "0%", "50%"],
    [-1, "0.0#", "-1.0"],
    [-1, "0;(0)", "(1)"],
    [0, '0;-0;"e"', "e"],
    [3, ";;;", ""],
    ["a", ";;;", ""],
    ["a", '@"′"', "a′"],
    [1, '[=0]"e";[=1]"a";General', "a"],
    [5, '[=0]"e";[=1]"a";General', "5"],
    [4, "[Red]\\g0_)", "g4"],
    [45000, "d-mmm", undefined],
  ])("%j in the format %s is %j", (value, format, text) => expect(displayed(value, format)).toBe(text));

  test("with its number formats and without the errors of rounding", () => {
    const S = rowsOf(LABELLED, (value) => (value === 9 ? "<c/>" : number(value, 1)));
    expect(tableIn(workbook({ S }, ['"x"0']))).toBe("x0 x1: 0110");
    expect(tableIn(workbook({ S: rowsOf(TWO, (value) => number(value * 0.9999999999999999)) }))).toBe(
      "0 1: 0110",
    );
  });

  test("with its superscripts", () => {
    const power = (k) =>
      `<c t="inlineStr"><is><r><t>a</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>${k}</t></r></is></c>`;
    expect(tableIn(workbook({ S: rowsOf(LABELLED, power) }))).toBe("a⁰ a¹: 0110");
  });

  test("without its hidden rows and columns", () => {
    const S = `<cols><col min="1" max="1" hidden="1"/></cols><row hidden="1">${number(1).repeat(3)}</row>${rowsOf(
      [
        [0, 0, 1],
        [1, 1, 0],
      ],
    )}`;
    expect(tableIn(workbook({ S }))).toBe("0 1: 0110");
    expect(readFile(workbook({ S })).notes).toContain("Hidden rows and columns were skipped.");
  });

  test("with a merged cell's value in each place", () => {
    const S = `<row><c r="A1"><v>0</v></c></row>${rowsOf([[0, 1]])}<mergeCell ref="A1:B1"/>`;
    expect(tableIn(workbook({ S }))).toBe("0 1: 0001");
  });

  test("and a formula without a result matters only inside the table", () => {
    expect(faultIn(workbook({ S: SHEET.replace("<f>3+4</f><v>7</v>", "<f>3+4</f><v/>") }))).toMatch(
      "never been computed",
    );
    expect(tableIn(workbook({ S: SHEET.replace("</c></row>", "</c><c><f>TODAY()</f></c></row>") }))).toBe(
      "e 7: 0110",
    );
    expect(tableIn(workbook({ S: rowsOf(TWO, () => "<c><f>0*1</f><v>0</v></c>") }))).toBe("0 1: 0000");
  });
});

describe("a web table is read as it is displayed", () => {
  const [HEAD, FIRST, SECOND] = ["<tr><th>*<th>z<th>e", "<tr><th>z<td>z<td>z", "<tr><th>e<td>z<td>e"];
  test.each([
    `${HEAD}<tr><th>z<td rowspan=2>z<td>z<tr><th>e<td>e`,
    `<tr><th colspan=3>My table${HEAD}<tr><th>z<td colspan="2">z${SECOND}`,
    `<tr><th colspan=2 rowspan=2>xy<th colspan=2>y<tr><th>z<th>e<tr><th rowspan=2>x<th>z<td>z<td>z${SECOND}`,
    `<thead>${HEAD}</thead><tfoot>${SECOND}</tfoot><tbody>${FIRST}</tbody>`,
    `<thead>${HEAD}</thead><tbody>${FIRST}${SECOND}</tbody><tfoot>${HEAD}</tfoot>`,
    `${HEAD}${FIRST}${SECOND}<tfoot><tr><td colspan=3>From my notes</tfoot>`,
    `${HEAD}<tr hidden><th>e<td>e<td>e${FIRST}${SECOND}`,
    `${HEAD}<td style="DISPLAY: none !important">e${FIRST}<span style="visibility:hidden">9</span>${SECOND}`,
    `${HEAD}<sup><a href="#note">[1]</a></sup>${FIRST}${SECOND}`,
    `${HEAD}${FIRST}${SECOND}</table><table hidden><tr><td>0<td>1<tr><td>1<td>0`,
  ])("%s", (rows) => expect(tableIn(`<table>${rows}</table>`)).toBe("z e: 0001"));

  test("and so is a wiki's", () => {
    expect(tableIn('{|\n! * !! z !! e\n|-\n! z\n| colspan="2" | z\n|-\n! e\n| z || e\n|}')).toBe("z e: 0001");
  });

  test("but its spans cannot fill the memory", () => {
    expect(faultIn(`<table>${"<tr><td colspan=1000 rowspan=0>0".repeat(3000)}`)).toMatch("limit");
  });
});
