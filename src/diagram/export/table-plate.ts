import { boxFromCorner } from "../box.ts";
import { elementLabel } from "../labels/element-label.ts";
import type { Point, TableScene } from "../scene.ts";
import { cellParts, cellSize, checkPlateSize, type Plate, rules } from "./plate.ts";

/** A heavy rule parts the headings from the products, and a thin one each class from the next. */
export function tablePlate({ headers, rows, blockStarts }: TableScene): Plate {
  checkPlateSize(headers.length ** 2, "table");
  const faces = headers.map(({ element }) => elementLabel(element, "inline"));
  const size = cellSize(faces, []);
  const cornerAt = (row: number, column: number) => ({
    x: (column + 1) * size.width,
    y: (row + 1) * size.height,
  });
  const entry = (index: number, corner: Point) =>
    cellParts(headers[index], faces[index], corner, size, false);
  const cells = rows.flatMap((products, row) => [
    ...entry(row, cornerAt(-1, row)),
    ...entry(row, cornerAt(row, -1)),
    ...products.flatMap((product, column) => entry(product, cornerAt(row, column))),
  ]);

  const end = cornerAt(headers.length, headers.length);
  const grid = boxFromCorner({ x: 0, y: 0 }, { width: end.x, height: end.y });
  const starts = blockStarts.filter((start) => start > 0).map((start) => start + 1);
  const [xs, ys] = [size.width, size.height].map((pitch) => starts.map((start) => start * pitch));
  const lines = [...rules(grid, xs, ys, "thin"), ...rules(grid, [size.width], [size.height], "heavy")];
  return { bounds: grid, parts: [...cells, ...lines] };
}
