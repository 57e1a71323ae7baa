// The egg-box in outline: for each J-class, a corner of its grid with the merged rows and columns drawn together.

import { positionsIn, range } from "../engine/arrays.ts";
import type { ListedCongruence } from "../engine/congruences/congruence.ts";
import { classesOf, type Partition } from "../engine/congruences/partition.ts";
import { orderBy } from "../engine/lattices/poset.ts";
import { jClasses, lClasses, rClasses } from "../engine/semigroups/green.ts";
import type { Pair, Semigroup } from "../engine/semigroups/semigroup.ts";
import { type JClass, jStructure } from "../engine/structure/j-classes.ts";
import { API_WORDING, captionsOf, fatesOf } from "./captions.ts";
import type { OutlineScene } from "./scene.ts";

/** D-classes in an outline, and the rows and columns shown of each. */
const MAX_OUTLINED_BOXES = 120;
const MAX_OUTLINED_LINES = 12;

/** The covers of the J-order among its lowest `count` classes. */
export function jCovers(semigroup: Semigroup, count: number): readonly Pair[] {
  const edges = new Set(jStructure(semigroup).edges.map((edge) => edge.join()));
  return orderBy(count, (lower, upper) => edges.has(`${lower},${upper}`)).covers;
}

/** The first `most` rows or columns, with those of one block side by side. */
export function linesByBlock(count: number, blocks: Partition | undefined, most: number): number[] {
  return (blocks ? classesOf(blocks).flat() : range(count)).slice(0, most);
}

/** The H-classes at some rows and columns of a J-class, each cut to `most` elements. */
export function cellsAt(
  semigroup: Semigroup,
  { members }: JClass,
  rows: readonly number[],
  columns: readonly number[],
  most: number,
): number[][][] {
  const { rowOf, columnOf } = jStructure(semigroup);
  const [r, l] = [rClasses(semigroup).lookup, lClasses(semigroup).lookup];
  const [rowAt, columnAt] = [rows, columns].map(positionsIn);
  const grid = rows.map(() => columns.map((): number[] => []));
  for (const x of members) {
    const row = rowAt.get(rowOf[r[x]]);
    const cell = row === undefined ? undefined : grid[row][columnAt.get(columnOf[l[x]]) ?? -1];
    if (cell && cell.length < most) cell.push(x);
  }
  return grid;
}

/** An H-class is a group just when it holds the square of any of its members. */
export function isInGroup(semigroup: Semigroup, x: number): boolean {
  const { lookup } = jClasses(semigroup);
  return lookup[semigroup.product(x, x)] === lookup[x];
}

/** `colourOf` gives the colour of an element's class, which a J-class takes if it lies in one class. */
export function outlineOf(
  semigroup: Semigroup,
  congruence?: ListedCongruence,
  colourOf?: (x: number) => number | undefined,
): OutlineScene {
  const { classes } = jStructure(semigroup);
  const captions = captionsOf(semigroup, congruence, MAX_OUTLINED_BOXES);
  const records = captionsOf(semigroup, congruence, MAX_OUTLINED_BOXES, API_WORDING);
  const boxes = captions.map((caption, index) => {
    const { base, members, rowCount, columnCount, cellSize } = classes[index];
    const fate = congruence && fatesOf(congruence)[index];
    const rows = linesByBlock(rowCount, fate?.rowBlocks, MAX_OUTLINED_LINES);
    const columns = linesByBlock(columnCount, fate?.columnBlocks, MAX_OUTLINED_LINES);
    return {
      caption,
      record: records[index],
      base,
      rowCount,
      columnCount,
      cellSize,
      rows: rows.map((row) => fate?.rowBlocks.lookup[row] ?? row),
      columns: columns.map((column) => fate?.columnBlocks.lookup[column] ?? column),
      groups: cellsAt(semigroup, classes[index], rows, columns, 1).map((row) =>
        row.map(([x]) => isInGroup(semigroup, x)),
      ),
      isChanged: fate !== undefined && (fate.classCount < members.length || fate.fallen > 0),
      colour: fate?.classCount === 1 ? colourOf?.(base) : undefined,
    };
  });
  const [covers, omitted] = [jCovers(semigroup, boxes.length), classes.length - boxes.length];
  return { kind: "outline", title: "Egg-box in outline", boxes, covers, omitted };
}
