import { range } from "../../engine/arrays.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { comparabilities, neighbours, type Order } from "../../engine/lattices/poset.ts";
import { components, partsOn } from "./parts.ts";

export interface Factor extends Order {
  /** For each node of the product, its coordinate: a node of this factor. */
  readonly coordinates: readonly number[];
}

/**
 * The indecomposable factors of a lattice that is a direct product of several, largest first.
 *
 * Link a join-irreducible to each meet-irreducible that it is not below: the connected groups belong to the
 * factors. The result is checked, since the order need not be a lattice.
 */
export function productFactors(order: Order): Factor[] | undefined {
  const { size } = order;
  const { below, above } = neighbours(order);
  const nodes = range(size);
  const [joins, meets] = [below, above].map((side) => nodes.filter((node) => side[node].length === 1));
  // A product has fewer irreducibles than this, and the links between them are quadratic in their number.
  if (joins.length > size / 2 || meets.length > size / 2) return undefined;
  const comparable = comparabilities(order);
  const isBelow = (lower: number, upper: number) => lower <= upper && hasBit(comparable[lower], upper);
  const links = joins.flatMap((join, j) =>
    meets.flatMap((meet, m) => (isBelow(join, meet) ? [] : [[j, joins.length + m] as const])),
  );
  const groups = components({ size: joins.length + meets.length, covers: links }).map((group) =>
    group.nodes.filter((index) => index < joins.length).map((index) => joins[index]),
  );
  if (groups.length < 2) return undefined;

  // A factor is the ideal of the nodes that are above no irreducible of another factor.
  const keys = groups.map((group) => nodes.map((node) => group.filter((join) => isBelow(join, node)).join()));
  const ideals = keys.map((own) =>
    nodes.filter((node) => keys.every((key) => key === own || key[node] === "")),
  );
  if (ideals.reduce((count, ideal) => count * ideal.length, 1) !== size) return undefined;
  const factors = partsOn(order, ideals).map((part, index) => {
    const position = new Map(part.nodes.map((node, place) => [keys[index][node], place]));
    return { ...part, coordinates: keys[index].map((key) => position.get(key) ?? -1) };
  });
  const tuples = new Set(nodes.map((node) => factors.map(({ coordinates }) => coordinates[node]).join()));
  const isProduct =
    tuples.size === size && factors.every((factor) => factor.size > 1 && !factor.coordinates.includes(-1));
  return isProduct ? factors.sort((a, b) => b.size - a.size) : undefined;
}
