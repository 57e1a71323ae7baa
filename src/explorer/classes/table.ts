import type { TableScene } from "../../diagram/scene.ts";
import { classesOf, type Partition } from "../../engine/congruences/partition.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import { build } from "../../engine/semigroups/build.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { MAX_TABLE_ELEMENTS } from "../limits.ts";
import { type Cell, unmarkedCellOf } from "./colouring.ts";

export interface ClassTable extends TableScene {
  readonly headers: readonly Cell[];
}

/** Sorted by class, so that the blocks of a congruence are each of one colour. */
export function tableOf(recipe: Recipe, partition: Partition): ClassTable {
  const { size, product } = build(recipe);
  if (size > MAX_TABLE_ELEMENTS) {
    throw new LimitError(
      `This semigroup has ${grouped(size)} elements, and a table is shown only for up to ${MAX_TABLE_ELEMENTS}. Look at the egg-box or the list of classes instead.`,
    );
  }
  const sorted = classesOf(partition).flat();
  const { lookup } = partition;
  return {
    kind: "table",
    title: "Multiplication table",
    headers: sorted.map((x) => unmarkedCellOf(recipe, partition, x)),
    rows: sorted.map((x) => sorted.map((y) => sorted.indexOf(product(x, y)))),
    blockStarts: sorted.flatMap((x, position) =>
      position === 0 || lookup[x] !== lookup[sorted[position - 1]] ? [position] : [],
    ),
  };
}
