import { isConcrete } from "../../engine/elements/concrete.ts";
import type { Element } from "../../engine/elements/element.ts";
import { compare } from "./compare.ts";
import { ConcreteValue } from "./concrete.ts";
import { elementView } from "./concrete-text.ts";
import { ElementValue, type Home } from "./element.ts";
import { wordText } from "./word.ts";

function memberText(element: Element, home: Home): string {
  const { recipe } = home;
  if (recipe.kind === "product" && element.kind === "tuple") {
    return `(${element.parts.map((part, k) => home.ingredient(k).wrap(part).view()).join(", ")})`;
  }
  if (element.kind === "class" && recipe.kind.endsWith("quotient")) {
    return `<class of ${home.ingredient(0).wrap(element.representative).view()}>`;
  }
  if ("base" in recipe && home.ingredient(0).listed().indexOf(element) >= 0)
    return home.ingredient(0).wrap(element).view();
  if (isConcrete(element)) return elementView(element);
  if (element.kind === "tuple") return `(${element.parts.map((part) => memberText(part, home)).join(", ")})`;
  if (element.kind === "triple")
    return `(${element.column + 1},${elementView(element.entry)},${element.row + 1})`;
  if (element.kind === "word") return wordText(element.word, element.letters);
  if (element.kind === "name") return element.name;
  return element.kind === "zero" ? "0" : "1";
}

function cellsIn(element: Element): number {
  if (isConcrete(element)) return new ConcreteValue(element).cells();
  if (element.kind === "tuple") return element.parts.reduce((cells, part) => cells + cellsIn(part), 8);
  if (element.kind === "triple") return cellsIn(element.entry);
  if (element.kind === "class") return cellsIn(element.representative);
  return element.kind === "word" ? 8 + element.word.length : 8;
}

/** An element that is multiplied by looking it up in its finite semigroup. */
export class MemberValue extends ElementValue {
  readonly noun = "an element";

  constructor(
    private readonly semigroup: Home,
    readonly element: Element,
  ) {
    super();
  }

  private get index(): number {
    return this.semigroup.listed().indexOf(this.element);
  }

  view(): string {
    return memberText(this.element, this.semigroup);
  }

  home(): Home {
    return this.semigroup;
  }

  times(other: ElementValue): ElementValue | undefined {
    const { semigroup } = this;
    if (!(other instanceof MemberValue) || !semigroup.owns(other)) return undefined;
    return semigroup.element(semigroup.listed().product(this.index, other.index));
  }

  override cells(): number {
    return cellsIn(this.element);
  }

  /** Triples are in GAP's order, after the zero. */
  override compare(other: MemberValue): number {
    if (!this.semigroup.owns(other)) return this.semigroup.serial - other.semigroup.serial;
    const [x, y] = [this.element, other.element];
    const { semigroup } = this;
    if (semigroup.recipe.kind === "dual")
      return compare(semigroup.ingredient(0).wrap(x), semigroup.ingredient(0).wrap(y));
    if (semigroup.recipe.kind === "product" && x.kind === "tuple" && y.kind === "tuple") {
      const [first, second] = [x, y].map(({ parts }) =>
        parts.map((part, k) => semigroup.ingredient(k).wrap(part)),
      );
      return compare(first, second);
    }
    if (x.kind === "zero" || y.kind === "zero") return Number(y.kind === "zero") - Number(x.kind === "zero");
    if (x.kind !== "triple" || y.kind !== "triple") return this.index - other.index;
    return (
      x.column - y.column || new ConcreteValue(x.entry).compare(new ConcreteValue(y.entry)) || x.row - y.row
    );
  }
}
