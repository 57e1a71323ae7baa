// A search of the catalogue as the user set it, and as a link: #find=orders=1-6&yes=band&no=modular

import { MAX_SMALL_LATTICE } from "../../engine/catalogue/small-lattice.ts";
import { InputError } from "../../engine/errors.ts";
import { listsOfPairs, type Order } from "../../engine/lattices/poset.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import { SIDES, type Side } from "../../engine/side.ts";
import { shown } from "../../notation/text/tokens.ts";
import { type Condition, isCondition } from "./conditions.ts";

/** It holds text, so that a half-typed field is kept like any other. */
export interface Search {
  readonly orders: string;
  /** True for required, false for excluded. */
  readonly conditions: Readonly<Partial<Record<Condition, boolean>>>;
  readonly identities: string;
  readonly side: Side;
  /** How many congruences. */
  readonly size: string;
  /** As `writeShape` gives it, or empty for any. */
  readonly shape: string;
}

export const FIRST_SEARCH: Search = {
  orders: "1-6",
  conditions: {},
  identities: "",
  side: "two-sided",
  size: "",
  shape: "",
};

const TEXTS = ["orders", "identities", "side", "size", "shape"] as const;

/** The upper covers of each element: a square is `1.2_3_3_`. */
export function writeShape({ size, covers }: Order): string {
  const above = listsOfPairs(size, covers);
  return size === 1 ? "." : above.map((uppers) => uppers.join(".")).join("_");
}

export function readShape(text: string): Order {
  const above = text.split("_").map((uppers) => uppers.split(".").filter(Boolean).map(Number));
  const covers = above.flatMap((uppers, lower) => uppers.map((upper): Pair => [lower, upper]));
  const size = above.length;
  if (
    size > MAX_SMALL_LATTICE ||
    !covers.every(([lower, upper]) => Number.isInteger(upper) && lower < upper && upper < size)
  )
    throw new InputError("The shape in this link is damaged. Copy the whole link again.");
  return { size, covers };
}

/** What follows `#find=`. */
export function writeSearch(search: Search): string {
  const fields = new URLSearchParams();
  for (const name of TEXTS)
    if (name === "orders" || search[name] !== FIRST_SEARCH[name]) fields.set(name, search[name]);
  for (const [condition, holds] of Object.entries(search.conditions))
    if (holds !== undefined) fields.append(holds ? "yes" : "no", condition);
  return fields.toString();
}

export function readSearch(text: string): Search {
  const search = { ...FIRST_SEARCH };
  for (const [name, value] of new URLSearchParams(text)) {
    const side = name === "side" && SIDES.find((one) => one === value);
    if (name === "shape") readShape(value);
    if (side) search.side = side;
    else if (name === "orders" || name === "identities" || name === "size" || name === "shape")
      search[name] = value;
    else if ((name === "yes" || name === "no") && isCondition(value))
      search.conditions = { ...search.conditions, [value]: name === "yes" };
    else
      throw new InputError(
        `This link asks for ${shown(`${name}=${value}`)}, which a search does not understand.`,
      );
  }
  return search;
}
