import { captionsOf, fatesOf } from "../../diagram/captions.ts";
import { cellsAt, isInGroup, jCovers, linesByBlock, outlineOf } from "../../diagram/outline.ts";
import type { EggBoxScene, OutlineScene } from "../../diagram/scene.ts";
import { cached } from "../../engine/cached.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import type { Partition } from "../../engine/congruences/partition.ts";
import { reesIdeal } from "../../engine/congruences/rees.ts";
import { grouped } from "../../engine/errors.ts";
import { build } from "../../engine/semigroups/build.ts";
import { eggBox, jClasses } from "../../engine/semigroups/green.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { jStructure } from "../../engine/structure/j-classes.ts";
import { MAX_EGG_BOX_ELEMENTS } from "../limits.ts";
import { type Cell, cellOf, colourOf } from "./colouring.ts";

/** Rows, columns and elements shown of a J-class that is opened from an outline. */
const MAX_OPENED_LINES = 5;
const MAX_OPENED_ELEMENTS = 48;
/** A few J-classes with more elements than this would push each other out of sight, so they are outlined too. */
const MAX_ELEMENTS_IN_SIGHT = 64;
const MAX_OUTLINED_J_CLASSES = 8;

type Box = Omit<EggBoxScene["boxes"][number], "rows"> & {
  readonly rows: readonly (readonly { readonly cells: readonly Cell[]; readonly group: boolean }[])[];
};

/** D-classes from the lowest upwards, with the covers of the J-order between them. */
export interface EggBox extends Pick<EggBoxScene, "kind" | "covers"> {
  readonly boxes: readonly Box[];
  /** For one J-class that was opened from an outline: how much of it is shown. */
  readonly part?: string;
}

/** The partition that colours the elements, and the congruence if it is one. */
interface Colouring {
  readonly partition: Partition;
  readonly congruence?: ListedCongruence;
}

const gridsOf = cached((semigroup: Semigroup) => {
  const { classes } = jStructure(semigroup);
  return {
    grids: classes.map(({ members }) => eggBox(semigroup, members)),
    covers: jCovers(semigroup, classes.length),
  };
});

/** Within a cell, the elements of one class stand together. */
function rowsOf(recipe: Recipe, partition: Partition, grid: readonly number[][][]): Box["rows"] {
  const cell = (members: readonly number[]) => ({
    cells: members
      .toSorted((x, y) => partition.lookup[x] - partition.lookup[y])
      .map((x) => cellOf(recipe, partition, x)),
    group: isInGroup(build(recipe), members[0]),
  });
  return grid.map((row) => row.map(cell));
}

function openedBox(recipe: Recipe, { partition, congruence }: Colouring, element: number): EggBox {
  const semigroup = build(recipe);
  const jClass = jStructure(semigroup).classes[jClasses(semigroup).lookup[element]];
  const { index, rowCount, columnCount, cellSize } = jClass;
  const fate = congruence && fatesOf(congruence)[index];
  const isWhole = semigroup.size <= MAX_EGG_BOX_ELEMENTS;
  const [most, lines] = isWhole ? [Infinity, Infinity] : [MAX_OPENED_ELEMENTS, MAX_OPENED_LINES];
  const cellCount = Math.max(1, Math.floor(most / cellSize));
  const columns = linesByBlock(
    columnCount,
    fate?.columnBlocks,
    Math.min(lines, Math.floor(Math.sqrt(cellCount))),
  );
  const rows = linesByBlock(
    rowCount,
    fate?.rowBlocks,
    Math.min(lines, Math.floor(cellCount / columns.length)),
  );
  const grid = cellsAt(semigroup, jClass, rows, columns, most);
  const counting = (shown: number, count: number, noun: string) =>
    shown < count ? `${shown} of its ${grouped(count)} ${noun}` : [];
  const parts = [
    counting(rows.length, rowCount, "rows"),
    counting(columns.length, columnCount, "columns"),
    counting(grid[0][0].length, cellSize, "elements in each cell"),
  ].flat();
  const caption = captionsOf(semigroup, congruence, index + 1)[index];
  const boxes = [{ rows: rowsOf(recipe, partition, grid), shaded: false, caption }];
  return {
    kind: "egg-box",
    boxes,
    covers: [],
    part: parts.length > 0 ? parts.join(" and ") : "all of it",
  };
}

/** A large semigroup gets an outline, unless the J-class of the element `opened` is asked for. */
export function eggBoxOf(recipe: Recipe, colouring: Colouring, opened?: number): EggBox | OutlineScene {
  const semigroup = build(recipe);
  const { partition, congruence } = colouring;
  const hasFewBoxes = congruence && jClasses(semigroup).classCount <= MAX_OUTLINED_J_CLASSES;
  if (semigroup.size > (hasFewBoxes ? MAX_ELEMENTS_IN_SIGHT : MAX_EGG_BOX_ELEMENTS)) {
    if (opened !== undefined && opened < semigroup.size) return openedBox(recipe, colouring, opened);
    return outlineOf(semigroup, congruence, (x) => colourOf(partition, partition.lookup[x]));
  }
  const { grids, covers } = gridsOf(semigroup);
  const ideal = new Set(congruence && congruence.classCount < semigroup.size ? reesIdeal(congruence) : []);
  const captions = captionsOf(semigroup, congruence);
  const boxes = grids.map((grid, index) => ({
    rows: rowsOf(recipe, partition, grid),
    shaded: grid.flat(2).every((x) => ideal.has(x)),
    caption: captions[index],
  }));
  return { kind: "egg-box", covers, boxes };
}
