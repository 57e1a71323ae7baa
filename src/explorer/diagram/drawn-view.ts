import { cached, memo } from "../../engine/cached.ts";
import { counted, grouped } from "../../engine/errors.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { filtersAndIdeals, orderBy } from "../../engine/lattices/poset.ts";
import { congruencesIn, type Poset, posetOf } from "../../engine/model/listing.ts";
import { type Setting, settingOf } from "../congruences/setting.ts";
import { wholeOf } from "../congruences/whole.ts";
import { posetRequestOf } from "../dependencies.ts";
import { MAX_DRAWN, MAX_DRAWN_MATCHES, MAX_ELEMENTS_FOR_NUMBERING } from "../limits.ts";
import type { DrawnPoset, PosetRequest, View } from "../views/view.ts";
import { VIEWS } from "../views/views.ts";
import { findMatches, matchingNodes } from "./query.ts";

/** The congruences that a request draws, with all that their diagram is made from. */
export interface DrawnView {
  readonly setting: Setting;
  readonly view: View;
  readonly poset: DrawnPoset;
  /** The whole lattice, for numbering and marks. Absent if it is too large, or if the view need not wait for it. */
  readonly whole?: Poset;
}

/** The members of `poset` that match the query. */
function matchesIn({ setting, poset, whole }: DrawnView, query: PosetRequest["query"]): DrawnPoset {
  const kept = matchingNodes(setting, query, poset, whole);
  if (!kept) return poset;
  if (poset.isUnlisted) {
    const found = findMatches(setting, query, undefined, MAX_DRAWN_MATCHES);
    const caption = `This shows only what the filter finds: ${counted(found.size, "congruence")}${found.complete ? "" : ", and there may be more"}.`;
    return { ...posetOf(congruencesIn(found)), caption };
  }
  const { members, order, orbits } = poset;
  const { filters } = filtersAndIdeals(order);
  return {
    members: kept.map((node) => members[node]),
    order: orderBy(kept.length, (lower, upper) => hasBit(filters[kept[lower]], kept[upper])),

    caption: `This shows only what the filter finds: ${grouped(kept.length)} of ${counted(order.size, orbits ? "orbit" : "congruence")}.`,
    orbits: orbits && {
      sizes: kept.map((node) => orbits.sizes[node]),
      membersOf: (node) => orbits.membersOf(kept[node]),
      nodeOf: (congruence) => kept.indexOf(orbits.nodeOf(congruence)),
    },
  };
}

const drawnViews = cached((setting: Setting) =>
  memo(([request, most]: [PosetRequest, number]): DrawnView => {
    const view = VIEWS[request.view];
    const poset = view.poset(setting, request, most);
    const isSlow = (setting.subject.carrier?.size ?? 0) > MAX_ELEMENTS_FOR_NUMBERING;
    const whole = isSlow && (view.isOfChosen || request.restricted) ? undefined : wholeOf(setting, most);
    const drawn = { setting, view, poset, whole };
    return request.matchesOnly ? { ...drawn, poset: matchesIn(drawn, request.query) } : drawn;
  }, 1),
);

/** `most` is the limit on the number of nodes. */
export function drawnViewOf(request: PosetRequest, most = MAX_DRAWN): DrawnView {
  return drawnViews(settingOf(request))([posetRequestOf(request), most]);
}
