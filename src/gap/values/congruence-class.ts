import { compareLists } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { classesOf } from "../../engine/congruences/partition.ts";
import type { Element } from "../../engine/elements/element.ts";
import { InputError } from "../../engine/errors.ts";
import { indicesOf } from "../../engine/model/congruence.ts";
import { ownPresentation, relationsOf } from "../../engine/model/spelling.ts";
import { groupParts } from "../../engine/presentations/groups.ts";
import { compare, setOf } from "./compare.ts";
import type { CongruenceValue } from "./congruence.ts";
import { ElementValue } from "./element.ts";
import { SemigroupValue, semigroupOf } from "./semigroup.ts";
import { expecting, type Integer, type Value } from "./value.ts";

export const classLists = cached((congruence: CongruenceValue) => classesOf(congruence.partition()));

const leastMembers = cached((congruence: CongruenceValue) =>
  classLists(congruence).map((members) =>
    congruence.semigroup.elements(members).reduce((x, y) => (compare(x, y) < 0 ? x : y)),
  ),
);

/** A class of a congruence. For a two-sided one, it is also an element of the quotient. */
export class ClassValue extends ElementValue {
  readonly noun = "a congruence class";
  readonly element: Element;

  constructor(
    readonly congruence: CongruenceValue,
    readonly representative: ElementValue,
  ) {
    super();
    this.element = { kind: "class", representative: representative.element };
  }

  view(): string {
    return `<${this.congruence.side} congruence class of ${this.representative.view()}>`;
  }

  home(): SemigroupValue | undefined {
    const { congruence } = this;
    return congruence.side === "two-sided" && !ownPresentation(congruence.semigroup.recipe)
      ? quotientBy(congruence)
      : undefined;
  }

  private isBeside(other: ClassValue): boolean {
    return other.congruence === this.congruence || other.congruence.equals(this.congruence);
  }

  times(other: ElementValue): ElementValue | undefined {
    if (!(other instanceof ClassValue) || !this.isBeside(other)) return undefined;
    checkTwoSided(this.congruence);
    return new ClassValue(this.congruence, this.representative.product(other.representative));
  }

  private indices(): number[] {
    const { congruence } = this;
    return classLists(congruence)[
      congruence.partition().lookup[congruence.semigroup.indexOf(this.representative)]
    ];
  }

  override members(): Value[] {
    return this.congruence.semigroup.elements(this.indices());
  }

  override size(): Integer {
    return this.congruence.origin === "universal" || this.congruence.model.known.classCount === 1
      ? this.congruence.semigroup.size()
      : this.indices().length;
  }

  override contains(value: Value): boolean {
    const { congruence } = this;
    return (
      value instanceof ElementValue &&
      congruence.semigroup.contains(value) &&
      congruence.model.relates(value.element, this.representative.element)
    );
  }

  override equals(other: ClassValue): boolean {
    return this.isBeside(other) ? this.contains(other.representative) : this.compare(other) === 0;
  }

  override compare(other: ClassValue): number {
    const { congruence } = this;
    if (!this.isBeside(other)) return compare(setOf(this), setOf(other));
    const [x, y] = [this, other].map(({ representative }) =>
      congruence.model.classKey(representative.element),
    );
    // As in GAP, listed classes are ordered as sets.
    return congruence.model.form === "partition" && x[0] !== y[0]
      ? compare(leastMembers(congruence)[x[0]], leastMembers(congruence)[y[0]])
      : compareLists(x, y);
  }
}

export const asClass = expecting(ClassValue, "a congruence class");

function checkTwoSided({ side }: CongruenceValue): void {
  if (side !== "two-sided") throw new InputError(`Expected a two-sided congruence, found a ${side} one.`);
}

/** The congruence that each quotient was made by. */
export const divisors = new WeakMap<SemigroupValue, CongruenceValue>();

export const quotientBy = cached((congruence: CongruenceValue): SemigroupValue => {
  checkTwoSided(congruence);
  const quotient = newQuotient(congruence);
  divisors.set(quotient, congruence);
  return quotient;
});

/** The quotient of a presented semigroup is presented. Any other has the classes as its elements. */
function newQuotient(congruence: CongruenceValue): SemigroupValue {
  const { semigroup } = congruence;
  const presentation = ownPresentation(semigroup.recipe);
  const pairs = congruence.model.pairs();
  if (presentation) {
    const relations = [...presentation.relations, ...relationsOf(semigroup, pairs)];
    const quotient = semigroupOf({ kind: "presentation", presentation: { ...presentation, relations } });
    quotient.freeCover =
      (groupParts(presentation) ?? presentation).relations.length === 0 ? semigroup : semigroup.freeCover;
    return quotient;
  }
  const indices = pairs.map((pair) => indicesOf(semigroup.listed(), pair));
  return new SemigroupValue(
    { kind: "quotient", base: semigroup.recipe, pairs: indices },
    (element) =>
      new ClassValue(congruence, semigroup.wrap(element.kind === "class" ? element.representative : element)),
  );
}
