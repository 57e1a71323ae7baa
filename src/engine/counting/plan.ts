import { range, totalOf } from "../arrays.ts";
import { unless } from "../errors.ts";
import type { Irreducibles } from "../lattices/irreducibles.ts";
import { type Share, searchCongruences } from "../lattices/search.ts";
import { UndoablePartition } from "../lattices/undoable-partition.ts";
import { countLowIndex, cutLowIndex, piecesWanted } from "../presentations/low-index.ts";
import { type Case, casesOf, loadCase, subcasesOf } from "./cases.ts";
import type { Count } from "./count.ts";
import type { Memory } from "./remembered.ts";
import { residualOf, rootOf } from "./residual.ts";
import { StructureCounter } from "./structure.ts";

/** A count in pieces, whose counts add up to it. Plain data. */
export interface Plan {
  readonly count: Count;
  readonly size: number;
  /** The pieces of a count by structure. Those of a search are its shares. */
  readonly cases: readonly Case[];
  /** About how many subtrees the shares of a low-index search are made of. */
  readonly subtreeCount?: number;
}

/** Sees a lower bound now and then. */
type BoundListener = (atLeast: bigint) => void;

/** What the threads of one count remember, together. */
export const MAX_REMEMBERED_BYTES = 2 ** 27;

/** Cases differ widely in size, so a part needs many. */
const MIN_CASES = 256;
const MIN_CASES_PER_PART = 64;
const MAX_CASES = 2 ** 17;

/** Enough pieces to show progress by. */
export const MIN_WATCHED_PIECES = 256;

/** The shares of a search are even, and each has a fixed cost. */
const MIN_SHARES_PER_PART = 16;

/**
 * Cuts a count for `partCount` parts, and into at least `fewest` pieces if it is long. The pieces depend on
 * nothing else, so parts that run on different machines fit together.
 */
export function planOf(count: Count, partCount: number, fewest: number): Plan {
  if (count.kind === "found") return { count, size: 1, cases: [] };
  if (count.kind === "bounded") {
    const size = Math.max(fewest, partCount > 1 ? partCount * MIN_SHARES_PER_PART : 1);
    return { count, size, cases: [], subtreeCount: count.irreducibles ? undefined : piecesWanted(size) };
  }
  const wanted = Math.min(Math.max(MIN_CASES, fewest, partCount * MIN_CASES_PER_PART), MAX_CASES);
  const cases = casesOf(count.irreducibles, count.symmetries, wanted);
  return { count, size: cases.length, cases };
}

/**
 * The pieces of a part. They are dealt in order of size, back and forth, and then put in an order that follows no
 * trend, so that the time of the first few tells that of the rest.
 */
export function piecesOf({ size }: Plan, { index, of }: Share): number[] {
  const scattered = (piece: number) => (Math.floor(piece / of + 1) * 0.6180339887498949) % 1;
  return range(Math.ceil(size / of))
    .map((round) => round * of + (round % 2 === 0 ? index : of - 1 - index))
    .filter((piece) => piece < size)
    .sort((first, second) => scattered(first) - scattered(second));
}

/** A symmetric case is divided further once it has taken as long as so many set-ups. */
const MAX_SET_UPS = 40;

class Overrun extends Error {}

function caseCounter(
  irreducibles: Irreducibles,
  memory: Memory,
): (whole: Case, progress?: BoundListener) => bigint {
  const root = rootOf(irreducibles);
  const counter = new StructureCounter(root, memory);
  const partition = new UndoablePartition(irreducibles);
  return (whole, progress) => {
    let [total, proven] = [0n, 0n];
    const waiting = [whole];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { weight, excluded, symmetries } = next;
      const lastWork = symmetries.length > 1 ? counter.reducer.work + MAX_SET_UPS * root.length : Infinity;
      loadCase(partition, next);
      const factors = counter.factorsOf(residualOf(irreducibles, partition.labels, excluded));
      const watch = (atLeast: bigint) => {
        if (total + weight * atLeast > proven) proven = total + weight * atLeast;
        progress?.(proven);
        if (counter.reducer.work > lastWork) throw new Overrun();
      };
      const count = unless(Overrun, () => counter.count(factors, watch));
      if (count === undefined) waiting.push(...subcasesOf(irreducibles, next));
      else total += weight * count;
    }
    return total;
  };
}

/**
 * Counts pieces on this thread, and keeps what it learns from one for the next in `memory`. If it `prepares`, it does
 * at once what its first piece would otherwise wait for.
 */
export function pieceCounter(
  plan: Plan,
  memory: Memory,
  prepares = false,
): (piece: number, progress?: BoundListener) => bigint {
  const { count, size, cases } = plan;
  if (count.kind === "structure") {
    const countCase = caseCounter(count.irreducibles, memory);
    return (piece, progress) => countCase(cases[piece], progress);
  }
  if (count.kind === "found") return () => count.total;
  const { irreducibles } = count;
  const query = typeof memory === "number" ? count.query : { ...count.query, shared: memory };
  if (prepares && !irreducibles) cutLowIndex(query, size);
  const total = (counts: Float64Array | number[]) =>
    BigInt(totalOf(counts.slice(0, query.maximumClasses + 1)));
  return (index, progress) => {
    const options = {
      share: size > 1 ? { index, of: size } : undefined,
      progress: progress && ((counts: Float64Array) => progress(total(counts))),
    };
    return total(irreducibles ? searchCongruences(irreducibles, options) : countLowIndex(query, options));
  };
}

/** How far a count has got. Of its pieces, `done` are finished. */
export interface Standing {
  readonly atLeast: bigint;
  readonly done: number;
  readonly of: number;
}

export const WHOLE: Share = { index: 0, of: 1 };

/** Counts one part, or all, on this thread. `fewest` is as in `planOf`. */
export function countPart(
  count: Count,
  part = WHOLE,
  {
    fewest = 1,
    bytes = MAX_REMEMBERED_BYTES,
    watch,
  }: { fewest?: number; bytes?: number; watch?: Watch } = {},
): bigint {
  const plan = planOf(count, part.of, fewest);
  const pieces = piecesOf(plan, part);
  const countPiece = pieceCounter(plan, bytes);
  let total = 0n;
  for (const [done, piece] of pieces.entries()) {
    const progress = watch && ((more: bigint) => watch({ atLeast: total + more, done, of: pieces.length }));
    progress?.(0n);
    total += countPiece(piece, progress);
  }
  return total;
}

export type Watch = (standing: Standing) => void;
