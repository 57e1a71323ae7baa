// Recognises the shape of a lattice from its order alone, and says it in words.

import { scriptText } from "../../diagram/labels/scripts.ts";
import { productFactors } from "../../diagram/layout/factors.ts";
import { blocks, components } from "../../diagram/layout/parts.ts";
import { plainText, sayList } from "../../diagram/sentence.ts";
import { partitions } from "../../engine/algebras/families.ts";
import { areIsomorphic } from "../../engine/digraphs/isomorphism.ts";
import { grouped } from "../../engine/errors.ts";
import { bell } from "../../engine/families/counting.ts";
import { heightsIn, listsOfPairs, neighbours, type Order } from "../../engine/lattices/poset.ts";
import { spansDistributive } from "../../engine/model/join-irreducibles.ts";
import type { Poset } from "../../engine/model/listing.ts";
import { MAX_DRAWN } from "../limits.ts";
export type Shape =
  | { readonly kind: "chain" | "diamond" | "unknown"; readonly size: number }
  | { readonly kind: "pentagon" | "distributive"; readonly size?: number }
  | { readonly kind: "Boolean" | "partitions"; readonly rank: number }
  | { readonly kind: "product"; readonly parts: readonly Shape[] };

function partitionLattice(points: number): number[][] {
  const { names, relations } = partitions(points);
  return listsOfPairs(names.length, relations);
}

/** A lattice that is neither a product nor a stack. */
function shapeOfBlock(order: Order): Shape {
  const { size, covers } = order;
  const { above, below } = neighbours(order);
  const ranks = heightsIn(order);
  const height = ranks[size - 1];
  if (height === 2) return { kind: "diamond", size };
  if (size === 5) return { kind: "pentagon", size };
  // Only the screen says the shape, and a larger lattice would take a second to recognise.
  if (
    size <= MAX_DRAWN &&
    BigInt(size) === bell(height + 1) &&
    areIsomorphic(above, partitionLattice(height + 1))
  )
    return { kind: "partitions", rank: height + 1 };
  // Markowsky: distributive is the same as graded, with as many irreducibles of each kind as its height.
  const isDistributive =
    covers.every(([lower, upper]) => ranks[upper] === ranks[lower] + 1) &&
    [above, below].every((side) => side.filter(({ length }) => length === 1).length === height);
  return { kind: isDistributive ? "distributive" : "unknown", size };
}

function productOf(parts: readonly Shape[]): Shape {
  if (parts.length === 1) return parts[0];
  return parts.every((part) => part.kind === "chain" && part.size === 2)
    ? { kind: "Boolean", rank: parts.length }
    : { kind: "product", parts };
}

/** `order` must be a lattice. */
export function shapeOf(order: Order): Shape {
  const { size } = order;
  if (order.covers.length < size) return { kind: "chain", size };
  // Several blocks, with the top of one as the bottom of the next, have no name.
  if (blocks(order).length > 1) return { kind: "unknown", size };
  const parts = productFactors(order)?.map(shapeOf);
  return parts ? productOf(parts) : shapeOfBlock(order);
}

/** For a lattice that is not listed, from the poset of its join-irreducibles. Fewer shapes can be told so. */
export function shapeOfIrreducibles(poset: Poset, elementCount: number): Shape | undefined {
  const { members, order } = poset;
  const isEveryPair = order.size === (elementCount * (elementCount - 1)) / 2;
  if (isEveryPair && members.every((member) => member.classCount() === elementCount - 1))
    return { kind: "partitions", rank: elementCount };
  if (!spansDistributive(poset)) return undefined;
  // The down-sets of a chain of n form a chain of n + 1.
  const parts = components(order);
  const { above, below } = neighbours(order);
  if ([...above, ...below].some(({ length }) => length > 1)) return { kind: "distributive" };
  return productOf(parts.map(({ size }) => ({ kind: "chain", size: size + 1 })));
}

const inWords = (items: readonly string[]) => plainText(sayList(items));

function phrase(shape: Shape): string {
  const size = "size" in shape && shape.size !== undefined ? grouped(shape.size) : undefined;
  switch (shape.kind) {
    case "chain":
      return shape.size === 1 ? "a single point" : `a chain of ${size} elements`;
    case "pentagon":
      return "the pentagon N₅";
    case "diamond":
      return `the diamond M${scriptText("_", String(shape.size - 2))}`;
    case "distributive":
      return size ? `a distributive lattice of ${size} elements` : "a distributive lattice";
    case "unknown":
      return `a lattice of ${size} elements`;
    case "Boolean":
      return shape.rank === 2 ? "a square" : `the Boolean lattice with ${shape.rank} atoms`;
    case "partitions":
      return `the lattice of partitions of ${shape.rank} points`;
    case "product": {
      const chains = shape.parts.flatMap((part) => (part.kind === "chain" ? [part.size] : []));
      const others = shape.parts.filter(({ kind }) => kind !== "chain").map((part) => phrase(part));
      if (others.length === 0) return `the product of chains of ${inWords(chains.map(String))} elements`;
      const rest =
        chains.length > 1
          ? `chains of ${inWords(chains.map(String))} elements`
          : `a chain of ${chains[0]} elements`;
      return `the product of ${inWords(chains.length > 0 ? [...others, rest] : others)}`;
    }
  }
}

/** One sentence, or none if nothing is recognised. */
export function shapeSentence(shape: Shape): string | undefined {
  if (shape.kind === "unknown") return undefined;
  if (shape.kind === "chain") return shape.size > 1 ? "The congruences form a chain." : undefined;
  if (shape.kind === "distributive") return "The congruences form a distributive lattice.";
  return `The congruences form ${phrase(shape)}.`;
}
