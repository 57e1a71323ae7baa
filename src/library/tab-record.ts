// What a tab needs to carry on after a reload: its undo history, of which one step is on screen, and its console.
import { checkVersion, restore } from "../document/codec.ts";
import { VERSION } from "../document/migrations.ts";
import type { Work } from "../document/schema.ts";
import type { Filed, Filing } from "../workspace/filing.ts";
import type { Timeline } from "../workspace/history.ts";

/** Steps that are stored on each side of the present one. */
export const MAX_STORED_STEPS = 60;

export interface Tab extends Timeline {
  /** Changes that have not reached the library. */
  readonly unfiled: readonly Filed[];
  /** Long work was under way, or had been stopped. */
  readonly unfinished: boolean;
  readonly isConsoleOpen: boolean;
  /** The console reads and checks this itself, once it is loaded. */
  readonly console: unknown;
}

export type SavedTab = Tab & { readonly savedAt: number };

/** The places in `values` of a step's filing, of each field of its work, and of each step of its lesson. */
type StoredStep = readonly [
  filing: number,
  fields: Readonly<Record<string, number>>,
  lesson?: { readonly place: number; readonly steps: readonly number[] },
];

/** Steps share most of their fields, so each value is stored once, however large and however many steps have it. */
export interface TabRecord extends Omit<SavedTab, "steps" | "unfiled"> {
  readonly version: number;
  readonly values: readonly unknown[];
  readonly steps: readonly StoredStep[];
  readonly unfiled: readonly StoredStep[];
}

export function recordOf(tab: Tab, reach = MAX_STORED_STEPS): TabRecord {
  const places = new Map<unknown, number>();
  const placeOf = (value: unknown) => places.get(value) ?? places.set(value, places.size).size - 1;
  const stored = ({ work: { lesson, ...rest }, filing }: Filed): StoredStep => {
    const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
    return [
      placeOf(filing),
      Object.fromEntries(fields.map(([field, value]) => [field, placeOf(value)])),
      lesson && { ...lesson, steps: lesson.steps.map(placeOf) },
    ];
  };
  const first = Math.max(0, tab.present - reach);
  const steps = tab.steps.slice(first, tab.present + reach + 1).map(stored);
  const unfiled = tab.unfiled.map(stored);
  const values = [...places.keys()];
  return {
    ...tab,
    version: VERSION,
    savedAt: Date.now(),
    values,
    steps,
    present: tab.present - first,
    unfiled,
  };
}

/** Throws if the record is damaged or from a newer version. */
export function tabOf(record: TabRecord): SavedTab {
  const { version, values } = record;
  const read = ([filing, places, lesson]: StoredStep): Filed => {
    const fields = Object.fromEntries(Object.entries(places).map(([field, place]) => [field, values[place]]));
    if (lesson) fields.lesson = { ...lesson, steps: lesson.steps.map((place) => values[place]) };
    // Restoring makes copies. The originals are shared between steps, so Undo computes again only what it changes.
    const work = version === VERSION ? (fields as Work) : restore(fields, version, "stored work");
    return { work, filing: values[filing] as Filing };
  };
  const tab = { ...record, steps: record.steps.map(read), unfiled: record.unfiled.map(read) };
  // This version wrote them all, so one step is checked. To check each step of a large lesson would take a second.
  checkVersion(version, "stored work");
  restore(tab.steps[tab.present].work, VERSION, "stored work");
  return tab;
}
