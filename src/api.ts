// A thin face on the engine, which checks its arguments and keeps the engine's own types free to change.

import { API_WORDING, captionsOf } from "./diagram/captions.ts";
import { endOf, numberedStructureText } from "./diagram/labels/structure-label.ts";
import { plainText } from "./diagram/sentence.ts";
import { isAlgebra, valueAt } from "./engine/algebras/algebra.ts";
import { buildAlgebra } from "./engine/algebras/build.ts";
import { classesOf } from "./engine/congruences/partition.ts";
import { countPart } from "./engine/counting/plan.ts";
import { counted, grouped, InputError, LimitError } from "./engine/errors.ts";
import { heightOf, widthOf } from "./engine/lattices/lattice-properties.ts";
import { carrierOf, indicesOf, lazySemigroup, Congruence as Model } from "./engine/model/congruence.ts";
import { coversOf } from "./engine/model/listing.ts";
import { spaceOf, wholeListing } from "./engine/model/spaces.ts";
import { build } from "./engine/semigroups/build.ts";
import type { Recipe } from "./engine/semigroups/recipe.ts";
import { SIDES, type Side } from "./engine/side.ts";
import { DISTINCTIONS, type Distinction, distinguished } from "./engine/structure/distinguished.ts";
import { kernelName } from "./explorer/congruences/algebra-names.ts";
import { openScript } from "./gap/open-script.ts";
import { algebraDefinition, readAlgebras } from "./notation/files/algebras.ts";
import { readFile } from "./notation/files/read-file.ts";
import { readMember, writeMember } from "./notation/members/members.ts";
import { recipeOf } from "./notation/recipes.ts";

export type Pair = readonly [number, number];

/** A finite semigroup. Its elements are the numbers from 0 to size - 1. `side` is "two-sided" unless given. */
export interface Semigroup {
  readonly size: number;
  product(x: number, y: number): number;
  /** The element that a literal, or a word in the generators, stands for. */
  element(text: string): number;
  /** Text that `element` reads back. */
  name(x: number): string;
  /** The least congruence that contains the pairs. */
  congruence(pairs: readonly Pair[], side?: Side): Congruence;
  /** The least congruence with such a quotient, or the greatest so or inside a Green's relation. Null if none. */
  distinguished(name: Distinction): Congruence | null;
  principalCongruences(side?: Side): Congruence[];
  minimalCongruences(side?: Side): Congruence[];
  lattice(side?: Side): Lattice;
  /** Lists nothing, so it goes further than `lattice`. */
  countCongruences(side?: Side): number;
}

/** A finite algebra. Its elements are the numbers from 0 to size - 1, and its congruences count as two-sided. */
export interface Algebra extends Pick<Semigroup, "size" | "element" | "name"> {
  readonly operations: readonly { name: string; arity: number; apply(...elements: number[]): number }[];
  congruence(pairs: readonly Pair[]): Congruence;
  principalCongruences(): Congruence[];
  minimalCongruences(): Congruence[];
  lattice(): Lattice;
  countCongruences(): number;
}

export interface Congruence {
  readonly side: Side;
  readonly classCount: number;
  /** Its structural name, such as "R₂" or "μ_{S₂}", or null if it has none. */
  structure(): string | null;
  /** What it does to each J-class, in words, from the minimal ideal upwards. An algebra has none. */
  anatomy(): { jClass: string; group: string | null; fate: string }[];
  /** Each in increasing order, and ordered by their least elements. */
  classes(): number[][];
  relates(x: number, y: number): boolean;
  generatingPairs(): Pair[];
  contains(other: Congruence): boolean;
  meet(other: Congruence): Congruence;
  join(other: Congruence): Congruence;
}

/** Positions run from the trivial congruence, at 0, to the universal one. */
export interface Lattice {
  readonly size: number;
  at(position: number): Congruence;
  /** Pairs of positions, the lower first. */
  covers(): Pair[];
  /** The number of covers in a longest chain. */
  height(): number;
  /** The size of a largest antichain. */
  width(): number;
}

function checked(value: number, count: number, noun = "an element"): number {
  if (Number.isInteger(value) && value >= 0 && value < count) return value;
  throw new InputError(`Expected ${noun} from 0 to ${count - 1}, found ${value}.`);
}

function checkedSide(side: Side = "two-sided"): Side {
  if (SIDES.includes(side)) return side;
  throw new InputError(`Expected a side, one of ${SIDES.join(", ")}, found ${side}.`);
}

const models = new WeakMap<Congruence, Model>();

function congruenceFace(model: Model): Congruence {
  const semigroup = carrierOf(model.semigroup);
  const classOf = (x: number) => model.partition().lookup[checked(x, semigroup.size)];
  const peer = (other: Congruence) => {
    const found = models.get(other);
    if (found?.semigroup === model.semigroup) return found;
    throw new InputError("Expected a congruence on the same semigroup.");
  };
  const face: Congruence = {
    side: model.side,
    classCount: model.classCount(),
    structure() {
      if (!isAlgebra(semigroup)) return numberedStructureText(model.onSemigroup()) ?? null;
      return (endOf(model) ?? kernelName(semigroup, model))?.label.text ?? null;
    },
    anatomy: () =>
      (isAlgebra(semigroup) ? [] : captionsOf(semigroup, model.onSemigroup(), Infinity, API_WORDING)).map(
        ({ title, group, fate }) => ({
          jClass: plainText(title),
          group: group ? plainText(group) : null,
          fate: plainText(fate ?? []),
        }),
      ),
    classes: () => classesOf(model.partition()),
    relates: (x, y) => classOf(x) === classOf(y),
    generatingPairs: () => model.generatingPairs().map((pair) => indicesOf(semigroup, pair)),
    contains: (other) => model.contains(peer(other)),
    meet: (other) => congruenceFace(model.meet(peer(other))),
    join: (other) => congruenceFace(model.join(peer(other))),
  };
  models.set(face, model);
  return face;
}

function recipeIn(input: string | Uint8Array): Recipe {
  const reading = readFile(input);
  if (reading.kind === "saved")
    throw new InputError("Expected a semigroup, found saved work. The draw command reads that.");
  if (reading.kind === "script") return openScript(reading.text).recipe;
  if (reading.question)
    throw new InputError(`${reading.question} Change the text so that it has one reading.`);
  const [{ definition, error }] = reading.choices;
  if (error) throw new InputError(error);
  return recipeOf(definition);
}

/** What a semigroup and an algebra have in common. `sideOf` checks the side that a caller gives. */
function sharedFace(recipe: Recipe, sideOf: (side?: Side) => Side) {
  const lazy = lazySemigroup(recipe);
  const carrier = carrierOf(lazy);
  const member = (x: number) => checked(x, carrier.size);
  const element = (x: number) => carrier.element(member(x));
  const space = (side?: Side) => spaceOf(lazy, sideOf(side));
  const face: Omit<Semigroup, "product" | "distinguished"> = {
    size: carrier.size,
    element: (text) => readMember(recipe, text),
    name: (x) => writeMember(recipe, member(x)),
    congruence: (pairs, side) =>
      congruenceFace(space(side).generated(pairs.map(([x, y]) => [element(x), element(y)]))),
    principalCongruences: (side) => space(side).principals?.().map(congruenceFace) ?? [],
    minimalCongruences: (side) => space(side).minimal?.().map(congruenceFace) ?? [],
    lattice(side) {
      const all = wholeListing(space(side));
      const at = (position: number) => congruenceFace(all.at(checked(position, all.size, "a position")));
      const order = () => ({ size: all.size, covers: coversOf(all) });
      return {
        size: all.size,
        at,
        covers: () => coversOf(all),
        height: () => heightOf(order()),
        width: () => widthOf(order()),
      };
    },
    countCongruences(side) {
      const total = countPart(space(side).countable());
      if (total <= Number.MAX_SAFE_INTEGER) return Number(total);
      throw new LimitError(
        `There are ${grouped(total)} congruences, which is past 2⁵³, the limit for an exact number.`,
      );
    },
  };
  return { face, lazy, member };
}

/** The finite semigroup in a GAP script, a table, a presentation or a list of generators. */
export function readSemigroup(input: string | Uint8Array): Semigroup {
  const recipe = recipeIn(input);
  const semigroup = build(recipe);
  const { face, lazy, member } = sharedFace(recipe, checkedSide);
  return {
    ...face,
    product: (x, y) => semigroup.product(member(x), member(y)),
    distinguished(name) {
      if (!DISTINCTIONS.includes(name))
        throw new InputError(`Expected one of ${DISTINCTIONS.join(", ")}, found ${name}.`);
      const partition = distinguished(semigroup, name);
      return partition ? congruenceFace(Model.ofPartition(lazy, "two-sided", partition)) : null;
    },
  };
}

/** The first algebra in a file, with all its operations. Maps and automata are unary algebras on their points. */
export function readAlgebra(input: string | Uint8Array): Algebra {
  const tables = readAlgebras(input)?.algebras[0].tables();
  const recipe: Recipe = tables
    ? { kind: "algebra", ...tables }
    : recipeOf(algebraDefinition(recipeIn(input)));
  const { size, operations } = buildAlgebra(recipe);
  const { face, member } = sharedFace(recipe, () => "two-sided");
  return {
    ...face,
    operations: operations.map((operation) => ({
      name: operation.name,
      arity: operation.arity,
      apply(...elements) {
        if (elements.length === operation.arity) return valueAt(size, operation, elements.map(member));
        throw new InputError(`Expected ${counted(operation.arity, "argument")}, found ${elements.length}.`);
      },
    })),
  };
}
