import { grouped, LimitError, limitCheck } from "../engine/errors.ts";
import { MAX_LENGTH, MAX_LIVE_CELLS, MAX_NESTING, MAX_STATEMENT_STEPS } from "./limits.ts";
import type { Value } from "./values/value.ts";

// Statements run one at a time and never pause, so one account serves every session.
let steps = 0;
let uncountedCells = 0;

/** What the running statement can reach: the variables, and results that are still being put together. */
const roots: Value[] = [];

export function beginStatement(variables: Value): void {
  steps = 0;
  roots.splice(0, roots.length, variables);
}

export const stepsTaken = () => steps;

export function spend(count = 1): void {
  steps += count;
  if (steps <= MAX_STATEMENT_STEPS) return;
  throw new LimitError(
    `This statement takes more than ${grouped(MAX_STATEMENT_STEPS)} steps, the limit for one statement. Split the work among several statements.`,
  );
}

/** Counts `value` as reachable until `release`. An error ends the statement, so it needs no release. */
export function hold<Held extends Value>(value: Held): Held {
  roots.push(value);
  return value;
}

export function release<Result>(result: Result): Result {
  roots.pop();
  return result;
}

const OBJECT_CELLS = 8;

export function cellsOf(value: Value): number {
  if (typeof value === "bigint") return value.toString(16).length / 16 + 2;
  if (typeof value !== "object") return 0;
  return OBJECT_CELLS + (Array.isArray(value) ? value.length : (value.cells?.() ?? 0));
}

function exceedsMemory(): boolean {
  const seen = new Set(roots);
  let cells = 0;
  for (const value of seen) {
    cells += cellsOf(value);
    if (cells + OBJECT_CELLS * seen.size > MAX_LIVE_CELLS) return true;
    if (typeof value !== "object") continue;
    for (const part of Array.isArray(value) ? value : (value.parts?.() ?? [])) {
      if (typeof part === "object") seen.add(part);
      else if (typeof part === "bigint") cells += cellsOf(part);
    }
  }
  return cells > MAX_LIVE_CELLS;
}

/** Most new values are soon garbage, so only what is still reachable is held against the limit. */
export function allocate(cells: number): void {
  spend(cells / 16);
  uncountedCells += cells;
  if (uncountedCells < MAX_LIVE_CELLS / 2) return;
  uncountedCells = 0;
  if (exceedsMemory()) throw memoryLimit();
}

const memoryLimit = () =>
  new LimitError(
    `This needs more than ${grouped((8 * MAX_LIVE_CELLS) / 1e6)} MB, the limit for all the values in use. Count instead of listing, or use Unbind to forget large variables.`,
  );

/** Refuses a list that is known to be too large before it is made. It has `count` values, with `entries` entries in all. */
export function checkRoom(count: number, entries: number): void {
  checkLength(count);
  if ((OBJECT_CELLS + 1) * count + entries > MAX_LIVE_CELLS) throw memoryLimit();
}

export const checkLength = limitCheck(
  MAX_LENGTH,
  `This needs more than ${grouped(MAX_LENGTH)} entries, the limit for a list or a string. Use a loop instead of making the whole list.`,
);

export const checkNesting = limitCheck(
  MAX_NESTING,
  `This value either contains itself or is nested more than ${grouped(MAX_NESTING)} deep, the limit for lists inside lists. You can still use its entries.`,
);
