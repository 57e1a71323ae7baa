import type { Work } from "../../document/schema.ts";
import type { Capabilities } from "../semigroup/subject.ts";
import { cayley } from "./cayley.ts";
import { chosen, joinsOfChosen } from "./chosen.ts";
import { irreducibles } from "./irreducibles.ts";
import { lattice } from "./lattice.ts";
import { orbits } from "./orbits.ts";
import { principal } from "./principal.ts";
import type { View } from "./view.ts";

export const VIEWS: Readonly<Record<Work["view"], View>> = {
  lattice,
  cayley,
  principal,
  irreducibles,
  orbits,
  poset: chosen,
  semilattice: joinsOfChosen,
};

/** What the page needs to offer each view. It comes from the worker, so that the page loads none of the mathematics. */
export type ViewTabs = Record<
  Work["view"],
  Pick<View, "isOfChosen" | "needsEverything" | "hasLongTab"> & { tab: string; isOffered: boolean }
>;

export function viewTabs(can: Capabilities): ViewTabs {
  const tabOf = ({ names, isOffered, isOfChosen, hasLongTab, needsEverything }: View) => ({
    tab: names(can).tab,
    isOffered: isOffered(can),
    isOfChosen,
    hasLongTab,
    needsEverything: needsEverything && !can.boundIndex,
  });
  return Object.fromEntries(Object.entries(VIEWS).map(([name, view]) => [name, tabOf(view)])) as ViewTabs;
}
