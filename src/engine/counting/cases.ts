import { identityArray } from "../arrays.ts";
import type { Irreducibles } from "../lattices/irreducibles.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import { report } from "../progress.ts";
import type { Symmetries } from "./symmetry.ts";

/** The congruences that hold some irreducibles and lack others. They stand for `weight` such sets, their images. */
export interface Case {
  readonly weight: bigint;
  /** Each comes after those under it. */
  readonly included: readonly number[];
  readonly excluded: readonly number[];
  /** Some that fix its decisions. */
  readonly symmetries: Symmetries;
}

/** A set of irreducibles that can be decided in more ways is not decided in one step. */
const MAX_WAYS = 2 ** 12;

/** So short a set has few enough ways. */
const MAX_SHORT_SET = 12;

/** Each case has a set-up to pay for, so there are only so many for each pair of irreducibles. */
const MAX_CASES_PER_PAIR = 1 / 32;
const MAX_SYMMETRIC_CASES = 2 ** 15;

export function loadCase(partition: UndoablePartition, { included }: Case): void {
  partition.undoTo(0);
  for (const j of included) partition.include(j);
}

class Divider {
  private readonly partition: UndoablePartition;
  private readonly included: number[] = [];
  private readonly excluded: number[] = [];
  /** The cases so far, by their number of candidates. */
  readonly bySize: Case[][] = [];
  count = 0;

  constructor(private readonly irreducibles: Irreducibles) {
    this.partition = new UndoablePartition(irreducibles);
  }

  /** Divides the largest of the cases that `symmetriesOf` gives a group for, until there are `wanted`. */
  divide(wanted: number, symmetriesOf: (parent: Case) => Symmetries | undefined): void {
    for (let size = this.bySize.length - 1; size > 0 && this.count < wanted; size--) {
      const [open, kept] = [this.bySize[size] ?? [], [] as Case[]];
      for (let parent = open.pop(); parent; parent = open.pop()) {
        const symmetries = this.count < wanted ? symmetriesOf(parent) : undefined;
        if (symmetries) this.replace({ ...parent, symmetries });
        else kept.push(parent);
      }
      this.bySize[size] = kept;
    }
  }

  /** Takes the present decisions as a case. Candidates that have become the same pair of classes count as one. */
  add(weight: bigint, symmetries: Symmetries): void {
    const { elementCount, count, first, second, lower, lowerStarts } = this.irreducibles;
    const { labels } = this.partition;
    const pairOf = (j: number) => labels[first[j]] * elementCount + labels[second[j]];
    const pairs = new Set(this.excluded.map(pairOf));
    const before = pairs.size;
    const isDead = new Uint8Array(count);
    for (const j of this.excluded) isDead[j] = 1;
    for (let j = 0; j < count; j++) {
      for (let k = lowerStarts[j]; k < lowerStarts[j + 1]; k++) isDead[j] |= isDead[lower[k]];
      if (isDead[j] === 0 && !this.partition.contains(j)) pairs.add(pairOf(j));
    }
    const alike = this.bySize[pairs.size - before] ?? [];
    alike.push({ weight, included: [...this.included], excluded: [...this.excluded], symmetries });
    this.bySize[pairs.size - before] = alike;
    this.count++;
  }

  /** Decides an orbit of the irreducibles that can come next, in every way, and keeps one way of each kind. */
  replace(parent: Case): void {
    const { partition } = this;
    report("Cutting the count into cases", this.count);
    loadCase(partition, parent);
    this.included.splice(0, Infinity, ...parent.included);
    this.excluded.splice(0, Infinity, ...parent.excluded);
    const [set, symmetries] = this.nextSet(parent.symmetries);
    this.count--;
    this.eachWay(set, 0, () => {
      const fixing = [];
      for (const symmetry of symmetries) {
        const differing = set.find((j) => partition.contains(j) !== partition.contains(symmetry[j]));
        if (differing === undefined) fixing.push(symmetry);
        else if (!partition.contains(differing)) return true;
      }
      this.add(parent.weight * BigInt(symmetries.length / fixing.length), fixing);
      return true;
    });
  }

  /** The first orbit with few enough ways. Failing that, the start of the first one that keeps the most symmetry. */
  private nextSet(symmetries: Symmetries): [number[], Symmetries] {
    const seen = new Set(this.excluded);
    let longOrbit: number[] | undefined;
    for (let j = 0; j < this.irreducibles.count; j++) {
      if (seen.has(j) || !this.partition.canInclude(j)) continue;
      const orbit = [...new Set(symmetries.map((symmetry) => symmetry[j]))].sort((x, y) => x - y);
      let ways = 0;
      if (orbit.length <= MAX_SHORT_SET || this.eachWay(orbit, 0, () => ++ways <= MAX_WAYS))
        return [orbit, symmetries];
      for (const k of orbit) seen.add(k);
      longOrbit ??= orbit;
    }
    let best: [number[], Symmetries] = [[], []];
    for (let length = 1; longOrbit && length <= MAX_SHORT_SET; length++) {
      const set = longOrbit.slice(0, length);
      const keeping = symmetries.filter((symmetry) => set.every((j) => set.includes(symmetry[j])));
      if (keeping.length >= best[1].length) best = [set, keeping];
    }
    return best;
  }

  /** Visits each way to decide `set` from a position on, for as long as `visit` gives true. */
  private eachWay(set: readonly number[], from: number, visit: () => boolean): boolean {
    const { partition, included, excluded } = this;
    const [{ mergeCount }, { length }] = [partition, excluded];
    let goesOn = true;
    for (let position = from; position < set.length && goesOn; position++) {
      const j = set[position];
      if (partition.contains(j)) continue;
      partition.include(j);
      included.push(j);
      if (!excluded.some((k) => partition.contains(k))) goesOn = this.eachWay(set, position + 1, visit);
      included.pop();
      partition.undoTo(mergeCount);
      excluded.push(j);
    }
    goesOn &&= visit();
    excluded.length = length;
    return goesOn;
  }
}

/**
 * Cuts all the congruences into cases, from large to small: first while symmetry saves work, and then into `wanted`
 * more, to even them out. No timing enters, so every machine cuts alike.
 */
export function casesOf(irreducibles: Irreducibles, symmetries: Symmetries, wanted: number): Case[] {
  const divider = new Divider(irreducibles);
  divider.add(1n, symmetries);
  divider.divide(Math.min(MAX_CASES_PER_PAIR * irreducibles.count ** 2, MAX_SYMMETRIC_CASES), (parent) =>
    parent.symmetries.length > 1 ? parent.symmetries : undefined,
  );
  const trivial = [identityArray(irreducibles.count)];
  divider.divide(divider.count + wanted, () => trivial);
  return divider.bySize.flat().reverse();
}

/** One step of that cut. The case must have a candidate. */
export function subcasesOf(irreducibles: Irreducibles, parent: Case): Case[] {
  const divider = new Divider(irreducibles);
  divider.replace(parent);
  return divider.bySize.flat();
}
