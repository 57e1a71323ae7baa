import type { GridCell } from "../../diagram/scene.ts";
import { isAlgebra } from "../../engine/algebras/algebra.ts";
import { buildCarrier } from "../../engine/algebras/build.ts";
import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { generatedCongruence } from "../../engine/congruences/congruence.ts";
import { classSizes, type Partition, representatives } from "../../engine/congruences/partition.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { generatorLetters } from "../../notation/members/members.ts";
import { inline } from "../congruences/labels.ts";
import { type Member, memberAt } from "../semigroup/subject.ts";

export type Cell = Member & GridCell;

/** The palette's first colours are the most distinct, and are used up before the rest. */
const DISTINCT = 7;
const PALETTE = 16;

/**
 * The colour of each class; -1 for one of a single element. A class asks for the colour of its least element, which
 * it keeps when it absorbs another, so colours stay steady along covers. A colour in use passes to the next free one.
 */
const coloursOf = cached((partition: Partition): Int32Array => {
  const sizes = classSizes(partition);
  const taken = new Set<number>();
  return representatives(partition).map((least, label) => {
    if (sizes[label] === 1) return -1;
    const choices = taken.size < DISTINCT ? DISTINCT : PALETTE;
    let colour = least % choices;
    while (taken.size < PALETTE && taken.has(colour)) colour = (colour + 1) % choices;
    taken.add(colour);
    return colour;
  });
});

const inherited = new WeakMap<Partition, Int32Array>();

const divisorOf = cached((recipe: Extract<Recipe, { kind: "quotient" }>) =>
  generatedCongruence(buildCarrier(recipe.base), "two-sided", recipe.pairs),
);

/** In a quotient, a class keeps the colour and the mark that it has as a class of the base. */
export function withInheritedColours<Own extends Partition>(recipe: Recipe, partition: Own): Own {
  if (recipe.kind !== "quotient" || inherited.has(partition)) return partition;
  const lookup = divisorOf(recipe).lookup.map((x) => partition.lookup[x]);
  inherited.set(partition, coloursOf({ lookup, classCount: partition.classCount }));
  return partition;
}

/** Elements that are looked through for a name that could be taken for a mark. Past these, names are made of the generators'. */
const MAX_EXAMINED = 2000;

/** I and O are left out, since they look like the elements 1 and 0. */
const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

/** A, B, …, Z, AA, AB, … */
const lettered = (label: number): string =>
  (label < LETTERS.length ? "" : lettered(Math.floor(label / LETTERS.length) - 1)) +
  LETTERS[label % LETTERS.length];

/** The mark of each class: capital letters, or #1, #2, … where an element or a generator is written in capitals. */
export const marksOf = cached((recipe: Recipe): ((label: number) => string) => {
  const carrier = buildCarrier(recipe);
  const { size, element } = carrier;
  const generators = isAlgebra(carrier) ? [] : carrier.generators;
  const examined = [...range(Math.min(size, MAX_EXAMINED)), ...generators];
  const names = [
    ...examined.map((x) => inline(element(x)).text),
    ...(isAlgebra(carrier) ? [] : generatorLetters(recipe)),
  ];
  if (!names.some((name) => /^[A-Z]+$/.test(name))) return lettered;
  let sign = "#";
  while (names.some((name) => name.startsWith(sign))) sign += "#";
  return (label) => `${sign}${label + 1}`;
});

/** Undefined for a class of one element. */
export function colourOf(partition: Partition, label: number): number | undefined {
  const colour = (inherited.get(partition) ?? coloursOf(partition))[label];
  return colour < 0 ? undefined : colour;
}

/** A colour for every class. Those of one element take the colours that are left over, as far as there are any. */
export function everyColourOf(partition: Partition): (number | undefined)[] {
  const own = range(partition.classCount).map((label) => colourOf(partition, label));
  const spare = range(PALETTE).filter((colour) => !own.includes(colour));
  return own.map((colour) => colour ?? spare.shift());
}

export function tintOf(recipe: Recipe, partition: Partition, label: number): Omit<GridCell, "element"> {
  const colour = colourOf(partition, label);
  return colour === undefined ? {} : { colour, tag: marksOf(recipe)(label), classNumber: label + 1 };
}

export function cellOf(recipe: Recipe, partition: Partition, x: number): Cell {
  return { ...memberAt(recipe, x), ...tintOf(recipe, partition, partition.lookup[x]) };
}

/**
 * For a table, whose blocks tell the classes apart with no marks. In a small one every class has a colour, so that
 * no faulty block is all white. The trivial partition gives the plain table.
 */
export function unmarkedCellOf(recipe: Recipe, partition: Partition, x: number): Cell {
  const { lookup, classCount } = partition;
  const isAllColoured = classCount < lookup.length && lookup.length <= DISTINCT;
  const colour = isAllColoured ? everyColourOf(partition)[lookup[x]] : colourOf(partition, lookup[x]);
  return { ...memberAt(recipe, x), colour };
}
