// The properties of a semigroup that the catalogue is searched for, in the app and in the console.

import { range } from "../arrays.ts";
import { hClasses } from "../semigroups/green.ts";
import * as listed from "../semigroups/properties.ts";
import type { CayleyGraphs } from "../semigroups/semigroup.ts";
import { MAX_SMALL_ORDER, relabellings, type SmallTable } from "./keys.ts";

export interface SemigroupProperty {
  readonly words: readonly [title: string, meaning: string];
  /** Sets of elements are bits here. A search asks 836,021 times, which is too often to build the Cayley graphs. */
  inTable(table: SmallTable): boolean;
  /** For a semigroup of any size. Absent where the console has a way of its own. */
  inGraphs?(semigroup: CayleyGraphs): boolean;
  /** The dual of a semigroup that has it may lack it. */
  readonly isSided?: boolean;
}

const ELEMENTS = range(MAX_SMALL_ORDER + 1).map((order) => range(order));

const every = (table: SmallTable, test: (x: number) => boolean) => ELEMENTS[table.order].every(test);
const some = (table: SmallTable, test: (x: number) => boolean) => ELEMENTS[table.order].some(test);
const times = ({ order, cells }: SmallTable, x: number, y: number) => cells[x * order + y];
const whole = ({ order }: SmallTable) => (1 << order) - 1;
const isSingleton = (set: number) => (set & (set - 1)) === 0;

function setProduct({ order, cells }: SmallTable, first: number, second: number): number {
  let set = 0;
  for (let x = 0; x < order; x++) {
    if ((first >> x) & 1) for (let y = 0; y < order; y++) set |= ((second >> y) & 1) << cells[x * order + y];
  }
  return set;
}

const rightIdeal = (table: SmallTable, set: number) => set | setProduct(table, set, whole(table));
const leftIdeal = (table: SmallTable, set: number) => set | setProduct(table, whole(table), set);
const ideal = (table: SmallTable, set: number) => leftIdeal(table, rightIdeal(table, set));

/** The number of classes of one of Green's relations. */
const classCount = (table: SmallTable, generated: typeof ideal) =>
  new Set(ELEMENTS[table.order].map((x) => generated(table, 1 << x))).size;

/** x, x², …, as far as the first that must be a repeat. */
function powers(table: SmallTable, x: number): number[] {
  const found = [x];
  for (let k = 0; k < table.order; k++) found.push(times(table, found[k], x));
  return found;
}

/** The least k for which all products of k elements are equal, or Infinity. */
export function nilpotencyDegree(table: SmallTable): number {
  for (let [degree, set] = [1, whole(table)]; degree <= table.order; degree++) {
    if (isSingleton(set)) return degree;
    set = setProduct(table, set, whole(table));
  }
  return Infinity;
}

const isIdempotent = (table: SmallTable, x: number) => times(table, x, x) === x;
const commute = (table: SmallTable, x: number, y: number) => times(table, x, y) === times(table, y, x);

function forIdempotents(table: SmallTable, test: (e: number, f: number) => boolean): boolean {
  const idempotents = ELEMENTS[table.order].filter((x) => isIdempotent(table, x));
  return idempotents.every((e) => idempotents.every((f) => test(e, f)));
}

const isRegular = (table: SmallTable) =>
  every(table, (x) => some(table, (y) => times(table, times(table, x, y), x) === x));
const isInverse = (table: SmallTable) =>
  isRegular(table) && forIdempotents(table, (e, f) => commute(table, e, f));
const isCompletelyRegular = (table: SmallTable) => every(table, (x) => powers(table, x).includes(x, 1));
const hasZero = (table: SmallTable) => some(table, (x) => ideal(table, 1 << x) === 1 << x);

/** Some relabelling reverses every product. The last rows of a representative vary most, so they go first. */
function isSelfDual({ order, cells }: SmallTable): boolean {
  return relabellings(order).some(({ image }) => {
    for (let x = order - 1; x >= 0; x--) {
      for (let y = order - 1; y >= 0; y--) {
        if (image[cells[x * order + y]] !== cells[image[y] * order + image[x]]) return false;
      }
    }
    return true;
  });
}

/** By the name that a link gives each. */
export const SEMIGROUP_PROPERTIES = {
  commutative: {
    words: ["commutative", "Always xy = yx"],
    inTable: (table) => every(table, (x) => every(table, (y) => commute(table, x, y))),
    inGraphs: listed.isCommutative,
  },
  monoid: {
    words: ["monoid", "It has an identity"],
    inTable: (table) =>
      some(table, (e) => every(table, (x) => times(table, e, x) === x && commute(table, e, x))),
    inGraphs: (S) => listed.identityOf(S) >= 0,
  },
  zero: {
    words: ["with zero", "Some z has zx = xz = z for all x"],
    inTable: hasZero,
    inGraphs: (S) => listed.zeroOf(S) >= 0,
  },
  band: {
    words: ["band", "Every element is idempotent"],
    inTable: (table) => every(table, (x) => isIdempotent(table, x)),
    inGraphs: listed.isBand,
  },
  group: {
    words: ["group", "A monoid in which every element is a unit"],
    inTable: (table) => isRegular(table) && forIdempotents(table, (e, f) => e === f),
    inGraphs: listed.isGroup,
  },
  regular: {
    words: ["regular", "Each x has a y with xyx = x"],
    inTable: isRegular,
    inGraphs: listed.isRegular,
  },
  inverse: {
    words: ["inverse", "Regular, and the idempotents commute"],
    inTable: isInverse,
    inGraphs: listed.isInverse,
  },
  orthodox: {
    words: ["orthodox", "Regular, and a product of idempotents is idempotent"],
    inTable: (table) =>
      isRegular(table) && forIdempotents(table, (e, f) => isIdempotent(table, times(table, e, f))),
    inGraphs: (S) => listed.isRegular(S) && listed.idempotentSpan(S) === listed.idempotents(S).length,
  },
  "completely-regular": {
    words: ["completely regular", "Every element lies in a subgroup"],
    inTable: isCompletelyRegular,
    inGraphs: listed.isCompletelyRegular,
  },
  clifford: {
    words: ["Clifford", "Inverse and completely regular"],
    inTable: (table) => isInverse(table) && isCompletelyRegular(table),
    inGraphs: (S) => listed.isInverse(S) && listed.isCompletelyRegular(S),
  },
  simple: {
    words: ["simple", "It has no ideal but itself"],
    inTable: (table) => every(table, (x) => ideal(table, 1 << x) === whole(table)),
    inGraphs: listed.isSimple,
  },
  "0-simple": {
    words: ["0-simple", "Its only ideals are itself and {0}, and not every product is 0"],
    inTable: (table) => isRegular(table) && hasZero(table) && classCount(table, ideal) === 2,
    inGraphs: listed.isZeroSimple,
  },
  nilpotent: {
    words: ["nilpotent", "All long enough products are equal"],
    inTable: (table) => nilpotencyDegree(table) < Infinity,
    inGraphs: (S) => listed.zeroOf(S) >= 0 && listed.idempotents(S).length === 1,
  },
  monogenic: {
    words: ["monogenic", "One element generates it"],
    inTable: (table) => some(table, (x) => new Set(powers(table, x)).size === table.order),
  },
  aperiodic: {
    words: ["aperiodic", "Every subgroup is trivial"],
    inTable: (table) => every(table, (x) => powers(table, x).at(-1) === powers(table, x).at(-2)),
    inGraphs: (S) => hClasses(S).classCount === S.size,
  },
  "j-trivial": {
    words: ["J-trivial", "Different elements generate different ideals"],
    inTable: (table) => classCount(table, ideal) === table.order,
  },
  "r-trivial": {
    words: ["R-trivial", "Different elements generate different right ideals"],
    inTable: (table) => classCount(table, rightIdeal) === table.order,
    isSided: true,
  },
  "l-trivial": {
    words: ["L-trivial", "Different elements generate different left ideals"],
    inTable: (table) => classCount(table, leftIdeal) === table.order,
    isSided: true,
  },
  "self-dual": { words: ["self-dual", "It is isomorphic to its dual"], inTable: isSelfDual },
} satisfies Record<string, SemigroupProperty>;

export type PropertyName = keyof typeof SEMIGROUP_PROPERTIES;
