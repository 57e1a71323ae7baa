import { range } from "../../engine/arrays.ts";
import { isConcrete } from "../../engine/elements/concrete.ts";
import type { Element } from "../../engine/elements/element.ts";
import { InputError, LimitError } from "../../engine/errors.ts";
import { familySize } from "../../engine/families/families.ts";
import { build } from "../../engine/semigroups/build.ts";
import { generatorsOfSubset } from "../../engine/semigroups/constructions.ts";
import { graphSemigroupSize, sinksFirst } from "../../engine/semigroups/graph-inverse.ts";
import { decidePresentation } from "../../engine/semigroups/presented.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { allocate, spend } from "../budget.ts";
import { MAX_CONSTRUCTIONS, MAX_LIVE_CELLS } from "../limits.ts";
import { compare, equal, setOf } from "./compare.ts";
import { ConcreteValue } from "./concrete.ts";
import { asElement, brief, ElementValue, type Home } from "./element.ts";
import { generatorsOf, hasConcreteElements, namedGenerators } from "./generators.ts";
import { tabulate } from "./lists.ts";
import { MemberValue } from "./member.ts";
import { integer } from "./numbers.ts";
import { PathValue } from "./path.ts";
import { semigroupText } from "./semigroup-text.ts";
import { expecting, GapObject, type Integer, type Value } from "./value.ts";
import { WordValue } from "./word.ts";

const known = new WeakMap<Recipe, SemigroupValue>();
let created = 0;

const ingredientsOf = (recipe: Recipe): readonly Recipe[] =>
  "base" in recipe ? [recipe.base] : recipe.kind === "product" ? recipe.factors : [];

/** A semigroup, which is listed only when something needs its elements. */
export class SemigroupValue extends GapObject implements Home {
  readonly noun = "a semigroup";
  readonly serial = created++;
  readonly spend = spend;
  readonly allocate = allocate;
  /** The size from which its congruences count as made by kernel and trace. */
  kernelTraceThreshold = 100_000;
  /** Whether it was computed from another semigroup, as a kernel is, and so is not a script's main semigroup. */
  isDerived = false;
  /** It was made from a table as a monoid, which its recipe does not say. */
  isMonoidTable = false;
  /** The free semigroup whose words spell the elements of a presented one. */
  freeCover?: SemigroupValue;

  private readonly constructionCount: number;
  private built?: Semigroup;
  private refusal?: LimitError;

  /** Use `semigroupOf`, unless the elements are to be values of another class. */
  constructor(
    readonly recipe: Recipe,
    private readonly ownWrap?: (element: Element) => ElementValue,
  ) {
    super();
    this.constructionCount = ingredientsOf(recipe).reduce(
      (sum, part) => sum + semigroupOf(part).constructionCount,
      1,
    );
    if (this.constructionCount > MAX_CONSTRUCTIONS) {
      throw new LimitError(
        `This takes more than ${MAX_CONSTRUCTIONS} constructions, the limit. Use AsSemigroup(IsTransformationSemigroup, S) to make a plain copy, and build on that.`,
      );
    }
    known.set(recipe, this);
  }

  listed(): Semigroup {
    if (this.built) return this.built;
    if (this.refusal) throw this.refusal;
    try {
      this.built = build(this.recipe);
    } catch (error) {
      // Reaching a limit can take seconds, and would take them again.
      if (error instanceof LimitError) this.refusal = error;
      throw error;
    }
    allocate(this.cells());
    return this.built;
  }

  get isListed(): boolean {
    return this.built !== undefined;
  }

  ingredient(position: number): SemigroupValue {
    return semigroupOf(ingredientsOf(this.recipe)[position]);
  }

  home(): SemigroupValue | undefined {
    if (this.recipe.kind === "ideal" || this.recipe.kind === "subsemigroup") return this.ingredient(0).home();
    return hasConcreteElements(this.recipe) ? undefined : this;
  }

  owns(value: ElementValue): boolean {
    const [own, other] = [this.home(), value.home()];
    if (own === other) return true;
    return own?.recipe.kind === "family" && other?.recipe.kind === "family" && own.view() === other.view();
  }

  wrap(element: Element): ElementValue {
    const home = this.home();
    if (!home && isConcrete(element)) return new ConcreteValue(element);
    if (home && home !== this) return home.wrap(element);
    const { recipe } = this;
    if (recipe.kind === "presentation" && element.kind === "word")
      return new WordValue(this, recipe.presentation, element.word);
    if (recipe.kind === "graph" && (element.kind === "paths" || element.kind === "zero")) {
      return new PathValue(this, recipe.graph, element);
    }
    if (recipe.kind === "graph" && element.kind === "word") {
      const generatorOf = (letter: number) => generatorsOf(this)[letter] ?? this.wrap({ kind: "zero" });
      return element.word.map(generatorOf).reduce((x, y) => x.product(y));
    }
    return this.ownWrap?.(element) ?? new MemberValue(this, element);
  }

  element(index: number): ElementValue {
    return this.wrap(this.listed().element(index));
  }

  elements(indices: ArrayLike<number>): ElementValue[] {
    return tabulate(indices.length, (k) => this.element(indices[k]));
  }

  /** The canonical index, or -1. */
  find(value: Value): number {
    return value instanceof ElementValue && this.owns(value) ? this.listed().indexOf(value.element) : -1;
  }

  /** `value`, which must be one of the elements. */
  member(value: Value): ElementValue {
    const element = asElement(value);
    if (!this.contains(element)) throw new InputError(`${brief(element)} is not in the semigroup.`);
    return element;
  }

  indexOf(value: Value): number {
    const index = this.find(value);
    return index >= 0 ? index : this.find(this.member(value));
  }

  /** Each y with xyx = x and yxy = y. */
  inversesOf(value: Value): ElementValue[] {
    const { size, product } = this.listed();
    const x = this.indexOf(value);
    spend(size);
    return this.elements(
      range(size).filter((y) => product(product(x, y), x) === x && product(product(y, x), y) === y),
    );
  }

  inverseOf(value: Value): ElementValue | undefined {
    const [inverse, other] = this.inversesOf(value);
    return other ? undefined : inverse;
  }

  /** The subsemigroup on `indices`, which must be closed under products. */
  subsemigroup(indices: readonly number[]): SemigroupValue {
    const elements = generatorsOfSubset(this.listed(), indices);
    return semigroupOf({ kind: "subsemigroup", base: this.recipe, elements });
  }

  override size(): Integer {
    const { recipe } = this;
    const announced = recipe.kind === "family" ? familySize(recipe.name, recipe.parameters) : undefined;
    if (announced !== undefined) return integer(announced);
    if (recipe.kind === "graph")
      return sinksFirst(recipe.graph) ? integer(graphSemigroupSize(recipe.graph)) : Infinity;
    const decision = recipe.kind === "presentation" ? decidePresentation(recipe.presentation) : undefined;
    if (decision?.kind === "undecided" && decision.size !== undefined) return integer(decision.size);
    return decision?.kind === "infinite" ? Infinity : this.listed().size;
  }

  override *members(): Generator<Value> {
    for (let index = 0; index < this.listed().size; index++) yield this.element(index);
  }

  override contains(value: Value): boolean {
    if (!(value instanceof ElementValue)) return false;
    return this.home() === this ? this.owns(value) : this.find(value) >= 0;
  }

  includes(other: SemigroupValue): boolean {
    return generatorsOf(other).every((generator) => this.contains(generator));
  }

  override equals(other: SemigroupValue): boolean {
    return (
      this === other ||
      equal(generatorsOf(this), generatorsOf(other)) ||
      (this.includes(other) && other.includes(this))
    );
  }

  override compare(other: SemigroupValue): number {
    return compare(setOf(this), setOf(other));
  }

  override component(name: string): Value | undefined {
    return /^\d+$/.test(name) ? namedGenerators(this)[Number(name) - 1] : undefined;
  }

  view(): string {
    return semigroupText(this);
  }

  override cells(): number {
    // The engine limits each semigroup by itself. This only stops many from piling up.
    return this.built
      ? Math.min(this.built.right.length + 4 * this.built.size + 500, MAX_LIVE_CELLS / 4)
      : 64;
  }
}

export function semigroupOf(recipe: Recipe): SemigroupValue {
  return known.get(recipe) ?? new SemigroupValue(recipe);
}

export const asSemigroup = expecting(SemigroupValue, "a semigroup");

export function derived(semigroup: SemigroupValue): SemigroupValue {
  semigroup.isDerived = true;
  return semigroup;
}
