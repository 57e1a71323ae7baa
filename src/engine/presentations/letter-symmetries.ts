import { range } from "../arrays.ts";
import type { Relation } from "./presentation.ts";

/** With more letters, only exchanges of two are tried. */
const MAX_PERMUTED_LETTERS = 7;

function permutationsOf(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, position) =>
    permutationsOf(items.toSpliced(position, 1)).map((rest) => [item, ...rest]),
  );
}

/** Generators of the group of permutations of the letters that keep each set of relations as it is written. */
export function letterSymmetries(letterCount: number, sets: readonly (readonly Relation[])[]): number[][] {
  const letters = range(letterCount);
  const written = (relation: Relation, images: readonly number[]) =>
    relation
      .map((word) => word.map((letter) => images[letter]).join())
      .sort()
      .join("=");
  const known = sets.map((relations) => new Set(relations.map((relation) => written(relation, letters))));
  const keeps = (images: readonly number[]) =>
    sets.every((relations, set) => relations.every((relation) => known[set].has(written(relation, images))));
  const candidates =
    letterCount <= MAX_PERMUTED_LETTERS
      ? permutationsOf(letters)
      : letters.flatMap((a) => range(a).map((b) => letters.with(a, b).with(b, a)));
  // One for each first letter moved and its image is enough to generate the group.
  const generators = new Map<string, number[]>();
  for (const images of candidates) {
    const moved = images.findIndex((image, letter) => image !== letter);
    const step = `${moved} ${images[moved]}`;
    if (moved >= 0 && !generators.has(step) && keeps(images)) generators.set(step, images);
  }
  return [...generators.values()];
}
