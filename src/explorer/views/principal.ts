import { counted, grouped } from "../../engine/errors.ts";
import { posetOf } from "../../engine/model/listing.ts";
import { isRestriction, principalsOf } from "../congruences/whole.ts";
import type { View } from "./view.ts";

export const principal: View = {
  names: () => ({ tab: "Principal", title: "Poset of principal # congruences" }),
  isOffered: (can) => can.listElements,
  poset(setting, request, most) {
    const principals = principalsOf(setting, request);
    const whose = isRestriction(setting, request) ? " of your pairs" : "";
    const caption = `${counted(principals.length, "principal congruence")}${whose}${principals.length > most ? `; the ${grouped(most)} with most classes are drawn` : ""}.`;
    return { ...posetOf(principals.slice(0, most)), caption };
  },
};
