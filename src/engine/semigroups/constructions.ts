import { range } from "../arrays.ts";
import { type Partition, representatives } from "../congruences/partition.ts";
import type { Element } from "../elements/element.ts";
import { checkSize, enumerateValues } from "./enumerate.ts";
import { fromProduct, greedyGenerators } from "./from-product.ts";
import { jClasses } from "./green.ts";
import { namedByClasses, tuplesOf } from "./naming.ts";
import { emptyWordOf, type Semigroup } from "./semigroup.ts";

/** The subsemigroup that `generators` generate. `inclusion` gives each element's index in `parent`. */
export function subsemigroup(
  parent: Semigroup,
  generators: readonly number[],
): Semigroup & { readonly inclusion: readonly number[] } {
  const { graphs, values, indexOf } = enumerateValues(generators, parent.product, (x) => x);
  return {
    ...graphs,
    inclusion: values,
    element: (index) => parent.element(values[index]),
    indexOf: (element) => indexOf(parent.indexOf(element)),
  };
}

/** A small generating set for a subset that is closed under products: the highest J-classes are tried first. */
export function generatorsOfSubset(parent: Semigroup, subset: readonly number[]): number[] {
  const { lookup } = jClasses(parent);
  return greedyGenerators(
    subset.toSorted((x, y) => lookup[y] - lookup[x]),
    parent.product,
  ).generators;
}

/** S/ρ for a two-sided ρ. */
export function quotient(base: Semigroup, { lookup, classCount }: Partition): Semigroup {
  const first = representatives({ lookup, classCount });
  const product = (x: number, y: number) => lookup[base.product(first[x], first[y])];
  const generators = base.generators.map((generator) => lookup[generator]);
  const graphs = fromProduct(classCount, product, generators, lookup[emptyWordOf(base)]);
  return { ...graphs, ...namedByClasses(base, { lookup, classCount }) };
}

/** The same elements in the same order, multiplied the other way round. */
export function dual(base: Semigroup): Semigroup {
  const graphs = fromProduct(base.size, (x, y) => base.product(y, x), base.generators, emptyWordOf(base));
  return { ...graphs, element: base.element, indexOf: base.indexOf };
}

/** Adjoins a new element, last, even where the base has a zero or an identity already. */
export function adjoined(base: Semigroup, kind: "zero" | "identity"): Semigroup {
  const added = base.size;
  const product = (x: number, y: number) => {
    if (x !== added && y !== added) return base.product(x, y);
    return kind === "zero" ? added : Math.min(x, y);
  };
  const oldIdentity = emptyWordOf(base);
  const graphs =
    kind === "zero"
      ? fromProduct(added + 1, product, [...base.generators, added], oldIdentity)
      : fromProduct(
          added + 1,
          product,
          [...base.generators, oldIdentity].filter((x) => x >= 0),
          added,
        );
  const name = freshName(base, kind);
  const isAdded = (element: Element) => JSON.stringify(element) === JSON.stringify(name);
  return {
    ...graphs,
    element: (index) => (index === added ? name : base.element(index)),
    indexOf: (element) => (isAdded(element) ? added : base.indexOf(element)),
  };
}

/** The base may already write an element as 0 or 1; the new one is then primed until its name is its own. */
function freshName(base: Semigroup, kind: "zero" | "identity"): Element {
  const isTaken = (name: string) => base.indexOf({ kind: "name", name }) >= 0;
  const symbol = kind === "zero" ? "0" : "1";
  const hasEmptyWord = kind === "identity" && emptyWordOf(base) >= 0 && base.element(0).kind === "word";
  if (base.indexOf({ kind }) < 0 && !isTaken(symbol) && !hasEmptyWord) return { kind };
  let name = `${symbol}'`;
  while (isTaken(name)) name += "'";
  return { kind: "name", name };
}

/** Tuples in lexicographic order. */
export function directProduct(factors: readonly Semigroup[]): Semigroup {
  const { naming, strides, part } = tuplesOf(factors);
  const { size } = naming;
  checkSize(size);
  const product = (x: number, y: number) =>
    factors.reduce((total, factor, k) => total + strides[k] * factor.product(part(x, k), part(y, k)), 0);
  const heights = factors.map((factor) => jClasses(factor).lookup);
  const height = range(size).map((x) => heights.reduce((total, lookup, k) => total + lookup[part(x, k)], 0));
  const { generators } = greedyGenerators(
    range(size).sort((x, y) => height[y] - height[x]),
    product,
  );
  return { ...fromProduct(size, product, generators), ...naming, factors };
}
