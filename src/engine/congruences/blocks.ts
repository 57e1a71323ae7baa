import type { Pair } from "../semigroups/semigroup.ts";

/** Writes an element as the user would, for a message. */
export type Namer = (index: number) => string;

type Blocks = readonly (readonly number[])[];

/** Why `blocks` is not a partition of `points`; undefined if it is. `stray` is said of anything else in a block. */
export function blocksFault(
  points: readonly number[],
  blocks: Blocks,
  name: Namer,
  stray = (named: string) => `The blocks are not a partition: ${named} does not belong.`,
): string | undefined {
  const all = new Set(points);
  const waiting = new Set(points);
  if (blocks.some(({ length }) => length === 0)) return "The blocks are not a partition: one is empty.";
  for (const point of blocks.flat()) {
    if (waiting.delete(point)) continue;
    return all.has(point)
      ? `The blocks are not a partition: ${name(point)} occurs twice.`
      : stray(name(point));
  }
  const [missing] = waiting;
  return missing === undefined ? undefined : `The blocks are not a partition: ${name(missing)} is missing.`;
}

/** The position of each point's block. */
export function numberedBlocks(blocks: Blocks): Map<number, number> {
  return new Map(blocks.flatMap((block, position) => block.map((point) => [point, position])));
}

/** Each block's first member with each other member: by transitivity, these are the pairs to check. */
export const pairsWithin = (blocks: Blocks): Pair[] =>
  blocks.flatMap(([first, ...others]) => others.map((other): Pair => [first, other]));
