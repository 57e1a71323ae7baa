import { counted, grouped, InputError } from "../../engine/errors.ts";
import {
  irreducibleAmong,
  irreduciblePoset,
  spansDistributive,
} from "../../engine/model/join-irreducibles.ts";
import { posetOf } from "../../engine/model/listing.ts";
import { isRestriction, principalsOf } from "../congruences/whole.ts";
import type { View } from "./view.ts";

export const irreducibles: View = {
  names: () => ({ tab: "Irreducibles", title: "Poset of join-irreducible # congruences" }),
  isOffered: (can) => !can.boundIndex,
  isSummary: true,
  joinsOnPress: true,
  isLit: ({ members }, node, selected) => selected?.contains(members[node]) ?? false,
  poset(setting, request, most) {
    const { space, subject } = setting;
    if (subject.can.boundIndex) {
      throw new InputError("The join-irreducibles need a finite semigroup. The poset and its orbits work.");
    }
    const own = isRestriction(setting, request) && irreducibleAmong(principalsOf(setting, request));
    const { count, ...poset } = own
      ? { count: own.length, ...posetOf(own.slice(0, most)) }
      : irreduciblePoset(space, most);
    const which = `${counted(count, "join-irreducible")}${own ? " among the joins of your pairs" : ""}`;
    const caption =
      count > most
        ? `${which}; the ${grouped(most)} with most classes are drawn.`
        : count > 0 && spansDistributive(poset)
          ? `${which}. The lattice is distributive, so they determine it: it is the lattice of their down-sets.`
          : `${which}. Each congruence is the join of those below it.`;
    return { ...poset, caption };
  },
};
