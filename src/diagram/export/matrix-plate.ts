import { boxFromCorner } from "../box.ts";
import { plainLabel } from "../labels/compose.ts";
import type { MatrixScene } from "../scene.ts";
import { linesInBlocks } from "../table-rows.ts";
import { cellSize, chipParts, type Plate, type PlatePart, rules } from "./plate.ts";

/** Rows and columns are sorted by block, and keep their numbers. A thin rule parts each block from the next. */
export function matrixPlate({ entries, rowBlocks, columnBlocks }: MatrixScene): Plate {
  const [columns, rows] = [linesInBlocks(columnBlocks, 0), linesInBlocks(rowBlocks, columnBlocks.length)];
  const size = cellSize([...entries.flat(), plainLabel(rows.length), plainLabel(columns.length)], []);
  const centreAt = (row: number, column: number) => ({
    x: (column + 0.5) * size.width,
    y: (row + 0.5) * size.height,
  });
  const heading = ({ line, colour }: (typeof rows)[number], row: number, column: number): PlatePart[] => {
    const box = boxFromCorner({ x: column * size.width, y: row * size.height }, size);
    return [
      ...chipParts(box, colour, false),
      { kind: "face", face: plainLabel(line + 1), centre: centreAt(row, column) },
    ];
  };
  const starts = (lines: typeof rows, pitch: number) =>
    lines.flatMap(({ isFirst }, place) => (isFirst && place > 0 ? [place * pitch] : []));
  const bounds = {
    left: -size.width,
    top: -size.height,
    right: columns.length * size.width,
    bottom: rows.length * size.height,
  };
  const parts = [
    ...columns.flatMap((column, place) => heading(column, -1, place)),
    ...rows.flatMap((row, place) => [
      ...heading(row, place, -1),
      ...columns.map(
        ({ line }, column): PlatePart => ({
          kind: "face",
          face: entries[row.line][line],
          centre: centreAt(place, column),
        }),
      ),
    ]),
    ...rules(bounds, starts(columns, size.width), starts(rows, size.height), "thin"),
    ...rules(bounds, [0], [0], "heavy"),
  ];
  return { bounds, parts };
}
