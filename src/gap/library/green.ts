import { positionsIn, range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import {
  canonicalPartition,
  classesOf,
  type Partition,
  representatives,
} from "../../engine/congruences/partition.ts";
import { transitiveReduction } from "../../engine/digraphs/reachability.ts";
import { hClasses, jClasses, jOrderEdges, lClasses, rClasses } from "../../engine/semigroups/green.ts";
import { generatedIdeal } from "../../engine/semigroups/ideals.ts";
import { idempotents } from "../../engine/semigroups/properties.ts";
import type { CayleyGraphs } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import { Subset } from "../values/collection.ts";
import { equal } from "../values/compare.ts";
import { congruenceOf } from "../values/congruence.ts";
import { DigraphValue } from "../values/digraph.ts";
import { asElement, type ElementValue } from "../values/element.ts";
import { generatorsOf } from "../values/generators.ts";
import { listOf } from "../values/lists.ts";
import { asSemigroup, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { expecting, FAIL, mismatch, type Value } from "../values/value.ts";
import { define, filter, type Topic } from "./define.ts";
import { REPRESENTATIONS } from "./representations.ts";

const dClasses = cached((semigroup: CayleyGraphs) => canonicalPartition(jClasses(semigroup).lookup));

type Letter = "R" | "L" | "H" | "D" | "J";

/** `sides` are those of the ideals that order the classes. GAP can go from a class of a `finer` relation to this one's. */
const RELATIONS: Record<
  Letter,
  { classes(semigroup: CayleyGraphs): Partition; sides: Side[]; finer: Letter[] }
> = {
  R: { classes: rClasses, sides: ["right"], finer: ["H"] },
  L: { classes: lClasses, sides: ["left"], finer: ["H"] },
  H: { classes: hClasses, sides: ["left", "right"], finer: [] },
  D: { classes: dClasses, sides: ["two-sided"], finer: ["R", "L", "H"] },
  J: { classes: dClasses, sides: ["two-sided"], finer: [] },
};
const listsOf = cached(classesOf);
const asSubset = expecting(Subset, "a semigroup or a Green's class");

class GreenClass extends Subset {
  constructor(
    readonly letter: Letter,
    semigroup: SemigroupValue,
    x: number,
  ) {
    const partition = RELATIONS[letter].classes(semigroup.listed());
    super(`Green's ${letter}-class`, semigroup, semigroup.element(x), () =>
      semigroup.elements(listsOf(partition)[partition.lookup[x]]),
    );
  }
}

const letterOf = (value: Value) => (value instanceof GreenClass ? value.letter : undefined);

/** The semigroup, and one element of each of its classes, or of those that lie in a larger class. */
function classesWithin(letter: Letter, whole: Value): [SemigroupValue, number[]] {
  const semigroup = whole instanceof SemigroupValue ? whole : asSubset(whole).semigroup;
  const first = Array.from(representatives(RELATIONS[letter].classes(semigroup.listed())));
  if (whole === semigroup) return [semigroup, first];
  return [semigroup, first.filter((x) => asSubset(whole).contains(semigroup.element(x)))];
}

function functionsFor(letter: Letter) {
  const parentOf = (whole: Value) => (whole instanceof Subset ? whole.semigroup : asSemigroup(whole));
  return [
    define(
      [`${letter}Classes(S)`, `Greens${letter}Classes`],
      `The ${letter}-classes of a semigroup, or those in a larger Green's class.`,
      ([S]) => allClasses(letter, S),
    ),
    define(
      `Nr${letter}Classes(S)`,
      `The number of ${letter}-classes.`,
      ([S]) => classesWithin(letter, S)[1].length,
    ),
    define(`${letter}ClassReps(S)`, `One element of each ${letter}-class.`, ([S]) =>
      parentOf(S).elements(classesWithin(letter, S)[1]),
    ),
    define(
      [
        `${letter}Class(S[, x])`,
        `Greens${letter}ClassOfElement`,
        ...RELATIONS[letter].finer.map((smaller) => `${letter}ClassOf${smaller}Class`),
      ],
      `The ${letter}-class of x, or the one that contains a smaller Green's class.`,
      ([S, x]) => new GreenClass(letter, parentOf(S), parentOf(S).indexOf(x ?? asSubset(S).representative)),
    ),
    filter(
      `IsGreens${letter}Class`,
      `one of the ${letter}-classes of a semigroup`,
      (x) => letterOf(x) === letter,
    ),
    define(
      `Is${letter}Trivial(S)`,
      `Whether every ${letter}-class has one element.`,
      ([S]) => RELATIONS[letter].classes(asSemigroup(S).listed()).classCount === asSemigroup(S).size(),
    ),
  ];
}

/** For each J-class, in the engine's numbering, the other classes that a generator takes it to. */
export function classesBelow(semigroup: CayleyGraphs): number[][] {
  const lists = range(jClasses(semigroup).classCount).map((): number[] => []);
  for (const [lower, upper] of jOrderEdges(semigroup)) lists[upper].push(lower);
  return lists;
}

/** The Hasse diagram of the J-order, from the top down, on the positions in `DClasses`. */
function orderOfDClasses(semigroup: CayleyGraphs): number[][] {
  const { lookup } = jClasses(semigroup);
  const labels = Array.from(representatives(dClasses(semigroup)), (x) => lookup[x]);
  const positions = positionsIn(labels);
  const covers = transitiveReduction(classesBelow(semigroup));
  return labels.map((label) => covers[label].map((lower) => positions.get(lower) ?? 0).sort((x, y) => x - y));
}

function allClasses(letter: Letter, whole: Value): Subset[] {
  const [semigroup, first] = classesWithin(letter, whole);
  return first.map((x) => new GreenClass(letter, semigroup, x));
}

function isBelow(lower: Subset, upper: Subset): boolean {
  const { semigroup, noun } = upper;
  if (letterOf(lower) !== letterOf(upper)) mismatch(noun, lower);
  const [x, y] = [lower, upper].map(({ representative }) => semigroup.indexOf(representative));
  const { sides } = RELATIONS[letterOf(upper) ?? "J"];
  return sides.every((side) => generatedIdeal(semigroup.listed(), side, [y]).includes(x));
}

/** The D-class with a zero for the products that fall out of it, or without one if none does. */
function principalFactor(dClass: Subset): SemigroupValue {
  if (letterOf(dClass) !== "D" || !holdsIdempotent(dClass)) mismatch("a regular D-class", dClass);
  const { semigroup } = dClass;
  const span = semigroup.subsemigroup(dClass.members().map((x) => semigroup.indexOf(x)));
  const elements = range(span.listed().size).filter((x) => !dClass.contains(span.element(x)));
  if (elements.length === 0) return REPRESENTATIONS.IsReesMatrixSemigroup(span).range;
  return REPRESENTATIONS.IsReesZeroMatrixSemigroup(
    semigroupOf({ kind: "rees quotient", base: span.recipe, elements }),
  ).range;
}

export function idempotentsAmong(collection: Value): Value[] {
  return listOf(collection).map(asElement).filter(isIdempotent);
}

const isIdempotent = (x: ElementValue) => equal(x.product(x), x);
const holdsIdempotent = (value: Value) => asSubset(value).members().map(asElement).some(isIdempotent);

const relationAsCongruence = (letter: Letter, side: Side) =>
  define(`Greens${letter}Relation(S)`, `The relation ${letter}, as a ${side} congruence.`, ([S]) => {
    const semigroup = asSemigroup(S).listed();
    return congruenceOf(asSemigroup(S), { ...RELATIONS[letter].classes(semigroup), semigroup, side });
  });

export const GREEN: Topic = {
  title: "Green's relations",
  onlyComputes: true,
  functions: [
    ...(Object.keys(RELATIONS) as Letter[]).flatMap(functionsFor),
    define(
      ["IsRegularGreensClass(class)", "IsRegularDClass", "IsGroupHClass"],
      "Whether a class contains an idempotent.",
      ([value]) => holdsIdempotent(value),
    ),
    define("NrRegularDClasses(S)", "The number of D-classes that contain an idempotent.", ([S]) => {
      const listed = asSemigroup(S).listed();
      return new Set(idempotents(listed).map((e) => jClasses(listed).lookup[e])).size;
    }),
    define("RegularDClasses(S)", "The D-classes that contain an idempotent.", ([S]) =>
      allClasses("D", S).filter(holdsIdempotent),
    ),
    define(
      "IsRegularSemigroupElement(S, x)",
      "Whether xyx = x for some y in S.",
      ([S, x]) => asSemigroup(S).inversesOf(x).length > 0,
    ),
    define(
      "GroupHClass(class)",
      "An H-class within the class that is a group, or fail.",
      ([value]) => allClasses("H", asSubset(value)).find(holdsIdempotent) ?? FAIL,
    ),
    define(
      "PrincipalFactor(class)",
      "The principal factor of a regular D-class, as a Rees matrix or 0-matrix semigroup.",
      ([value]) => principalFactor(asSubset(value)),
    ),
    define(
      "IsGreensLessThanOrEqual(class, other)",
      "Whether a Green's class lies below another of its kind.",
      ([lower, upper]) => isBelow(asSubset(lower), asSubset(upper)),
    ),
    define(
      "PartialOrderOfDClasses(S)",
      "The digraph with an edge from each D-class to those just below it.",
      ([S]) => DigraphValue.of(orderOfDClasses(asSemigroup(S).listed())),
    ),
    define("MaximalDClasses(S)", "The D-classes that are below no other.", ([S]) => {
      const covered = new Set(orderOfDClasses(asSemigroup(S).listed()).flat());
      return allClasses("D", S).filter((_, position) => !covered.has(position));
    }),
    define(
      "MinimalDClass(S)",
      "The least ideal, as a D-class.",
      ([S]) => new GreenClass("D", asSemigroup(S), jClasses(asSemigroup(S).listed()).lookup.indexOf(0)),
    ),
    relationAsCongruence("R", "left"),
    relationAsCongruence("L", "right"),
    define("RightCayleyDigraph(S)", "The digraph with an edge from x to xg for each generator g.", ([S]) =>
      cayleyDigraph(asSemigroup(S), "right"),
    ),
    define("LeftCayleyDigraph(S)", "The digraph with an edge from x to gx for each generator g.", ([S]) =>
      cayleyDigraph(asSemigroup(S), "left"),
    ),
  ],
};

function cayleyDigraph(semigroup: SemigroupValue, side: "left" | "right"): DigraphValue {
  const { size, product } = semigroup.listed();
  const generators = generatorsOf(semigroup).map((generator) => semigroup.indexOf(generator));
  return new DigraphValue(size, (x) =>
    generators.map((g) => (side === "right" ? product(x, g) : product(g, x))),
  );
}
