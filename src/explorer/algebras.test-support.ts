import { withDistinctNames } from "../engine/algebras/algebra.ts";
import { randomAlgebras } from "../engine/algebras/oracle.test-support.ts";
import type { Definition } from "../notation/definition.ts";
import { writeAlgebraTables } from "../notation/text/algebra-tables.ts";

export const algebraFamily = (name: string, ...values: number[]): Definition => ({
  kind: "algebra family",
  name,
  parameters: values.map(String),
});

export const randomAlgebraDefinitions = randomAlgebras.map(
  ({ names, operations }): Definition => ({
    kind: "algebra",
    text: writeAlgebraTables({ names, operations: withDistinctNames(operations) }),
    off: [],
  }),
);

/** A partition as a student would type it. */
export const typedPartition = (lookup: readonly number[]) =>
  [...new Set(lookup)]
    .map((label) => lookup.flatMap((own, x) => (own === label ? [`#${x + 1}`] : [])).join(", "))
    .join(" | ");
