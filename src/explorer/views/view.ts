import type { SceneEdge } from "../../diagram/scene.ts";
import { counted } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { type Found, type Poset, posetOf } from "../../engine/model/listing.ts";
import type { Setting } from "../congruences/setting.ts";
import type { Inputs } from "../dependencies.ts";
import type { Capabilities } from "../semigroup/subject.ts";

export type PosetRequest = Inputs<"poset">;

/** The congruences that a diagram shows. */
export interface DrawnPoset extends Poset {
  /** Says on screen which congruences these are. */
  readonly caption: string;
  /** They are all the congruences that there are. */
  readonly isEverything?: boolean;
  /** They are a lattice under the meet and join of congruences. */
  readonly isLattice?: boolean;
  /** There are too many to list, so it has no members and is seen only through the focus. */
  readonly isUnlisted?: boolean;
  /** Where the members stand for orbits. A member of the opened orbit has no size. */
  readonly orbits?: {
    readonly sizes: readonly (number | undefined)[];
    membersOf(node: number): Found;
    nodeOf(congruence: Congruence): number;
  };
}

/** A way to draw the congruences. All that is known about a view is in its record. */
export interface View {
  /** Its name on the tab and in the title of a figure, where # stands for the side. */
  names(can: Capabilities): { tab: string; title: string };
  isOffered(can: Capabilities): boolean;
  /** It draws congruences that the user chose, so it is offered only then, and needs no list of all of them. */
  readonly isOfChosen?: boolean;
  /** It is not offered while the lattice is cut down to the joins of the user's pairs. */
  readonly needsEverything?: boolean;
  /** It sums up a lattice in fewer nodes, so it can stand in for one that is too large. */
  readonly isSummary?: boolean;
  /** A node stands for several congruences, so it cannot carry the letter of one of them. */
  readonly hasSharedNodes?: boolean;
  /** In a narrow pane its tab shows only the first word. */
  readonly hasLongTab?: boolean;
  /** Pressing a node joins it to the selection. */
  readonly joinsOnPress?: boolean;
  /** `most` is the limit on the number of nodes. */
  poset(setting: Setting, request: PosetRequest, most: number): DrawnPoset;
  /** Whether a node is lit, where the view lights others beside the selection. */
  isLit?(poset: DrawnPoset, node: number, selected: Congruence | undefined): boolean;
  /** For a view that has arrows in place of covers: the arrows among `members`, and what is said of them. */
  arrows?(setting: Setting, request: Inputs<"diagram">, members: readonly Congruence[]): Arrows;
}

export interface Arrows {
  readonly edges: readonly SceneEdge[];
  readonly caption: string;
  /** What each colour of arrow stands for. */
  readonly colours: readonly { readonly congruence: Congruence; readonly isDrawn: boolean }[];
}

/** `caption` has # for their number. */
export function captionedPoset(
  congruences: readonly Congruence[],
  caption: string,
  isLattice?: boolean,
): DrawnPoset {
  const poset = posetOf(congruences);
  return { ...poset, isLattice, caption: caption.replace("#", counted(poset.order.size, "congruence")) };
}
