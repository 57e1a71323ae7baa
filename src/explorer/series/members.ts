// What the page and the command both do with the members of a series. Nothing here computes a congruence.

import type { Label } from "../../diagram/sentence.ts";
import type { Series, Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { describeError } from "../../engine/errors.ts";
import type { Order } from "../../engine/lattices/poset.ts";
import type { Definition } from "../../notation/definition.ts";
import type { DiagramNode } from "../diagram/nodes.ts";
import type { Summary } from "../semigroup/summary.ts";

export type SeriesFact =
  "elements" | "J-classes" | "congruences" | "atoms" | "height" | "distributive" | "modular";

export type MemberRequest = Pick<Series, "template"> & Pick<Work, "side" | "bound" | "labels">;

export interface SeriesMember {
  readonly n: number;
  /** Both are absent if it could not be built. */
  readonly definition?: Definition;
  readonly summary?: Summary;
  readonly symbol: Label;
  /** Why its lattice is not drawn. */
  readonly fault?: string;
  readonly facts: Partial<Record<SeriesFact, number | bigint | boolean | string>>;
  readonly order?: Order;
  /** A node has a `sharedName` if its name means the same in every member. */
  readonly nodes: readonly (DiagramNode & { readonly sharedName?: string })[];
  readonly nameKey?: readonly string[];
}

export const FIRST_RANGE = { from: 2, to: 5 };

export const valuesOfN = ({ from, to }: Pick<Series, "from" | "to">) =>
  range(to - from + 1).map((k) => from + k);

/** What stands in the place of a member that could not be built, or is not there yet. */
export const missingMember = (n: number, error?: unknown): SeriesMember => ({
  n,
  symbol: { tex: `n=${n}`, text: `n = ${n}` },
  fault: error === undefined ? undefined : describeError(error),
  facts: {},
  nodes: [],
});
