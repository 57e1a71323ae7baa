import type { ListedClass } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { classesOf, type Partition } from "../../engine/congruences/partition.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { type Member, memberAt } from "../semigroup/subject.ts";
import { colourOf, marksOf } from "./colouring.ts";

const CLASSES_A_PAGE = 20;
const MEMBERS_A_CLASS = 12;
const MEMBERS_A_PAGE = 120;
/** With more elements, a figure of the whole list is far past reading. */
const MAX_WHOLE_LIST = 1000;

/** Which page of the classes is read, or with `opened`, which page of the members of that class. */
export interface Page {
  readonly number: number;
  readonly opened?: number;
  /** For a figure, which has no pages to turn: all of them at once, unless they are too many. */
  readonly isWhole?: boolean;
}

export interface ClassList {
  readonly kind: "classes";
  readonly page: Page;
  readonly pageCount: number;
  readonly classes: readonly ListedClass<Member>[];
}

/** The largest first, since those are what the congruence does. */
const bySize = cached((partition: Partition) => {
  const classes = classesOf(partition);
  return { classes, order: range(classes.length).sort((x, y) => classes[y].length - classes[x].length) };
});

export function classListOf(recipe: Recipe, partition: Partition, wanted: Page): ClassList {
  const { classes, order } = bySize(partition);
  const opened = wanted.opened !== undefined && wanted.opened < classes.length ? wanted.opened : undefined;
  const pageCount = Math.ceil(
    opened === undefined ? classes.length / CLASSES_A_PAGE : classes[opened].length / MEMBERS_A_PAGE,
  );
  const number = Math.max(0, Math.min(wanted.number, pageCount - 1));
  const row = (label: number, start: number, count: number) => ({
    number: label + 1,
    tag: marksOf(recipe)(label),
    colour: colourOf(partition, label),
    size: classes[label].length,
    members: classes[label].slice(start, start + count).map((x) => memberAt(recipe, x)),
  });
  if (wanted.isWhole && opened === undefined && partition.lookup.length <= MAX_WHOLE_LIST) {
    const all = order.map((label) => row(label, 0, Infinity));
    return { kind: "classes", page: { number: 0 }, pageCount: 1, classes: all };
  }
  const room = partition.lookup.length <= MEMBERS_A_PAGE ? MEMBERS_A_PAGE : MEMBERS_A_CLASS;
  const rows =
    opened === undefined
      ? order
          .slice(number * CLASSES_A_PAGE, (number + 1) * CLASSES_A_PAGE)
          .map((label) => row(label, 0, room))
      : [row(opened, number * MEMBERS_A_PAGE, MEMBERS_A_PAGE)];
  return { kind: "classes", page: { number, opened }, pageCount, classes: rows };
}
