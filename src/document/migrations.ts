// Brings a stored document up to the current format. Files, links and browser storage all come through here.
// Any change to what can be written takes a new step below, and a new file and link in fixtures/.

/**
 * Turns the stored "work" of one version into that of the next. It runs before validation and before defaults
 * are filled in, so it should pass on unchanged whatever it does not recognise.
 */
export type Migration = (stored: Readonly<Record<string, unknown>>) => Record<string, unknown>;

/** The first step leads from version 1 to version 2, and so on. A released step never changes. */
const MIGRATIONS: readonly Migration[] = [
  // Version 2 chooses labels by default. A document of version 1 keeps the numbered names that it had.
  (stored) => ({ labels: "name", ...stored }),
  // Version 3 only adds fields and kinds of subject, which an older app must refuse as newer and not as damaged.
  (stored) => stored,
];

export const VERSION = MIGRATIONS.length + 1;

export function migrate(stored: unknown, version: number, steps = MIGRATIONS): unknown {
  if (typeof stored !== "object" || !stored || Array.isArray(stored)) return stored;
  return steps.slice(Math.max(version - 1, 0)).reduce((work, step) => step(work), { ...stored });
}
