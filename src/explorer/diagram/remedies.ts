// What to draw in place of a diagram whose labels are too small for print.

import type { Work } from "../../document/schema.ts";
import { VIEWS } from "../views/views.ts";
import type { DrawnView } from "./drawn-view.ts";

export const REMEDIES = {
  irreducibles: { view: "irreducibles", framing: "whole" },
  orbits: { view: "orbits", framing: "whole", orbit: undefined },
  factors: { view: "lattice", framing: "factors" },
  focus: { framing: "focus" },
  dots: { labels: "none", framing: "whole" },
} as const satisfies Record<string, Partial<Work>>;

export type Remedy = keyof typeof REMEDIES;

export function remediesFor({ setting, view, poset }: DrawnView, hasFactors: boolean): Remedy[] {
  const applies: Record<Remedy, boolean> = {
    irreducibles: view !== VIEWS.irreducibles && VIEWS.irreducibles.isOffered(setting.subject.can),
    orbits: view !== VIEWS.orbits && !poset.isUnlisted,
    factors: hasFactors,
    focus: true,
    dots: !poset.isUnlisted,
  };
  return (Object.keys(applies) as Remedy[]).filter((remedy) => applies[remedy]);
}
