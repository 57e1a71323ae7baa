// What the page and the command both do with the members of a series. Nothing here computes a congruence.

import type { Series } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { describeError } from "../../engine/errors.ts";
import type { SeriesMember } from "./member.ts";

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
