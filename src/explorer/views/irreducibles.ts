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
      throw new InputError(
        "Join-irreducible congruences can be found only for a finite semigroup. Choose Poset or Orbits instead.",
      );
    }
    const own = isRestriction(setting, request) && irreducibleAmong(principalsOf(setting, request));
    const { count, ...poset } = own
      ? { count: own.length, ...posetOf(own.slice(0, most)) }
      : irreduciblePoset(space, most);
    const which = `${counted(count, "join-irreducible congruence")}${own ? " among the joins of your pairs" : ""}`;
    const caption =
      count > most
        ? `There are ${which}, and the ${grouped(most)} with the most classes are drawn.`
        : `These ${which} are building blocks. To get any other, combine some of them into the least congruence that contains them. Those that build the selected congruence are coloured.${count > 0 && spansDistributive(poset) ? " The lattice is distributive." : ""}`;
    return { ...poset, caption };
  },
};
