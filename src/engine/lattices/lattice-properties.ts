import { greatest, range } from "../arrays.ts";
import { grouped, LimitError } from "../errors.ts";
import { MAX_POSET } from "../limits.ts";
import { bitPositions, lowestBit } from "./bits.ts";
import { filtersAndIdeals, heightsIn, neighbours, type Order } from "./poset.ts";

/** Each law holds when it has no witness. A witness is a list of positions, in the order that its comment gives. */
export interface LatticeProperties {
  /** A longest chain, from the bottom. The height is one less than its length. */
  readonly chain: number[];
  /** A largest antichain. The width is its length. */
  readonly antichain: number[];
  readonly atoms: number[];
  readonly coatoms: number[];
  /** An N₅: bottom, the lower and the upper of its long side, its short side, top. */
  readonly pentagon?: number[];
  /** An M₃: bottom, three middle elements, top. Sought only in a modular lattice. */
  readonly diamond?: number[];
  /** x, two upper covers a and b of it, and a ∨ b, which does not cover both. */
  readonly notUpperSemimodular?: number[];
  /** x, two lower covers a and b of it, and a ∧ b, which is not covered by both. */
  readonly notLowerSemimodular?: number[];
  /** An element without a complement. */
  readonly notComplemented?: number[];
}

type Operation = (x: number, y: number) => number;

/** In a linear extension the join is the first common upper bound, and the meet the last common lower bound. */
function operations(filters: Int32Array[], ideals: Int32Array[]): { join: Operation; meet: Operation } {
  return {
    join(x, y) {
      for (let word = Math.max(x, y) >> 5; ; word++) {
        const common = filters[x][word] & filters[y][word];
        if (common !== 0) return 32 * word + lowestBit(common);
      }
    },
    meet(x, y) {
      for (let word = Math.min(x, y) >> 5; ; word--) {
        const common = ideals[x][word] & ideals[y][word];
        if (common !== 0) return 32 * word + 31 - Math.clz32(common);
      }
    },
  };
}

function longestChain(lowerCovers: readonly number[][]): number[] {
  const chains: number[][] = [];
  for (const [x, below] of lowerCovers.entries()) {
    const longest = below.reduce(
      (best: number[], y) => (chains[y].length > best.length ? chains[y] : best),
      [],
    );
    chains.push([...longest, x]);
  }
  return chains[chains.length - 1];
}

/** By Dilworth and König: match each element to one strictly above it, and read off what alternating paths miss. */
function largestAntichain(filters: readonly Int32Array[]): number[] {
  const above = filters.map((filter) => bitPositions(filter).slice(1));
  const partnerBelow = new Int32Array(filters.length).fill(-1);
  let reachedAbove = new Uint8Array(filters.length);
  let reachedBelow = new Uint8Array(filters.length);
  const augment = (x: number): boolean => {
    reachedBelow[x] = 1;
    const target =
      above[x].find((y) => partnerBelow[y] < 0) ??
      above[x].find((y) => {
        if (reachedAbove[y]) return false;
        reachedAbove[y] = 1;
        return augment(partnerBelow[y]);
      });
    if (target !== undefined) partnerBelow[target] = x;
    return target !== undefined;
  };
  let unmatched = range(filters.length);
  for (let before = -1; before !== unmatched.length; ) {
    before = unmatched.length;
    [reachedAbove, reachedBelow] = [new Uint8Array(filters.length), new Uint8Array(filters.length)];
    unmatched = unmatched.filter((x) => !augment(x));
  }
  return range(filters.length).filter((x) => reachedBelow[x] && !reachedAbove[x]);
}

function semimodularWitness(covers: readonly number[][], bound: Operation): number[] | undefined {
  for (const [x, next] of covers.entries()) {
    for (const a of next) {
      const b = next.find((other) => other !== a && !covers[a].includes(bound(a, other)));
      if (b !== undefined) return [x, a, b, bound(a, b)];
    }
  }
  return undefined;
}

/** A lattice that is not modular has a pentagon whose long side is a cover. */
function pentagonIn({ size, covers }: Order, join: Operation, meet: Operation): number[] | undefined {
  for (const [a, b] of covers) {
    for (let c = 1; c < size; c++) {
      if (join(a, c) === join(b, c) && meet(a, c) === meet(b, c)) return [meet(a, c), a, b, c, join(a, c)];
    }
  }
  return undefined;
}

/** A modular lattice that is not distributive has a diamond made of covers. */
function diamondIn(upperCovers: readonly number[][], join: Operation): number[] | undefined {
  for (const [x, next] of upperCovers.entries()) {
    for (const a of next) {
      const byJoin = new Map<number, number>();
      for (const c of next.filter((other) => other > a)) {
        const b = byJoin.get(join(a, c));
        if (b !== undefined) return [x, a, b, c, join(a, c)];
        byJoin.set(join(a, c), c);
      }
    }
  }
  return undefined;
}

/** `order` must be a lattice. */
export function latticeProperties(order: Order): LatticeProperties {
  const { filters, ideals } = filtersAndIdeals(order);
  const { join, meet } = operations(filters, ideals);
  const elements = range(order.size);
  const top = order.size - 1;
  const { above: upperCovers, below: lowerCovers } = neighbours(order);
  const notUpperSemimodular = semimodularWitness(upperCovers, join);
  const notLowerSemimodular = semimodularWitness(lowerCovers, meet);
  // A finite lattice is modular just when it is semimodular both ways.
  const isModular = !notUpperSemimodular && !notLowerSemimodular;
  const alone = elements.find((x) => !elements.some((y) => join(x, y) === top && meet(x, y) === 0));
  return {
    chain: longestChain(lowerCovers),
    antichain: largestAntichain(filters),
    atoms: upperCovers[0],
    coatoms: lowerCovers[top],
    pentagon: isModular ? undefined : pentagonIn(order, join, meet),
    diamond: isModular ? diamondIn(upperCovers, join) : undefined,
    notUpperSemimodular,
    notLowerSemimodular,
    notComplemented: alone === undefined ? undefined : [alone],
  };
}

/** The number of covers in a longest chain of any order. */
export const heightOf = (order: Order): number => greatest(heightsIn(order), Number);

/** The size of a largest antichain of any order. */
export function widthOf(order: Order): number {
  if (order.size > MAX_POSET) {
    throw new LimitError(
      `The width cannot be found, because there are more than ${grouped(MAX_POSET)} elements to compare, which is the limit.`,
    );
  }
  return largestAntichain(filtersAndIdeals(order).filters).length;
}
