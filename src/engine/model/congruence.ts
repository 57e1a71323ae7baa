import { compareLists } from "../arrays.ts";
import { isCongruence } from "../congruences/compatibility.ts";
import {
  canonicalPairs,
  commonSide,
  generatedCongruence,
  type ListedCongruence,
} from "../congruences/congruence.ts";
import {
  comparePartitions,
  contains,
  joinPartitions,
  meetPartitions,
  type Partition,
  representatives,
} from "../congruences/partition.ts";
import { reesIdeal } from "../congruences/rees.ts";
import type { Element } from "../elements/element.ts";
import { fewestPairs } from "../lattices/principal.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import type { Pair, Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";

export type ElementPair = readonly [Element, Element];

/** A semigroup that is listed only if a question needs its elements. The rest lets a caller watch the cost. */
export interface LazySemigroup {
  readonly recipe: Recipe;
  listed(): Semigroup;
  spend?(steps: number): void;
  allocate?(cells: number): void;
}

export function indicesOf({ indexOf }: Semigroup, [a, b]: ElementPair): Pair {
  return [indexOf(a), indexOf(b)];
}

/** What is known of a congruence when it is made: generating pairs, or else a way to its partition. */
interface Known {
  readonly pairs?: readonly ElementPair[];
  readonly partition?: () => Partition;
  readonly classCount?: number;
}

/**
 * A left, right or two-sided congruence. This class answers from a partition of the listed elements, and its
 * subclasses answer the same from a Wang pair or from words. Forms can be mixed on one semigroup.
 */
export class Congruence {
  readonly form: "partition" | "wang pair" | "words" = "partition";
  private listed?: ListedCongruence;
  private ownKey?: string;
  private ownPairs?: ElementPair[];

  constructor(
    readonly semigroup: LazySemigroup,
    readonly side: Side,
    readonly known: Known,
  ) {}

  static ofPartition(semigroup: LazySemigroup, side: Side, partition: Partition, pair?: Pair): Congruence {
    const { element } = semigroup.listed();
    const pairs = pair && [[element(pair[0]), element(pair[1])] as const];
    return new Congruence(semigroup, side, {
      partition: () => partition,
      classCount: partition.classCount,
      pairs,
    });
  }

  /** Lists the semigroup. */
  partition(): ListedCongruence {
    if (this.listed) return this.listed;
    const [semigroup, { side }] = [this.semigroup.listed(), this];
    const indices = () => this.pairs().map((pair) => indicesOf(semigroup, pair));
    const { lookup, classCount } =
      this.known.partition?.() ?? generatedCongruence(semigroup, side, indices());
    this.listed = { semigroup, side, lookup, classCount };
    this.semigroup.allocate?.(this.cells());
    return this.listed;
  }

  /** Text that names it for good, since documents store it. For a partition, its canonical pairs: "0-3,1-5". */
  key(): string {
    this.ownKey ??= canonicalPairs(this.partition())
      .map((pair) => pair.join("-"))
      .join();
    return this.ownKey;
  }

  /** The pairs that it was made from, or else `generatingPairs`. */
  pairs(): readonly ElementPair[] {
    return this.known.pairs ?? this.generatingPairs();
  }

  /** A few pairs that generate it, which do not depend on how it was made. */
  generatingPairs(): ElementPair[] {
    const { element } = this.semigroup.listed();
    this.ownPairs ??= fewestPairs(this.partition()).map(([x, y]) => [element(x), element(y)]);
    return this.ownPairs;
  }

  /** May be Infinity, and is rounded past 2⁵³. */
  classCount(): number {
    return this.known.classCount ?? this.partition().classCount;
  }

  /** Equal just for related elements. */
  classKey(element: Element): readonly number[] {
    return [this.partition().lookup[this.semigroup.listed().indexOf(element)]];
  }

  relates(first: Element, second: Element): boolean {
    return compareLists(this.classKey(first), this.classKey(second)) === 0;
  }

  representatives(): Element[] {
    return Array.from(representatives(this.partition()), (x) => this.semigroup.listed().element(x));
  }

  isTrivial(): boolean {
    return this.classCount() === this.semigroup.listed().size;
  }

  /** Whether it is a congruence on `side`. A one-sided one may respect the other side too. */
  respects(side: Side): boolean {
    if (this.side === "two-sided" || this.side === side) return true;
    return isCongruence(this.semigroup.listed(), side, this.partition());
  }

  /** Whether it collapses an ideal on `side` and nothing else. */
  isRees(side = this.side): boolean {
    return this.respects(side) && reesIdeal({ ...this.partition(), side }) !== undefined;
  }

  contains(other: Congruence): boolean {
    return contains(this.partition(), other.partition());
  }

  equals(other: Congruence): boolean {
    const counts = [this.known.classCount, other.known.classCount];
    if (counts[0] && counts[1] && counts[0] !== counts[1]) return false;
    return this.contains(other) && other.contains(this);
  }

  meet(other: Congruence): Congruence {
    const side = commonSide(this.side, other.side);
    return Congruence.ofPartition(this.semigroup, side, meetPartitions(this.partition(), other.partition()));
  }

  join(other: Congruence): Congruence {
    const side = commonSide(this.side, other.side);
    return Congruence.ofPartition(this.semigroup, side, joinPartitions(this.partition(), other.partition()));
  }

  /** The fixed order: more classes first, ties by canonical lookup. Every form gives this same order. */
  compare(other: Congruence): number {
    return comparePartitions(this.partition(), other.partition());
  }

  /** As much of the canonical lookup as tells it from, and orders it among, those of its own form and side. */
  signature(): Int32Array {
    return this.partition().lookup;
  }

  /** The memory that it holds, in cells of eight bytes. */
  cells(): number {
    return 24 + (this.listed ? 24 + this.listed.lookup.length / 2 : 0);
  }
}
