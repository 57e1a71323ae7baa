import type { Part } from "../engine/catalogue/catalogue.ts";
import type { Search } from "../explorer/catalogue/search.ts";
import { newPool } from "./lanes.ts";

const MAX_WORKERS = 4;

/** They last from one search to the next, with the tables that they have found. */
const pool = newPool(MAX_WORKERS);

export interface Findings {
  /** All that the search covers, smallest first. */
  readonly parts: readonly Part[];
  /** The numbers found in each of the first parts, negated where it is the dual that answers. */
  readonly found: readonly Int32Array[];
}

/** Searches the parts after those in `known`. Findings are reported only without gaps, so they never change order. */
export async function searchInPool(
  search: Search,
  known: Findings["found"],
  signal: AbortSignal,
  progress: (findings: Findings) => void,
): Promise<Findings> {
  const parts = await pool.lanes[0].run((service) => service.planSearch(search), signal);
  const found = [...known];
  const early = new Map<number, Int32Array>();

  progress({ parts, found: [...found] });
  await pool.share([...parts.keys()].slice(found.length), async (lane, position) => {
    early.set(position, await lane.run((service) => service.searchPart(search, parts[position]), signal));
    for (let numbers = early.get(found.length); numbers; numbers = early.get(found.length))
      found.push(numbers);
    progress({ parts, found: [...found] });
  });
  return { parts, found };
}

/** Frees the memory of the workers. Stop the search first. */
export const endSearchPool = (): void => pool.end();
