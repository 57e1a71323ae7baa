import { range } from "../../engine/arrays.ts";
import { boxAbout, boxFromCorner } from "../box.ts";
import { wrapLabel } from "../labels/compose.ts";
import { elementLabel } from "../labels/element-label.ts";
import { labelSize } from "../labels/measure.ts";
import type { OperationsScene, Point, TableScene } from "../scene.ts";
import { arityOf, rowLabels, startsBlock } from "../table-rows.ts";
import { cellParts, cellSize, checkPlateSize, type Plate, type PlatePart, rules } from "./plate.ts";

/** Pixels between the tables of an algebra. */
const GAP = 24;

const cellCount = ({ rows }: TableScene) => rows.length * rows[0].length;

/** A heavy rule parts the headings from the products, and a thin one each class from the next. A constant is an equation. */
export function tablePlate(table: TableScene, origin: Point = { x: 0, y: 0 }): Plate {
  const { headers, rows, blockStarts, operation } = table;
  checkPlateSize(cellCount(table), "table");
  const faces = headers.map(({ element }) => elementLabel(element, "inline"));
  const size = cellSize(faces, []);
  const arity = arityOf(table);
  const sign = operation && (arity === 0 ? wrapLabel(operation.sign, "", "={}", "", " =") : operation.sign);
  const margin = Math.max((arity - 1) * size.width, sign ? labelSize(sign).width + 10 : 0);
  const cornerAt = (row: number, column: number) => ({
    x: origin.x + margin + column * size.width,
    y: origin.y + (row + 1) * size.height,
  });
  const entry = (index: number, corner: Point) => cellParts(headers[index], faces[index], corner, size);
  const centre = { x: origin.x + margin / 2, y: origin.y + size.height / 2 };
  const corner: PlatePart[] = sign ? [{ kind: "face", face: sign, centre }] : [];
  if (arity === 0) {
    const bounds = boxFromCorner(origin, { width: margin + size.width, height: size.height });
    return { bounds, parts: [...corner, ...entry(rows[0][0], cornerAt(-1, 0))] };
  }
  const cells = [
    ...range(headers.length).flatMap((column) => entry(column, cornerAt(-1, column))),
    ...rows.flatMap((products, row) => [
      ...rowLabels(table, row).flatMap((label, place) => entry(label, cornerAt(row, place + 1 - arity))),
      ...products.flatMap((product, column) => entry(product, cornerAt(row, column))),
    ]),
  ];

  const [start, end] = [cornerAt(0, 0), cornerAt(rows.length, headers.length)];
  const grid = boxAbout([origin, end]);
  const xs = blockStarts.filter((column) => column > 0).map((column) => cornerAt(0, column).x);
  const ys = range(rows.length).flatMap((row) =>
    row > 0 && startsBlock(table, row) ? cornerAt(row, 0).y : [],
  );
  const lines = [...rules(grid, xs, ys, "thin"), ...rules(grid, [start.x], [start.y], "heavy")];
  return { bounds: grid, parts: [...corner, ...cells, ...lines] };
}

/** The width of a page's text, in pixels at the natural size. */
const ROW_WIDTH = 530;

/** The tables follow one another like words, in as many rows as they need. */
export function operationsPlate({ tables }: OperationsScene): Plate {
  checkPlateSize(
    tables.reduce((total, table) => total + cellCount(table), 0),
    "figure",
  );
  const bounds = { left: 0, top: 0, right: 0, bottom: 0 };
  let next = { x: 0, y: 0 };
  const parts = tables.flatMap((table) => {
    const fits = next.x === 0 || next.x + tablePlate(table).bounds.right <= ROW_WIDTH;
    const plate = tablePlate(table, fits ? next : { x: 0, y: bounds.bottom + GAP });
    next = { x: plate.bounds.right + GAP, y: plate.bounds.top };
    bounds.right = Math.max(bounds.right, plate.bounds.right);
    bounds.bottom = Math.max(bounds.bottom, plate.bounds.bottom);
    return plate.parts;
  });
  return { bounds, parts };
}
