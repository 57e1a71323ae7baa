import { range } from "../arrays.ts";
import { bitCountOf, lowestBit } from "../lattices/bits.ts";
import { MAX_MAP_CELLS, MAX_MAPS } from "./limits.ts";
import { MapTables, SCRAMBLE, type Table } from "./map-tables.ts";
import type { RightCongruence } from "./right-congruence.ts";
import { NONE } from "./word-graph.ts";

/** A letter's maps as far as they are known to be possible: pairs of a word's number and its bits, which are not 0. */
interface Domain {
  readonly entries: Int32Array;
  end: number;
}

/** Cuts a letter's domain down by one constraint, once the constraint's other letters have their maps. */
interface Filter {
  readonly table: Table;
  readonly others: readonly number[];
  readonly source: Domain;
  readonly result: Domain;
}

/** A letter whose maps are tried in turn. `bits` are the untried ones of the entry at `place`. */
interface Level {
  readonly letter: number;
  readonly domain: Domain;
  readonly filters: readonly Filter[];
  place: number;
  bits: number;
}

/** An order of the letters. */
interface Schedule {
  /** The filters that need no other letter. */
  readonly first: readonly Filter[];
  readonly levels: readonly Level[];
  /** The domains of the letters on which no later one depends. */
  readonly counted: readonly Domain[];
}

const STEPS_BETWEEN_PAUSES = 2 ** 16;

/** In all the schedules that are kept. */
const MAX_KEPT_FILTERS = 2 ** 15;

/**
 * Counts the ways to finish a graph that has all its nodes, a whole letter at a time. Each choice of a map cuts down
 * the domains of the later letters. A letter on which no later one depends is not chosen: its domain is counted.
 */
export class MapCounter {
  isRunning = false;
  /** Grows with the work done. */
  steps = 0;
  private readonly constraintsOf: number[][];
  /** By letter, and then by constraint. */
  private readonly firstDomains: Domain[];
  private readonly results: Domain[];
  /** By letter: its number of missing edges, and its chosen map. */
  private readonly missing: number[];
  private readonly maps: Int32Array;
  /** Room for the maps of one letter, less the least of them. */
  private readonly offsets: Int32Array;
  private readonly schedules = new Map<string, Schedule>();
  private schedule: Schedule = { first: [], levels: [], counted: [] };
  private depth = 0;

  constructor(
    private readonly letterCount: number,
    private readonly tables: MapTables,
    shared?: SharedArrayBuffer,
  ) {
    tables.allocate(shared);
    const newDomain = (): Domain => ({ entries: new Int32Array(2 * tables.wordCount), end: 0 });
    this.maps = new Int32Array(letterCount);
    this.offsets = new Int32Array(tables.mapCount);
    this.missing = range(letterCount);
    this.firstDomains = range(letterCount).map(newDomain);
    this.results = tables.constraints.map(newDomain);
    this.constraintsOf = range(letterCount).map(() => []);
    for (const [constraint, { letters }] of tables.constraints.entries())
      for (const letter of letters) this.constraintsOf[letter].push(constraint);
  }

  /** `cells` are those of a `GrowingGraph`. */
  start(cells: Int32Array): void {
    const { schedules, missing } = this;
    for (let letter = 0; letter < this.letterCount; letter++)
      missing[letter] = this.loadDomain(cells, letter);
    const key = String.fromCharCode(...missing);
    if (schedules.size * this.results.length > MAX_KEPT_FILTERS) schedules.clear();
    this.schedule = schedules.get(key) ?? this.newSchedule();
    schedules.set(key, this.schedule);
    this.depth = -1;
    if (this.passes(this.schedule.first)) this.descend();
    this.isRunning = true;
  }

  /** Lists the maps that have the letter's edges. Gives the number of its missing edges. */
  private loadDomain(cells: Int32Array, letter: number): number {
    const { firstTarget, imageCount, nodeCount } = this.tables;
    const { offsets } = this;
    const width = 2 * this.letterCount;
    let least = 0;
    let size = 1;
    let missing = 0;
    for (let node = 0, unit = 1; node < nodeCount; node++, unit *= imageCount) {
      const target = cells[node * width + 2 * letter];
      if (target !== NONE) least += unit * (((target / width) | 0) - firstTarget);
      else {
        for (let k = size; k < size * imageCount; k++) offsets[k] = offsets[k - size] + unit;
        size *= imageCount;
        missing++;
      }
    }
    const { entries } = this.firstDomains[letter];
    let end = 0;
    for (let k = 0; k < size; k++) {
      const map = least + offsets[k];
      if (end > 0 && entries[end - 2] === map >> 5) entries[end - 1] |= 1 << map;
      else {
        entries[end++] = map >> 5;
        entries[end++] = 1 << map;
      }
    }
    this.firstDomains[letter].end = end;
    this.steps += size;
    return missing;
  }

  /** Complete letters come first. Then come those most tied to earlier ones, and of these the least free. */
  private newSchedule(): Schedule {
    const { constraints, nodeCount } = this.tables;
    const domains = [...this.firstDomains];
    const freedom = this.missing.map((count) => (count === 0 ? -Infinity : count));
    const unplaced = constraints.map(({ letters }) => letters.length);
    const waiting = new Set(range(this.letterCount));
    const filtersAmong = (some: readonly number[]) =>
      some
        .filter((constraint) => unplaced[constraint] === 1)
        .map((constraint): Filter => {
          const { letters, tables } = constraints[constraint];
          const position = letters.findIndex((letter) => waiting.has(letter));
          const letter = letters[position];
          const source = domains[letter];
          domains[letter] = this.results[constraint];
          freedom[letter] -= letters.length > 1 ? nodeCount : 1;
          return {
            table: tables[position],
            others: letters.toSpliced(position, 1),
            source,
            result: domains[letter],
          };
        });
    const first = filtersAmong(range(constraints.length));
    const [levels, counted]: [Level[], Domain[]] = [[], []];
    while (waiting.size > 0) {
      let letter = -1;
      for (const other of waiting) if (letter < 0 || freedom[other] < freedom[letter]) letter = other;
      waiting.delete(letter);
      const open = this.constraintsOf[letter].filter((constraint) => --unplaced[constraint] > 0);
      if (open.length === 0) counted.push(domains[letter]);
      else levels.push({ letter, domain: domains[letter], filters: filtersAmong(open), place: 0, bits: 0 });
    }
    return { first, levels, counted };
  }

  private descend(): void {
    const level = this.schedule.levels.at(++this.depth);
    if (!level) return;
    level.place = -2;
    level.bits = 0;
  }

  /** Goes on for a while, and gives the number of ways found in that time. */
  run(): number {
    const { maps } = this;
    const { levels } = this.schedule;
    const pause = this.steps + STEPS_BETWEEN_PAUSES;
    let ways = 0;
    if (levels.length === 0 && this.depth-- === 0) ways = this.product();
    while (this.depth >= 0 && this.steps < pause) {
      const level = levels[this.depth];
      const { entries, end } = level.domain;
      if (level.bits === 0) {
        level.place += 2;
        if (level.place === end) {
          this.depth--;
          continue;
        }
        level.bits = entries[level.place + 1];
      }
      const bit = lowestBit(level.bits);
      maps[level.letter] = 32 * entries[level.place] + bit;
      level.bits ^= 1 << bit;
      this.steps++;
      if (!this.passes(level.filters)) continue;
      if (this.depth + 1 === levels.length) ways += this.product();
      else this.descend();
    }
    this.isRunning = this.depth >= 0;
    return ways;
  }

  /** Applies the filters. False if one leaves nothing. */
  private passes(filters: readonly Filter[]): boolean {
    const { tables, maps } = this;
    const { cells, mapCount, wordCount } = tables;
    for (let index = 0; index < filters.length; index++) {
      const { table, others, source, result } = filters[index];
      let key = 0;
      for (let k = 0; k < others.length; k++) key = key * mapCount + maps[others[k]];
      const row = table.start + key * wordCount;
      const from = source.entries;
      const to = result.entries;
      let end = 0;
      for (let place = 0, last = source.end; place < last; place += 2) {
        const word = from[place];
        const bits = from[place + 1] & ((cells[row + word] || tables.find(table, key, word)) ^ SCRAMBLE);
        to[end] = word;
        to[end + 1] = bits;
        // With no branch: the next entry overwrites an empty one.
        end += ((bits | -bits) >>> 31) << 1;
      }
      this.steps += source.end >> 1;
      result.end = end;
      if (end === 0) return false;
    }
    return true;
  }

  private product(): number {
    const { counted } = this.schedule;
    let product = 1;
    for (let index = 0; index < counted.length; index++) {
      const { entries, end } = counted[index];
      let size = 0;
      for (let place = 1; place < end; place += 2) size += bitCountOf(entries[place]);
      product *= size;
    }
    return product;
  }
}

/** A search must have taken so many steps before the tables are even planned. */
const MIN_STEPS = 2 ** 14;

/** Only some cells are ever needed, so the tables are made once the search has cost this part of them all. */
const PART_OF_COST = 1 / 16;

/** Gives a counter once a search has taken enough steps for its tables to pay, if they are small enough. */
export function mapCounterWhenDue(
  congruence: RightCongruence,
  nodeCount: number,
  shared?: SharedArrayBuffer,
): (steps: number) => MapCounter | undefined {
  const { letterCount, monoid } = congruence;
  // With two letters, few maps of the first would be looked up twice.
  const mayPay = letterCount > 2 && (monoid ? nodeCount : nodeCount - 1) ** nodeCount <= MAX_MAPS;
  let due = mayPay ? MIN_STEPS : Infinity;
  let tables: MapTables | undefined;
  return (steps) => {
    if (steps < due) return undefined;
    tables ??= new MapTables(congruence, nodeCount);
    const isSmall = tables.cellCount + 2 * tables.wordCount * tables.constraints.length <= MAX_MAP_CELLS;
    due = isSmall ? PART_OF_COST * tables.cost : Infinity;
    return steps < due ? undefined : new MapCounter(letterCount, tables, shared);
  };
}
