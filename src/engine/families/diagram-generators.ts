import { range } from "../arrays.ts";
import { bipartition } from "../elements/bipartition.ts";
import type { Bipartition } from "../elements/element.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import { pairsBelow } from "./counting.ts";
import { type Family, generatedBy, parameter } from "./family.ts";
import { symmetricImages } from "./groups.ts";

/** The identity of degree n, with `blocks` in place of the strands that they touch. Points are ±1, …, ±n. */
export function diagram(n: number, ...blocks: number[][]): Bipartition {
  const labels = [...range(n), ...range(n)];
  for (const [k, block] of blocks.entries()) {
    for (const point of block) labels[point > 0 ? point - 1 : n - point - 1] = n + k;
  }
  return bipartition(labels);
}

export const units = (n: number) =>
  symmetricImages(n).map((images) => diagram(n, ...images.map((image, point) => [point + 1, -image - 1])));
export const cuts = (n: number) => range(n).map((k) => diagram(n, [k + 1], [-k - 1]));
const adjacent = (n: number, blocks: (i: number, j: number) => number[][]) =>
  range(n - 1).map((k) => diagram(n, ...blocks(k + 1, k + 2)));
export const hook = (i: number, j: number) => [
  [i, j],
  [-i, -j],
];
export const hooks = (n: number) => adjacent(n, hook);
export const fusions = (n: number) => adjacent(n, (i, j) => [[i, j, -i, -j]]);
export const slides = (n: number) => adjacent(n, (i, j) => [[i, -j], [j], [-i]]);
export const shift = (n: number) => diagram(n, [1], [-n], ...range(n - 1).map((k) => [k + 2, -k - 1]));

export function diagramFamily(
  names: Pick<Family, "name" | "synonyms" | "title" | "symbol">,
  usual: number,
  size: Family["size"],
  generators: (n: number) => Bipartition[],
): Family {
  return {
    ...names,
    // The sizes are sums over all 2n points, which past this degree would take noticeable time.
    parameters: [parameter("degree", usual, 1, 200)],
    size,
    member: (n) => generatedBy("monoid", [diagram(n), ...generators(n)]),
  };
}

/** A diagram for every two points, whether or not they are neighbours. */
export const onEachPair = (n: number, blocks: (i: number, j: number) => number[][]) =>
  pairsBelow(n).map(([i, j]) => diagram(n, ...blocks(i + 1, j + 1)));

/** As in GAP: a monoid on the first n of n + 1 points, with the diagram that joins the last two strands. */
export function partialMonoid(n: number, generators: readonly Bipartition[]): Recipe {
  const widened = ({ blocks }: Bipartition) =>
    bipartition([...blocks.slice(0, n), -1, ...blocks.slice(n), -1]);
  return generatedBy("monoid", [...[diagram(n), ...generators].map(widened), fusions(n + 1)[n - 1]]);
}

/** The ideal of the elements of `whole` that are not among its `unitCount` units. */
export function singularFamily(
  whole: Family,
  least: number,
  unitCount: (n: number) => bigint,
  generators: (n: number) => Bipartition[],
): Family {
  const { size } = whole;
  return {
    name: `Singular${whole.name}`,
    title: `${whole.title}, singular part`,
    symbol: `\\mathrm{Sing}(${whole.symbol})`,
    parameters: [parameter("degree", Math.max(least, whole.parameters[0].usual), least, 40)],
    size: size && ((n) => size(n) - unitCount(n)),
    member: (n) => generatedBy("semigroup", generators(n)),
  };
}
