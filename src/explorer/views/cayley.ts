import type { SceneEdge } from "../../diagram/scene.ts";
import { counted, grouped } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { principalsOf } from "../congruences/whole.ts";
import { MAX_ARROWS, MAX_LEGIBLE_ARROWS } from "../limits.ts";
import { lattice } from "./lattice.ts";
import type { View } from "./view.ts";

/** Principal congruences that get a switch. */
const MAX_SWITCHES = 200;

/** The arrows ρ → ρ ∨ π of one principal congruence π that stay among `members`. */
function arrowsOf(
  members: readonly Congruence[],
  principal: Congruence,
  loops: boolean,
): Omit<SceneEdge, "colour">[] {
  return members.flatMap((member, from) => {
    if (member.contains(principal)) return loops ? [{ from, to: from }] : [];
    const join = member.join(principal);
    const classCount = join.classCount();
    const to = members.findIndex((other) => other.classCount() === classCount && other.contains(join));
    return to < 0 ? [] : [{ from, to }];
  });
}

export const cayley: View = {
  names: () => ({ tab: "Cayley digraph", title: "Cayley digraph of # congruences" }),
  isOffered: (can) => can.listElements,
  hasLongTab: true,
  poset: lattice.poset,
  /** Those of the principal congruences that the user chose, or without a choice of as many as stay legible. */
  arrows(setting, request, members) {
    const { arrows: chosen, loops } = request;
    const all = principalsOf(setting, request);
    const colours = all.slice(0, MAX_SWITCHES).map((congruence) => ({ congruence, isDrawn: false }));
    const edges: SceneEdge[] = [];
    let [moving, drawn] = [0, 0];
    for (const [colour, { congruence }] of colours.entries()) {
      if (chosen && !chosen.includes(congruence.key())) continue;
      const arrows = arrowsOf(members, congruence, loops);
      moving += arrows.filter(({ from, to }) => from !== to).length;
      if (drawn > 0 && moving > (chosen ? MAX_ARROWS : MAX_LEGIBLE_ARROWS)) break;
      edges.push(...arrows.map((arrow) => ({ ...arrow, colour })));
      colours[colour].isDrawn = true;
      drawn++;
    }
    const left =
      drawn < all.length
        ? ` Of ${counted(all.length, "colour")}, ${grouped(drawn)} ${drawn === 1 ? "is" : "are"} drawn.`
        : "";
    const caption = `Each colour adds one pair of elements. Its arrow leads from a congruence to the least larger one that relates this pair.${left}`;
    return { edges, colours, caption };
  },
};
