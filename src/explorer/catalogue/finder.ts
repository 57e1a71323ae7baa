// What the workers do for the catalogue: plan a search, search a part, draw a result, and name a semigroup.

import { layOutOrder } from "../../diagram/layout/layout.ts";
import { bareScene, type Sketch, sketchOf } from "../../diagram/thumbnail.ts";
import { range } from "../../engine/arrays.ts";
import { memo } from "../../engine/cached.ts";
import {
  checkSmallOrder,
  type Part,
  partsOf,
  type SmallId,
  smallTable,
} from "../../engine/catalogue/catalogue.ts";
import { MAX_SMALL_ORDER, rowsOf, transposed } from "../../engine/catalogue/keys.ts";
import { type CatalogueQuery, searcher } from "../../engine/catalogue/query.ts";
import { smallCongruences, smallLattice } from "../../engine/catalogue/small-lattice.ts";
import { at, InputError } from "../../engine/errors.ts";
import type { Order } from "../../engine/lattices/poset.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import type { Definition } from "../../notation/definition.ts";
import { readIdentities } from "../../notation/text/identities.ts";
import { writeTable } from "../../notation/text/table.ts";
import { shown } from "../../notation/text/tokens.ts";
import { summarise } from "../semigroup/summary.ts";
import { isLaw, isProperty } from "./conditions.ts";
import { readShape, type Search } from "./search.ts";

/** A thumbnail of a larger lattice is a blot, and slow to lay out. */
const MAX_THUMBNAIL_NODES = 64;
const MAX_LARGE_DOTS = 24;
const DOT = { width: 24, height: 24 };

/** `5`, `2-6`, `-6` or `5-`. An open end is `most`. */
function readRange(text: string, most: number): [number, number] {
  const [, from, dash, to] = /^(\d{0,15}) ?(-|–|\.\.|to|up to)? ?(\d{0,15})$/.exec(text.trim()) ?? [];
  if (dash ? !from && !to : !from || to)
    throw new InputError(`expected a number or a range such as 2-6, found ${shown(text)}.`);
  const least = Number(from || 1);
  const greatest = dash ? Number(to || Math.max(least, most)) : least;
  if (greatest < least) throw new InputError(`the range from ${least} to ${greatest} is empty.`);
  return [least, greatest];
}

function queryOf({ conditions, identities, side, size, shape }: Search): CatalogueQuery {
  const chosen = <Name extends string>(isName: (name: string) => name is Name) =>
    Object.entries(conditions).flatMap(([name, holds]) =>
      isName(name) && holds !== undefined ? [[name, holds] as const] : [],
    );
  return {
    // The slowest property goes last.
    properties: chosen(isProperty).sort(([a], [b]) => Number(a === "self-dual") - Number(b === "self-dual")),
    identities: at("Identities", () => readIdentities(identities), "."),
    side,
    size: size.trim() ? at("Congruences", () => readRange(size, Infinity)) : undefined,
    laws: chosen(isLaw),
    shape: shape ? readShape(shape) : undefined,
  };
}

/** The parts that a search covers, smallest first. Any fault in the search is found here. */
export function planSearch(search: Search): Part[] {
  const [least, most] = at("Order", () => readRange(search.orders, MAX_SMALL_ORDER));
  checkSmallOrder(least);
  checkSmallOrder(most);
  queryOf(search);
  return range(most + 1)
    .slice(least)
    .flatMap(partsOf);
}

const searcherOf = memo((search: Search) => searcher(queryOf(search)), 1);

export const searchPart = (search: Search, part: Part): Int32Array => searcherOf(search)(part);

const latticeSketch = memo(
  (order: Order): Sketch | undefined =>
    order.size > MAX_THUMBNAIL_NODES
      ? undefined
      : sketchOf(
          bareScene(order, layOutOrder(order, Array(order.size).fill(DOT))[0].positions),
          MAX_LARGE_DOTS,
        ),
  200,
);

export interface CatalogueEntry {
  readonly definition: Definition;
  readonly nature: string;
  readonly congruenceCount: number;
  readonly sketch?: Sketch;
}

export function catalogueEntry({ order, number, isDual }: SmallId, side: Side): CatalogueEntry {
  const table = isDual ? transposed(smallTable(order, number)) : smallTable(order, number);
  const names = range(order).map((x) => String(x + 1));
  const definition = { kind: "table", text: writeTable({ names, rows: rowsOf(table) }) } as const;
  const { upperCovers } = smallLattice(smallCongruences(table, side));
  const covers = upperCovers.flatMap((uppers, lower) => uppers.map((upper): Pair => [lower, upper]));
  const size = upperCovers.length;
  return {
    definition,
    nature: summarise(definition).nature,
    congruenceCount: size,
    sketch: latticeSketch({ size, covers }),
  };
}
