// The names of the elements in an editor that draws them.

import { range } from "../../engine/arrays.ts";

/** The first free number if the elements are numbered, and otherwise the first free letter. */
export function unusedName(
  names: readonly string[],
  isNumbered = names.every((name) => /^\d+$/.test(name)),
): string {
  const candidates = range(26).map((k) => (isNumbered ? String(k + 1) : String.fromCharCode(97 + k)));
  return candidates.find((candidate) => !names.includes(candidate)) ?? "new";
}

/** Renames an element. If the name is in use the two are swapped, so a whole header can be typed over. */
export function renaming(names: readonly string[], old: string, name: string): (other: string) => string {
  return (other) => (other === old ? name : other === name && names.includes(name) ? old : other);
}

/** An entry that is no element, and will not become one by typing on. */
export const isStranger = (entry: string, names: readonly string[]) =>
  !names.some((name) => name.startsWith(entry));
