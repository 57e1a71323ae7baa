import { UnionFind } from "../congruences/union-find.ts";
import type { Element } from "../elements/element.ts";
import { fromProduct } from "../semigroups/from-product.ts";
import { generatedSemigroup } from "../semigroups/generated.ts";
import { emptyWordOf, type Semigroup } from "../semigroups/semigroup.ts";
import { type Family, parameter } from "./family.ts";

const blocksOf = (element: Element) => (element.kind === "bipartition" ? element.blocks : []);

/** The number of components that lie wholly in the middle row when one diagram is stacked on another. */
function floatingCount(upper: readonly number[], lower: readonly number[]): number {
  const n = upper.length / 2;
  const components = new UnionFind(4 * n);
  for (let point = 0; point < n; point++) components.union(upper[n + point], 2 * n + lower[point]);
  const floating = new Set(upper.slice(n).map((block) => components.find(block)));
  for (let point = 0; point < n; point++) {
    floating.delete(components.find(upper[point]));
    floating.delete(components.find(2 * n + lower[n + point]));
  }
  return floating.size;
}

/** The pairs (i, α) with 0 ≤ i ≤ depth, by i and then by α, and last a zero for all that would lie deeper. */
function twisted(diagrams: Semigroup, depth: number): Semigroup {
  const { size } = diagrams;
  const zero = (depth + 1) * size;
  const product = (x: number, y: number) => {
    if (x === zero || y === zero) return zero;
    const [upper, lower] = [x % size, y % size];
    const floats = floatingCount(blocksOf(diagrams.element(upper)), blocksOf(diagrams.element(lower)));
    return Math.min(zero, x - upper + y - lower + floats * size + diagrams.product(upper, lower));
  };
  const identity = emptyWordOf(diagrams);
  return {
    ...fromProduct(zero + 1, product, [...diagrams.generators, Math.min(zero, size + identity)], identity),
    isTwisted: true,
    element: (x) =>
      x === zero
        ? { kind: "zero" }
        : {
            kind: "tuple",
            parts: [{ kind: "name", name: String(Math.floor(x / size)) }, diagrams.element(x % size)],
          },
    indexOf(element) {
      if (element.kind === "zero") return zero;
      const [count, diagram] = element.kind === "tuple" && element.parts.length === 2 ? element.parts : [];
      if (count?.kind !== "name" || !/^\d+$/.test(count.name) || Number(count.name) > depth) return -1;
      const index = diagrams.indexOf(diagram);
      return index < 0 ? -1 : Number(count.name) * size + index;
    },
  };
}

export function twistedFamily({ name, title, symbol, parameters: [degree], size, member }: Family): Family {
  return {
    name: `Twisted${name}`,
    title: `Twisted ${title.replace("Partition", "partition")}`,
    symbol: symbol.replace("_{#1}", "^{\\Phi}_{#1,#2}"),
    parameters: [degree, parameter("depth", 0, 0)],
    isAbstract: true,
    scriptedBy: "presentation",
    size: size && ((n, depth) => BigInt(depth + 1) * size(n) + 1n),
    member(n, depth) {
      const recipe = member(n);
      const generators = "kind" in recipe && recipe.kind === "generators" ? recipe.generators : [];
      return twisted(generatedSemigroup(generators, "monoid"), depth);
    },
  };
}
