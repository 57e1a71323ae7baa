import Papa from "papaparse";
import { classesIn } from "../blocks.ts";
import { elementLabel } from "../labels/element-label.ts";
import type {
  ClassListScene,
  EggBoxScene,
  GraphScene,
  GridCell,
  MatrixScene,
  OutlineScene,
  TableScene,
} from "../scene.ts";
import { plainText } from "../sentence.ts";
import { rowLabels } from "../table-rows.ts";
import type { CongruenceData, Figure } from "./figure.ts";

type Row = (string | number)[];

/** A spreadsheet would run such a cell as a formula, so it is written after an apostrophe: one more than it has. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Without it Excel reads the file in a legacy code page, and garbles Δ and ρ. */
const BYTE_ORDER_MARK = "\ufeff";

function nameOf({ element }: GridCell): string {
  return elementLabel(element, "inline").text;
}

/** A row for each class, with an element to a cell, so that no name is mistaken for a separator. */
function classRows(congruences: readonly CongruenceData[]): Row[] {
  const rows = congruences.flatMap(({ name, classes = [] }) =>
    classes.map((members, index): Row => [name, index + 1, members.length, ...members]),
  );
  const largest = rows.reduce((most, row) => Math.max(most, row.length - 3), 0);
  const columns = Array.from({ length: largest }, (_, index) => `element ${index + 1}`);
  return [["congruence", "class", "size", ...columns], ...rows];
}

function graphRows({ nodes, edges, blocks }: GraphScene, congruences: Figure["congruences"]): Row[] {
  if (congruences?.every(({ classes }) => classes)) return classRows(congruences);
  if (congruences) {
    const rows = congruences.map(
      ({ name, generatingPairs }, node): Row => [
        name,
        nodes[node].classCount ?? "",
        generatingPairs.map(([a, b]) => `(${a}, ${b})`).join(", "),
      ],
    );
    return [["congruence", "classes", "generating pairs"], ...rows];
  }
  const nodeName = (node: number) => nodes[node].label?.text ?? node + 1;
  const rows = edges.map(({ from, to, label }): Row => [nodeName(from), nodeName(to), label?.text ?? ""]);
  // An arrow from nowhere enters a start state, and an arrow to nowhere leaves an accepting state.
  const ends = nodes.flatMap(({ start, isAccepting }, node): Row[] => [
    ...(start === undefined ? [] : [["", nodeName(node), "start"]]),
    ...(isAccepting ? [[nodeName(node), "", "accept"]] : []),
  ]);
  if (!blocks) return [["from", "to", "label"], ...rows, ...ends];
  const classes = classesIn({ nodes, blocks });
  const classOf = (node: number) => 1 + classes.findIndex((members) => members.includes(node));
  return [
    ["from", "to", "label", "class of from", "class of to"],
    ...edges.map(({ from, to }, index) => [...rows[index], classOf(from), classOf(to)]),
  ];
}

function eggBoxRows({ boxes }: EggBoxScene): Row[] {
  const rows = boxes.flatMap((box, d) =>
    box.rows.flatMap((row, r) =>
      row.flatMap(({ cells, group }, l) =>
        cells.map(
          (cell): Row => [
            nameOf(cell),
            d + 1,
            r + 1,
            l + 1,
            group ? "yes" : "no",
            String(cell.classNumber ?? ""),
          ],
        ),
      ),
    ),
  );
  return [["element", "D-class", "R-class", "L-class", "in a group", "class"], ...rows];
}

function outlineRows({ boxes }: OutlineScene): Row[] {
  const rows = boxes.map(
    ({ record: { title, group, fate }, rowCount, columnCount, cellSize }): Row => [
      plainText(title),
      rowCount,
      columnCount,
      cellSize,
      plainText(group ?? []),
      plainText(fate ?? []),
    ],
  );
  return [["J-class", "rows", "columns", "elements in a cell", "group", "what is merged"], ...rows];
}

function tableRows(table: TableScene): Row[] {
  const { headers, rows, operation } = table;
  const names = headers.map(nameOf);
  if (operation?.arity === 0) return [[operation.name, names[rows[0][0]]]];
  const label = (row: number) =>
    rowLabels(table, row)
      .map((position) => names[position])
      .join(" ");
  return [
    [operation?.name ?? "", ...names],
    ...rows.map((row, index) => [label(index), ...row.map((product) => names[product])]),
  ];
}

function classListRows({ classes }: ClassListScene): Row[] {
  return [
    ["class", "size", "elements"],
    ...classes.map(({ number, size, members }) => [number, size, ...members.map(nameOf)]),
  ];
}

function matrixRows({ entries, rowBlocks, columnBlocks }: MatrixScene): Row[] {
  const columns = columnBlocks.flat();
  return [
    ["", ...columns.map((column) => column + 1)],
    ...rowBlocks.flat().map((row) => [row + 1, ...columns.map((column) => entries[row][column].text)]),
  ];
}

function rowsOf({ scene, congruences }: Figure): Row[] {
  switch (scene.kind) {
    case "graph":
      return graphRows(scene, congruences);
    case "table":
      return tableRows(scene);
    case "operations":
      return scene.tables.flatMap((table, index) => [...(index > 0 ? [[]] : []), ...tableRows(table)]);
    case "outline":
      return outlineRows(scene);
    case "egg-box":
      return eggBoxRows(scene);
    case "class list":
      return classListRows(scene);
    case "matrix":
      return matrixRows(scene);
  }
}

export function writeCsv(figure: Figure): string {
  const rows = rowsOf(figure);
  // Text is always quoted, since some spreadsheets would start a new cell at a semicolon.
  const quotes = (value: unknown) => typeof value === "string";
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { quotes, escapeFormulae: FORMULA })}\r\n`;
}
