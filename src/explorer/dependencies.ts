// Which fields of the document each derived result depends on. A result's function is given these and no others,
// so a field that is missing here is a type error there, and a result is computed again just when one changes.

import type { Work } from "../document/schema.ts";

const SCOPE = ["definition", "side", "bound", "restricted", "pairs"] as const;
const POSET = [...SCOPE, "view", "interval", "collection", "orbit", "query", "matchesOnly"] as const;

const DIAGRAM = [...POSET, "labels", "legend", "marks", "names", "layout", "arrows", "loops"] as const;

const DEPENDENCIES = {
  summary: ["definition"],
  /** Which congruences there are. */
  scope: SCOPE,
  /** Which of them are drawn. */
  poset: POSET,
  diagram: DIAGRAM,
  /** The part of the diagram that is shown, and what is lit in it. */
  frame: [...DIAGRAM, "selection"],
  list: [...SCOPE, "query", "names", "labels", "view"],
  inspection: [
    ...SCOPE,
    "selection",
    "classView",
    "opened",
    "tool",
    "question",
    "step",
    "guess",
    "restTogether",
    "homomorphism",
  ],
  console: [...SCOPE, "selection"],
} as const satisfies Record<string, readonly (keyof Work)[]>;

export type Result = keyof typeof DEPENDENCIES;

export type Inputs<Name extends Result> = Pick<Work, (typeof DEPENDENCIES)[Name][number]>;

export function inputsOf<Name extends Result>(result: Name, work: Inputs<Name>): Inputs<Name> {
  const fields: readonly (keyof Inputs<Name>)[] = DEPENDENCIES[result];
  return Object.fromEntries(fields.map((field) => [field, work[field]])) as Inputs<Name>;
}

export type Scope = Inputs<"scope">;

const NO_PAIRS: Scope["pairs"] = [];

/** The pairs decide which congruences there are only under a restriction, and are otherwise left out. */
export function scopeOf(work: Scope): Scope {
  return { ...inputsOf("scope", work), pairs: work.restricted ? work.pairs : NO_PAIRS };
}

/** Likewise the query decides what is drawn only when its matches are drawn alone. */
export function posetRequestOf(work: Inputs<"poset">): Inputs<"poset"> {
  return { ...inputsOf("poset", work), ...scopeOf(work), query: work.matchesOnly ? work.query : undefined };
}

export function diagramRequestOf(work: Inputs<"diagram">): Inputs<"diagram"> {
  return { ...inputsOf("diagram", work), ...posetRequestOf(work) };
}
