// The geometry of one box of an outline, which the screen and the exports share.

import { counted, grouped } from "../engine/errors.ts";
import type { Box } from "./box.ts";
import type { Caption, OutlinedBox, Size } from "./scene.ts";
import { plainText, type Sentence, say } from "./sentence.ts";

const [MAX_SIDE, MAX_CELL_SIDE, GAP, GROUP_INSET] = [46, 14, 1.2, 0.18];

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
  const pitch = Math.min(MAX_CELL_SIDE, MAX_SIDE / Math.max(rows.length, columns.length));
  const [near, far] = [GROUP_INSET * (pitch - GAP), (1 - GROUP_INSET) * (pitch - GAP)];
  return {
    width: columns.length * pitch - GAP,
    height: rows.length * pitch - GAP,
    blocks: runsOf(rows, pitch).flatMap(([top, bottom]) =>
      runsOf(columns, pitch).map(([left, right]) => ({ left, right, top, bottom })),
    ),
    groups: groups.flatMap((line, row) =>
      line.flatMap((isGroup, column) => {
        const [x, y] = [column * pitch, row * pitch];
        return isGroup ? { left: x + near, right: x + far, top: y + near, bottom: y + far } : [];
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
  const named = isNamed && (typeof group[0] === "string" ? group : say`${shape ? "" : "the "}group ${group}`);
  const facts = shape
    ? say`: ${shape}${named ? say`, ${named}` : ""}`
    : named && say`. Each grey cell is ${named}.`;
  return [say`${heading}${facts || ""}`, ...(fate?.length ? [fate] : [])];
}
