import { strToU8, zipSync } from "fflate";
import { attempt } from "../../engine/errors.ts";
import { readFile } from "./read-file.ts";

/** Why a file does not open, whether it is refused outright or offered for mending. */
export function faultIn(input: Uint8Array | string): string | undefined {
  const { value, fault } = attempt(() => readFile(input));
  return value?.kind === "definitions" ? value.choices[0].error : fault;
}

export const WIKI = `The group of order two:
{| class="wikitable"
|+ Two elements
! × !! ''e'' !! <math>a_1</math>
|-
! scope="row" | [[Identity element|e]]
| e || style="color: red" | a<sub>1</sub>
|-
! a&#8321;
| {{math|a₁}} || '''e'''
|}`;

/** The group of order 2 on e and 7, from B3, with shared, inline and computed cells. */
export const SHEET = `<row r="1"><c r="A1" t="inlineStr"><is><t>My table</t></is></c></row>
<row r="3"><c r="B3" s="1"/><c r="C3" t="s"><v>0</v></c><c r="D3"><v>7</v></c></row>
<row r="4"><c r="B4" t="s"><v>0</v></c><c r="C4" t="str"><f>B4</f><v>e</v></c><c r="D4"><v>7.0</v></c></row>
<row r="5"><c r="B5"><v>7</v></c><c r="C5"><f>3+4</f><v>7</v></c><c r="D5" t="s"><v>0</v></c></row>`;

/** An .xlsx file whose sheets have these names and rows. Style k + 1 has the number format `formats[k]`. */
export function workbook(sheets: Record<string, string>, formats: readonly string[] = []): Uint8Array {
  const entries = Object.entries(sheets);
  const list = (write: (name: string, k: number) => string) =>
    entries.map(([name], k) => write(name, k)).join("");
  const parts = [
    [
      "xl/workbook.xml",
      `<workbook><sheets>${list((name, k) => `<sheet name="${name}" r:id="r${k}"/>`)}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${list((_, k) => `<Relationship Id="r${k}" Target="worksheets/sheet${9 - k}.xml"/>`)}</Relationships>`,
    ],
    [
      "xl/styles.xml",
      `<styleSheet><numFmts>${formats.map((code, k) => `<numFmt numFmtId="${164 + k}" formatCode='${code}'/>`).join("")}</numFmts>
      <cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>${formats.map((_, k) => `<xf numFmtId="${164 + k}"/>`).join("")}</cellXfs></styleSheet>`,
    ],
    ["xl/sharedStrings.xml", "<sst><si><r><t>e</t></r><rPh><t>イー</t></rPh></si></sst>"],
    ...entries.map(([, rows], k) => [
      `xl/worksheets/sheet${9 - k}.xml`,
      `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}
