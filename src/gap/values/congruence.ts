import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { congruencePairOf } from "../../engine/congruences/kernel-trace.ts";
import { linkedTripleOf } from "../../engine/congruences/linked-triple.ts";
import { counted, InputError } from "../../engine/errors.ts";
import { Congruence, type ElementPair } from "../../engine/model/congruence.ts";
import type { Space } from "../../engine/model/space.ts";
import { spaceOf } from "../../engine/model/spaces.ts";
import { WangCongruence } from "../../engine/model/wang.ts";
import { isInverse } from "../../engine/semigroups/properties.ts";
import type { Side } from "../../engine/side.ts";
import type { ValuePair } from "./element.ts";
import { fromOne, isList, listOf } from "./lists.ts";
import { integer } from "./numbers.ts";
import type { SemigroupValue } from "./semigroup.ts";
import { expecting, GapObject, type Integer, mismatch, type Value } from "./value.ts";
import { bracketed } from "./write.ts";

/** What GAP's categories tell apart. A "listed" congruence came from a search, a meet or a join. */
export type Origin =
  "pairs" | "listed" | "linked triple" | "kernel and trace" | "wang pair" | "ideal" | "universal";

export const elementPairs = (pairs: readonly ValuePair[]): ElementPair[] =>
  pairs.map(([x, y]) => [x.element, y.element]);

/** A congruence of the engine's model, with how it was made. */
export class CongruenceValue extends GapObject {
  readonly noun = "a congruence";
  readonly side: Side;
  readonly origin: Origin;

  constructor(
    readonly semigroup: SemigroupValue,
    readonly model: Congruence,
    origin?: Origin,
  ) {
    super();
    this.side = model.side;
    this.origin = origin ?? (model.form === "wang pair" ? "wang pair" : "listed");
  }

  partition(): ListedCongruence {
    return this.model.onSemigroup();
  }

  /** The same congruence on an equal semigroup, which may have other generators. */
  on(semigroup: SemigroupValue): Congruence {
    if (semigroup === this.semigroup) return this.model;
    if (!semigroup.equals(this.semigroup))
      throw new InputError("The congruences are on different semigroups.");
    return spaceIn(semigroup, this.side).generated(this.model.pairs());
  }

  pairs(): ValuePair[] {
    return this.model.pairs().map(([x, y]) => [this.semigroup.wrap(x), this.semigroup.wrap(y)]);
  }

  classCount(): Integer {
    const { model } = this;
    if (this.origin === "universal") return 1;
    return model instanceof WangCongruence ? integer(model.exactClassCount()) : model.classCount();
  }

  includes(other: CongruenceValue): boolean {
    return this.model.contains(other.on(this.semigroup));
  }

  combined(operation: "meet" | "join", other: CongruenceValue): CongruenceValue {
    const { origin, semigroup } = this;
    const model = this.model[operation](other.on(semigroup));
    const isKept =
      origin === other.origin &&
      model.side === "two-sided" &&
      (origin === "kernel and trace" || origin === "ideal");
    return new CongruenceValue(semigroup, model, isKept ? origin : model.known.pairs && "pairs");
  }

  override equals(other: CongruenceValue): boolean {
    return other.semigroup.equals(this.semigroup) && this.model.equals(other.on(this.semigroup));
  }

  override compare(other: CongruenceValue): number {
    return this.model.compare(other.on(this.semigroup));
  }

  override contains(value: Value): boolean {
    const [first, second] = asPair(this.semigroup, value);
    return this.model.relates(first.element, second.element);
  }

  view(): string {
    const { semigroup, side, origin, model } = this;
    const isCountKnown = model.form === "partition" || semigroup.isListed;
    const isUniversal =
      origin === "universal" || (isCountKnown ? model.classCount() : model.known.classCount) === 1;
    const descriptions =
      origin === "universal" && model.form === "partition" ? ["1 class"] : descriptionsOf(model);
    return `<${isUniversal ? "universal " : ""}${side} congruence over ${semigroup.view()} with ${descriptions.join(", ")}>`;
  }

  override cells(): number {
    return this.model.cells();
  }
}

/** Only a congruence that is held as a partition is described by its classes, since that lists the semigroup. */
function descriptionsOf(model: Congruence): string[] {
  if (model instanceof WangCongruence)
    return [`H = ${bracketed(fromOne(model.wang.h))} and W = ${bracketed(fromOne(model.wang.w))}`];
  if (model.form === "words" && model.known.pairs)
    return [counted(model.known.pairs.length, "generating pair")];
  const descriptions = [counted(model.classCount(), "class")];
  if (model.form === "words" || model.side !== "two-sided") return descriptions;
  const partition = model.onSemigroup();
  const triple = linkedTripleOf(partition);
  if (triple) {
    const { normalSubgroup, columnBlocks, rowBlocks } = triple;
    descriptions.push(`linked triple (${normalSubgroup.length},${columnBlocks.length},${rowBlocks.length})`);
  }
  if (isInverse(partition.semigroup)) {
    const { kernel, trace } = congruencePairOf(partition);
    descriptions.push(`congruence pair (${kernel.length},${trace.length})`);
  }
  return descriptions;
}

/** Where single congruences are worked with. On a presented semigroup they are words, so it need not be finite. */
export const spaceIn = (semigroup: SemigroupValue, side: Side): Space =>
  spaceOf(semigroup, side, { classCount: Infinity, pairs: [] });

/** The congruence that the pairs generate. Making it does not list the semigroup. */
export function congruenceByPairs(
  semigroup: SemigroupValue,
  side: Side,
  pairs: readonly ValuePair[],
  origin: Origin = "pairs",
): CongruenceValue {
  return new CongruenceValue(semigroup, spaceIn(semigroup, side).generated(elementPairs(pairs)), origin);
}

export function congruenceOf(
  semigroup: SemigroupValue,
  partition: ListedCongruence,
  origin?: Origin,
): CongruenceValue {
  const model = Congruence.ofPartition(semigroup, partition.side, partition);
  const congruence = new CongruenceValue(semigroup, model, origin);
  // Counts its memory now.
  congruence.partition();
  return congruence;
}

export const congruenceValues = (
  semigroup: SemigroupValue,
  congruences: readonly Congruence[],
): CongruenceValue[] => congruences.map((congruence) => new CongruenceValue(semigroup, congruence));

export function asPair(semigroup: SemigroupValue, value: Value): ValuePair {
  if (!isList(value)) mismatch("a pair of elements", value);
  if (value.length !== 2)
    throw new InputError(`Expected a pair of elements, found a list of ${value.length}.`);
  const [first, second] = listOf(value);
  return [semigroup.member(first), semigroup.member(second ?? value)];
}

export const asCongruence = expecting(CongruenceValue, "a congruence");
