import { ELLIPSIS, EMPTY_SET, inBraces, joinLabels } from "../../diagram/labels/compose.ts";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { classesOf } from "../../engine/congruences/partition.ts";
import type { Element } from "../../engine/elements/element.ts";
import type { Congruence, ElementPair } from "../../engine/model/congruence.ts";
import type { Setting } from "./setting.ts";

/** Characters in the label of a node, past which it is cut short. */
const MAX_LABEL_LENGTH = 44;

/** As many of `items` as fit in `room` characters, and at least one. */
export function listLabel<Item>(
  items: readonly Item[],
  label: (item: Item) => Label,
  [tex, text] = [",", ", "],
  room = MAX_LABEL_LENGTH,
): Label {
  const labels: Label[] = [];
  let length = 0;
  for (const item of items) {
    const next = label(item);
    length += next.text.length + 1;
    const fits = length <= room || labels.length === 0;
    labels.push(fits ? next : ELLIPSIS);
    if (!fits) break;
  }
  // A list that is longer than a node's may be set in a narrow panel.
  return joinLabels(labels, room > MAX_LABEL_LENGTH && tex === "," ? ",\\allowbreak " : tex, text);
}

export const inline = (element: Element) => elementLabel(element, "inline");

export function setLabel<Item>(
  items: readonly Item[],
  label: (item: Item) => Label,
  room = MAX_LABEL_LENGTH,
): Label {
  return items.length === 0 ? EMPTY_SET : inBraces(listLabel(items, label, undefined, room));
}

export function pairsLabel(pairs: readonly ElementPair[]): Label {
  return listLabel(pairs, (pair) => joinLabels(pair.map(inline), "\\sim ", " ~ "), [",\\;", ", "]);
}

/** Elements of a semigroup whose classes, or their sizes, are short enough for a label. */
export const MAX_SPELLED_OUT = 8;

/** Characters in the name of an element that is short enough to be written even when it is alone in its class. */
const MAX_SHORT_NAME = 3;

/** The length of the longest name of an element, where there are few enough to spell out. */
const longestName = cached(({ subject: { carrier } }: Setting) =>
  carrier && carrier.size <= MAX_SPELLED_OUT
    ? Math.max(...range(carrier.size).map((x) => [...inline(carrier.element(x)).text].length))
    : Infinity,
);

/** With many elements or long names, a partition's label leaves out the classes of one element. */
export const spellsOutClasses = (setting: Setting): boolean => longestName(setting) <= MAX_SHORT_NAME;

/** "a,b | c", with commas since "ab" is a product. It lists the elements. */
export function partitionLabel(setting: Setting, congruence: Congruence): Label {
  const partition = congruence.partition();
  const block = (members: number[]) =>
    listLabel(members, (x) => inline(partition.semigroup.element(x)), [",", ","]);
  const blocks = classesOf(partition).filter(({ length }) => length > 1 || spellsOutClasses(setting));
  return listLabel(blocks, block, longestName(setting) === 1 ? ["\\,|\\,", " | "] : ["\\mid ", " | "]);
}
