// The involution of a semigroup of diagrams, which turns each upside down, or of an inverse semigroup.

import { range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { type Partition, representatives } from "../congruences/partition.ts";
import { star } from "../elements/bipartition.ts";
import type { Element } from "../elements/element.ts";
import { inverses, isInverse } from "./properties.ts";
import type { Semigroup } from "./semigroup.ts";

/** Elements of a twisted monoid, a product or a quotient, where reflecting has to be checked against the product. */
const MAX_CHECKED_ELEMENTS = 20_000;

function holdsDiagram(element: Element): boolean {
  if (element.kind === "tuple") return element.parts.some(holdsDiagram);
  return element.kind === "class" ? holdsDiagram(element.representative) : element.kind === "bipartition";
}

function reflected(element: Element): Element {
  if (element.kind === "tuple") return { ...element, parts: element.parts.map(reflected) };
  if (element.kind === "class") return { ...element, representative: reflected(element.representative) };
  return element.kind === "bipartition" ? star(element) : element;
}

const imageOf = ({ element, indexOf }: Semigroup, x: number) => indexOf(reflected(element(x)));

const reflections = cached((semigroup: Semigroup) =>
  Int32Array.from(range(semigroup.size), (x) => imageOf(semigroup, x)),
);

/** Whether reflecting the diagrams maps the semigroup to itself, with x** = x and (xy)* = y*x*. */
const isReflected = cached((semigroup: Semigroup): boolean => {
  const { size, generators, right, element, product } = semigroup;
  if (!generators.map(element).some(holdsDiagram)) return false;
  if (generators.some((g) => imageOf(semigroup, g) < 0)) return false;
  if (generators.every((g) => element(g).kind === "bipartition")) return true;
  if (size > MAX_CHECKED_ELEMENTS) return false;
  const images = reflections(semigroup);
  const reverses = (x: number) => (g: number, letter: number) =>
    images[right[x * generators.length + letter]] === product(images[g], images[x]);
  return images.every((image, x) => images[image] === x && generators.every(reverses(x)));
});

export const hasInvolution = (semigroup: Semigroup): boolean =>
  isReflected(semigroup) || isInverse(semigroup);

/** Whether x ~ y always gives x* ~ y*. The semigroup must have an involution. */
export function respectsInvolution(semigroup: Semigroup, partition: Partition): boolean {
  const images = isReflected(semigroup) ? reflections(semigroup) : inverses(semigroup);
  const [first, { lookup }] = [representatives(partition), partition];
  return lookup.every((label, x) => lookup[images[x]] === lookup[images[first[label]]]);
}
