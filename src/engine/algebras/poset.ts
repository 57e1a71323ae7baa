import { range } from "../arrays.ts";
import { transitiveReduction } from "../digraphs/reachability.ts";
import { InputError } from "../errors.ts";
import { hasBit, lowestBit, setBit, unite, wordsFor } from "../lattices/bits.ts";
import { listsOfPairs, sourcesFirst } from "../lattices/poset.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import { checkTableSize, type Operation, type Tables } from "./algebra.ts";

/** Named elements, with pairs [lower, upper] that generate their order. */
export interface NamedPoset {
  readonly names: readonly string[];
  readonly relations: readonly Pair[];
}

/** Two elements of a poset lack a join or a meet. An editor can light them. */
export class NoLatticeError extends InputError {
  constructor(
    message: string,
    readonly pair: Pair,
  ) {
    super(message);
  }
}

/** The elements, each after all those under it. */
function linearExtension({ names, relations }: NamedPoset, above: readonly number[][]): number[] {
  const order = sourcesFirst(above);
  if (order.length === names.length) return order;
  // Each element that is left has another under it, so a long enough walk down ends on a cycle.
  const placed = new Set(order);
  const under = new Map(relations.filter(([lower]) => !placed.has(lower)).map(([x, y]) => [y, x]));
  const first = names.findIndex((_, x) => !placed.has(x));
  const x = names.reduce((at) => under.get(at) ?? at, first);
  const y = under.get(x) ?? x;
  throw new InputError(
    x === y
      ? `This is not an order: ${names[x]} is below itself.`
      : `This is not an order: each of ${names[x]} and ${names[y]} is below the other.`,
  );
}

/** The lines of the Hasse diagram of a small poset. */
export function coversOfPoset(poset: NamedPoset): Pair[] {
  const next = listsOfPairs(poset.names.length, poset.relations);
  // This refuses a cycle.
  linearExtension(poset, next);
  return transitiveReduction(next).flatMap((uppers, x) => uppers.map((y): Pair => [x, y]));
}

const WORDS = {
  join: { sign: "∨", side: "above", bounds: "minimal upper bounds" },
  meet: { sign: "∧", side: "below", bounds: "maximal lower bounds" },
};

/** Least upper bounds, from the set of elements above each one. The first in a linear extension is the only candidate. */
function leastBounds(poset: NamedPoset, kind: keyof typeof WORDS): Operation {
  const { names, relations } = poset;
  const size = names.length;
  const next = listsOfPairs(size, relations);
  const order = linearExtension(poset, next);
  const above = names.map(() => new Int32Array(wordsFor(size)));
  for (const [rank, x] of [...order.entries()].reverse()) {
    setBit(above[x], rank);
    for (const upper of next[x]) unite(above[x], above[upper]);
  }
  const { sign, side, bounds } = WORDS[kind];
  const fault = (x: number, y: number, cause: string) =>
    new NoLatticeError(`This is not a lattice: ${names[y]} and ${names[x]} have no ${kind}. ${cause}`, [
      y,
      x,
    ]);
  const table = new Int32Array(size * size);
  for (let x = 0; x < size; x++) {
    for (let y = 0; y <= x; y++) {
      let least = -1;
      for (let word = 0; word < above[x].length; word++) {
        const common = above[x][word] & above[y][word];
        if (common === 0) continue;
        if (least < 0) least = order[32 * word + lowestBit(common)];
        if (common === above[least][word]) continue;
        const isOther = (rank: number) =>
          hasBit(above[x], rank) && hasBit(above[y], rank) && !hasBit(above[least], rank);
        const other = order[range(size).findIndex(isOther)];
        throw fault(x, y, `Both ${names[least]} and ${names[other]} are ${bounds}.`);
      }
      if (least < 0) throw fault(x, y, `No element is ${side} both.`);
      table[x * size + y] = table[y * size + x] = least;
    }
  }
  return { name: sign, arity: 2, table };
}

/** The poset as an algebra with ∧ and ∨. The elements keep their order. */
export function latticeOfPoset(poset: NamedPoset): Tables {
  const { names, relations } = poset;
  checkTableSize(names.length, [2, 2]);
  const join = leastBounds(poset, "join");
  const meet = leastBounds({ names, relations: relations.map(([lower, upper]) => [upper, lower]) }, "meet");
  return { names, operations: [meet, join] };
}
