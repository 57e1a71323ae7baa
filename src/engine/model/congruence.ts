import { isAlgebra } from "../algebras/algebra.ts";
import { buildAlgebra } from "../algebras/build.ts";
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
import { build } from "../semigroups/build.ts";
import { isAlgebraRecipe, type Recipe } from "../semigroups/recipe.ts";
import type { Carrier, Pair, Semigroup } from "../semigroups/semigroup.ts";
import type { Side } from "../side.ts";

export type ElementPair = readonly [Element, Element];

/** A semigroup that is listed only if a question needs its elements. The rest lets a caller watch the cost. */
export interface LazySemigroup {
  readonly recipe: Recipe;
  listed(): Semigroup;
  spend?(steps: number): void;
  allocate?(cells: number): void;
}

export const lazySemigroup = (recipe: Recipe): LazySemigroup => ({ recipe, listed: () => build(recipe) });

/** Its listed elements. Unlike `listed`, this serves for the recipe of an algebra too. */
export function carrierOf(semigroup: LazySemigroup): Carrier {
  return isAlgebraRecipe(semigroup.recipe) ? buildAlgebra(semigroup.recipe) : semigroup.listed();
}

export function indicesOf({ indexOf }: Carrier, [a, b]: ElementPair): Pair {
  return [indexOf(a), indexOf(b)];
}

export const elementsOf = ({ element }: Carrier, [x, y]: Pair): ElementPair => [element(x), element(y)];

const isOnSemigroup = (partition: ListedCongruence<Carrier>): partition is ListedCongruence =>
  !isAlgebra(partition.semigroup);

/** What is known of a congruence when it is made: generating pairs, or else a way to its partition. */
interface Known {
  readonly pairs?: readonly ElementPair[];
  readonly partition?: () => Partition;
  readonly classCount?: number;
  /** A quicker way to `canonicalPairs`. */
  readonly canonicalPairs?: () => Pair[];
}

/**
 * A left, right or two-sided congruence. This class answers from a partition of the listed elements, and its
 * subclasses answer the same from a Wang pair or from words. Forms can be mixed on one semigroup.
 */
export class Congruence {
  readonly form: "partition" | "wang pair" | "words" = "partition";
  private listed?: ListedCongruence<Carrier>;
  private ownKey?: string;
  private ownPairs?: ElementPair[];

  constructor(
    readonly semigroup: LazySemigroup,
    readonly side: Side,
    readonly known: Known,
  ) {}

  static ofPartition(semigroup: LazySemigroup, side: Side, partition: Partition, pair?: Pair): Congruence {
    const [{ classCount }, pairs] = [partition, pair && [elementsOf(carrierOf(semigroup), pair)]];
    return new Congruence(semigroup, side, { partition: () => partition, classCount, pairs });
  }

  /** Lists the semigroup. */
  partition(): ListedCongruence<Carrier> {
    if (this.listed) return this.listed;
    const [semigroup, { side }] = [carrierOf(this.semigroup), this];
    const indices = () => this.pairs().map((pair) => indicesOf(semigroup, pair));
    const { lookup, classCount } =
      this.known.partition?.() ?? generatedCongruence(semigroup, side, indices());
    this.listed = { semigroup, side, lookup, classCount };
    this.semigroup.allocate?.(this.cells());
    return this.listed;
  }

  /** Its partition, for what only a semigroup has. Throws for an algebra. */
  onSemigroup(): ListedCongruence {
    const partition = this.partition();
    return isOnSemigroup(partition) ? partition : { ...partition, semigroup: this.semigroup.listed() };
  }

  /** Text that names it for good, since documents store it. For a partition, its canonical pairs: "0-3,1-5". */
  key(): string {
    this.ownKey ??= (this.known.canonicalPairs?.() ?? canonicalPairs(this.partition()))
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
    this.ownPairs ??= fewestPairs(this.partition()).map((pair) =>
      elementsOf(carrierOf(this.semigroup), pair),
    );
    return this.ownPairs;
  }

  /** May be Infinity, and is rounded past 2⁵³. */
  classCount(): number {
    return this.known.classCount ?? this.partition().classCount;
  }

  /** Equal just for related elements. */
  classKey(element: Element): readonly number[] {
    return [this.partition().lookup[carrierOf(this.semigroup).indexOf(element)]];
  }

  relates(first: Element, second: Element): boolean {
    return compareLists(this.classKey(first), this.classKey(second)) === 0;
  }

  representatives(): Element[] {
    return Array.from(representatives(this.partition()), (x) => carrierOf(this.semigroup).element(x));
  }

  isTrivial(): boolean {
    return this.classCount() === carrierOf(this.semigroup).size;
  }

  /** Whether it is a congruence on `side`. A one-sided one may respect the other side too. */
  respects(side: Side): boolean {
    if (this.side === "two-sided" || this.side === side) return true;
    return isCongruence(this.semigroup.listed(), side, this.partition());
  }

  /** Whether it collapses an ideal on `side` and nothing else. */
  isRees(side = this.side): boolean {
    if (isAlgebraRecipe(this.semigroup.recipe)) return false;
    return this.respects(side) && reesIdeal({ ...this.onSemigroup(), side }) !== undefined;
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
