import { compareLists } from "../../engine/arrays.ts";
import { InputError } from "../../engine/errors.ts";
import {
  edgesOf,
  type GraphElement,
  multiplyPaths,
  pathPair,
  signedLetters,
} from "../../engine/semigroups/graph-inverse.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { spend } from "../budget.ts";
import { ElementValue, type Home } from "./element.ts";
import { checkWordLength } from "./word.ts";

/** An element of a graph inverse semigroup, which need not be finite. */
export class PathValue extends ElementValue {
  readonly noun = "an element of a graph inverse semigroup";

  constructor(
    private readonly semigroup: Home,
    private readonly graph: Digraph,
    readonly element: GraphElement,
  ) {
    super();
  }

  view(): string {
    const edgeCount = edgesOf(this.graph).length;
    const nameOf = (letter: number) => {
      if (letter <= 0) return letter === 0 ? "0" : `e_${-letter}^-1`;
      return letter > edgeCount ? `v_${letter - edgeCount}` : `e_${letter}`;
    };
    return signedLetters(this.graph, this.element).map(nameOf).join("");
  }

  home(): Home {
    return this.semigroup;
  }

  times(other: ElementValue): ElementValue | undefined {
    if (!(other instanceof PathValue) || other.semigroup !== this.semigroup) return undefined;
    const element = multiplyPaths(this.graph, this.element, other.element);
    const product = new PathValue(this.semigroup, this.graph, element);
    checkWordLength(product.cells());
    return product;
  }

  override one(): ElementValue | undefined {
    return this.graph.length === 1 ? this.semigroup.wrap(pathPair([], [], 0)) : undefined;
  }

  override inverse(): ElementValue {
    const { element } = this;
    return element.kind === "zero"
      ? this
      : this.semigroup.wrap(pathPair(element.backward, element.forward, element.vertex));
  }

  /** The vertex that is an identity for it on the left, or on the right. */
  vertexAt(end: "source" | "range"): ElementValue {
    const { element } = this;
    if (element.kind === "zero") throw new InputError(`The zero has no ${end}.`);
    const [first] = end === "source" ? element.forward : element.backward;
    return this.semigroup.wrap(
      pathPair([], [], first === undefined ? element.vertex : edgesOf(this.graph)[first].source),
    );
  }

  override compare(other: PathValue): number {
    spend(this.cells() + other.cells());
    return (
      this.semigroup.serial - other.semigroup.serial ||
      compareLists(signedLetters(this.graph, this.element), signedLetters(this.graph, other.element))
    );
  }

  override cells(): number {
    const { element } = this;
    return element.kind === "zero" ? 0 : element.forward.length + element.backward.length;
  }
}
