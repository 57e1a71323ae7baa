// The geometry of one box of an outline, which the screen and the exports share.

import { counted, grouped } from "../engine/errors.ts";
import type { Box } from "./box.ts";
import type { Caption, OutlinedBox, Size } from "./scene.ts";
import { plainText, type Sentence, say } from "./sentence.ts";

/** Boxes are stacked, so height is scarcer than width. */
const [MAX_WIDTH, MAX_HEIGHT, MAX_CELL_SIDE, GAP, GROUP_INSET] = [96, 46, 14, 1.2, 0.12];

interface OutlineGrid extends Size {
  /** A rectangle for each block of rows and block of columns, so that what is merged is drawn as one. */
  readonly blocks: readonly Box[];
  /** A smaller one inside each H-class that is a group. */
  readonly groups: readonly Box[];
}

/** Where each line starts, and where each run of lines of one block starts and ends. */
function runsOf(blocks: readonly number[], pitch: number): [number, number][] {
  return blocks.flatMap((block, line) =>
    block === blocks[line - 1] ? [] : [[line * pitch, (blocks.lastIndexOf(block) + 1) * pitch - GAP]],
  );
}

export function gridOf({ rows, columns, groups }: OutlinedBox): OutlineGrid {
  const across = Math.min(MAX_CELL_SIDE, MAX_WIDTH / columns.length);
  const down = Math.min(MAX_CELL_SIDE, MAX_HEIGHT / rows.length);
  const inner = (line: number, pitch: number) =>
    [GROUP_INSET, 1 - GROUP_INSET].map((share) => line * pitch + share * (pitch - GAP));
  return {
    width: columns.length * across - GAP,
    height: rows.length * down - GAP,
    blocks: runsOf(rows, down).flatMap(([top, bottom]) =>
      runsOf(columns, across).map(([left, right]) => ({ left, right, top, bottom })),
    ),
    groups: groups.flatMap((line, row) =>
      line.flatMap((isGroup, column) => {
        const [[left, right], [top, bottom]] = [inner(column, across), inner(row, down)];
        return isGroup ? [{ left, right, top, bottom }] : [];
      }),
    ),
  };
}

/** "10 rows, 10 columns", with the size of the cells where no group is there to tell it. */
export function boxDimensions({ rowCount, columnCount, cellSize, caption }: OutlinedBox): Sentence {
  if (rowCount * columnCount === 1) return [counted(cellSize, "element")];
  const shape = `${counted(rowCount, "row")}, ${counted(columnCount, "column")}`;
  return [caption.group || cellSize === 1 ? shape : `${shape}, ${grouped(cellSize)} elements in each cell`];
}

/** A caption as it is set: "Rank 5: 3 rows, 3 columns, group K₄", and under that what the congruence does there. */
export function captionLines(
  { title: [first, ...rest], group, fate }: Caption,
  shape?: Sentence,
): Sentence[] {
  const name = plainText([first]);
  const heading = [name[0].toUpperCase() + name.slice(1), ...rest];
  // A group that has no symbol is given in words already, and the trivial group needs no mention.
  const isNamed = group && plainText(group) !== "1";
  const named =
    isNamed && (typeof group[0] === "string" ? group : say`${shape ? "" : "a copy of the "}group ${group}`);
  const facts = shape
    ? say`: ${shape}${named ? say`, ${named}` : ""}`
    : named && say`. Each grey cell is ${named}.`;
  return [say`${heading}${facts || ""}`, ...(fate?.length ? [fate] : [])];
}
