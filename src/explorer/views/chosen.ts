import { joinsOf } from "../../engine/model/listing.ts";
import { congruencesOf } from "../congruences/setting.ts";
import { captionedPoset, type View } from "./view.ts";

export const chosen: View = {
  names: () => ({ tab: "Chosen", title: "Poset of # congruences" }),
  isOffered: () => true,
  isOfChosen: true,
  poset: (setting, { collection }) =>
    captionedPoset(
      congruencesOf(setting, collection),
      "This shows the # that you chose, ordered by inclusion.",
    ),
};

export const joinsOfChosen: View = {
  ...chosen,
  names: () => ({ tab: "Their joins", title: "Join semilattice of # congruences" }),
  poset: (setting, { collection }, most) =>
    captionedPoset(
      joinsOf(congruencesOf(setting, collection), most),
      "This shows all the joins of the congruences that you chose: #.",
    ),
};
