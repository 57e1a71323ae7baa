// An edit may write the same semigroup or algebra another way: with an element renamed, or its generators in another order.
// Elements then have other numbers and other texts, and all that the user made is rewritten to mean what it meant.

import { diagramId } from "../../document/edits.ts";
import type { Work } from "../../document/schema.ts";
import { type Algebra, argumentsAt, type Operation, valueAt } from "../../engine/algebras/algebra.ts";
import { range } from "../../engine/arrays.ts";
import { attempt } from "../../engine/errors.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import type { Definition } from "../../notation/definition.ts";
import { listBlocks, writeBlocks } from "../../notation/members/lists.ts";
import { congruencesOf, settingOf } from "../congruences/setting.ts";
import { type Subject, subjectOf, type TextPair } from "./subject.ts";

const OPPOSITE: Record<Side, Side> = { "two-sided": "two-sided", left: "right", right: "left" };

/** The isomorphism, or if `isDual` the anti-isomorphism, that extends the images of the generators, if there is one. */
function extended(from: Semigroup, to: Semigroup, imageOf: (x: number) => number, isDual: boolean) {
  const { size, generators, right } = from;
  const map = new Int32Array(size).fill(-1);
  const reached = [...new Set([...generators, ...range(size).filter((x) => from.lastLetter[x] < 0)])];
  for (const x of reached) map[x] = imageOf(x);
  if (reached.some((x) => map[x] < 0)) return undefined;
  for (const x of reached) {
    for (const [letter, generator] of generators.entries()) {
      const y = right[x * generators.length + letter];
      const image = isDual ? to.product(map[generator], map[x]) : to.product(map[x], map[generator]);
      if (map[y] < 0) reached.push(y);
      else if (map[y] !== image) return undefined;
      map[y] = image;
    }
  }
  return new Set(map).size === size ? map : undefined;
}

/** The map, if it is an isomorphism that matches the operations in their order. */
function checked(from: Algebra, to: Algebra, imageOf: (x: number) => number) {
  const { size, operations } = from;
  const map = Int32Array.from(range(size), imageOf);
  const isKept = ({ arity, table }: Operation, index: number) => {
    const other = to.operations[index];
    const imagesAt = (cell: number) => argumentsAt(size, arity, cell).map((x) => map[x]);
    return (
      other.arity === arity &&
      table.every((value, cell) => map[value] === valueAt(size, other, imagesAt(cell)))
    );
  };
  const isBijective = !map.includes(-1) && new Set(map).size === size;
  return isBijective && operations.length === to.operations.length && operations.every(isKept)
    ? map
    : undefined;
}

/** An element keeps its text if it can. Failing that, a table's element keeps its row. A transpose is a dual. */
function sameElements(before: Subject, after: Subject) {
  const [from, to] = [before.carrier, after.carrier];
  if (!from || from.size !== to?.size) return undefined;
  const byText = (x: number) =>
    attempt(() => to.indexOf(after.read(before.member(from.element(x)).text))).value ?? -1;
  const areTables = [from, to].every(({ element }) => element(0).kind === "name");
  const mapOf = (imageOf: (x: number) => number, isDual: boolean) => {
    if (before.semigroup && after.semigroup)
      return extended(before.semigroup, after.semigroup, imageOf, isDual);
    return before.algebra && after.algebra && !isDual
      ? checked(before.algebra, after.algebra, imageOf)
      : undefined;
  };
  const ways: [imageOf: (x: number) => number, isDual: boolean][] = [[byText, false]];
  if (areTables || before.algebra) ways.push([(x) => x, false], [byText, true]);
  for (const [imageOf, isDual] of ways) {
    const map = mapOf(imageOf, isDual);
    if (map) return { from, to, map, isDual };
  }
  return undefined;
}

/** The fields of `work` that name elements or congruences, for `definition`. Nothing if that is another semigroup. */
export function carriedOver(work: Work, definition: Definition): Partial<Work> | undefined {
  const [before, after] = [subjectOf(work.definition), subjectOf(definition)];
  const same = sameElements(before, after);
  if (!same) return undefined;
  const { from, to, map, isDual } = same;
  const moved = (element: ReturnType<Subject["read"]>) => to.element(map[from.indexOf(element)]);
  const text = (typed: string) => {
    const element = attempt(() => moved(before.read(typed))).value;
    const isKept = !element || attempt(() => to.indexOf(after.read(typed))).value === to.indexOf(element);
    return isKept ? typed : after.member(element).text;
  };
  const texts = ([a, b]: TextPair): TextPair => [text(a), text(b)];
  const sideOf = (side: Side) => (isDual ? OPPOSITE[side] : side);
  const key = (old: string, side = work.side) => {
    const [congruence] = congruencesOf(settingOf({ ...work, side }), [old]);
    const pairs = congruence?.generatingPairs().map(([a, b]) => [moved(a), moved(b)] as const);
    return pairs
      ? settingOf({ ...work, definition, side: sideOf(side) })
          .space.generated(pairs)
          .key()
      : old;
  };
  const keys = (list: readonly string[]) => list.map((old) => key(old));
  const arrangements = work.arrangements.map(({ diagram, positions }) => {
    const [side, view] = diagram.split(" ") as [Side, string];
    const placed = positions.map(([old, x, y]) => [key(old, side), x, y] as const);
    const placedKeys = placed.map(([own]) => own);
    return { diagram: diagramId(sideOf(side), view, placedKeys), positions: placed };
  });
  const blocks = attempt(() => listBlocks(work.guess)).value ?? [];
  const isGuessKept = blocks.flat().every((item) => text(item) === item);
  const { query, interval, orbit, opened } = work;
  return {
    pairs: work.pairs.map(texts),
    question: texts(work.question),
    guess: isGuessKept ? work.guess : writeBlocks(blocks.map((block) => block.map(text))),
    names: work.names.map((name) => ({ ...name, side: sideOf(name.side), key: key(name.key, name.side) })),
    arrangements,
    opened: opened === undefined ? undefined : map[opened],
    // The dual has these on its other side, which is not the one on screen.
    ...(sideOf(work.side) === work.side && {
      view: work.view,
      selection: keys(work.selection),
      collection: keys(work.collection),
      interval: interval && [key(interval[0]), key(interval[1])],
      orbit: orbit && key(orbit),
      arrows: work.arrows && keys(work.arrows),
      query: query && {
        ...query,
        relates: query.relates && texts(query.relates),
        apart: query.apart && texts(query.apart),
      },
      matchesOnly: work.matchesOnly,
    }),
  };
}
