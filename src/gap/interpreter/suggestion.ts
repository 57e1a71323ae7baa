import { range } from "../../engine/arrays.ts";

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(first: string, second: string): number {
  const rows = [range(second.length + 1)];
  for (let i = 1; i <= first.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= second.length; j++) {
      const isSwap = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + Number(first[i - 1] !== second[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[first.length][second.length];
}

const MAX_NAME_LENGTH = 60;

const initialsOf = (name: string) => name.slice(1).replace(/[^A-Z\d]/g, "");

/** How far a name is from being a slip for `candidate`, or Infinity if it is more likely another name altogether. */
function slipDistance(name: string, candidate: string): number {
  const [x, y] = [name.toLowerCase(), candidate.slice(0, MAX_NAME_LENGTH).toLowerCase()];
  if (x === y) return 0;
  // Cut short within a word.
  if (x.length > 4 && y.startsWith(x) && /[a-z]/.test(candidate[x.length])) return 2 + y.length / 100;
  const most = x.length < 4 ? 0 : x.length < 8 || x[0] !== y[0] ? 1 : 2;
  // Other capitals make other words: IsLTrivial is no slip for IsRTrivial.
  const hasOtherWords = /^[A-Z]/.test(name) && initialsOf(name) !== initialsOf(candidate);
  const distance = hasOtherWords || Math.abs(x.length - y.length) > most ? Infinity : editDistance(x, y);
  return distance <= most ? distance : Infinity;
}

/** Says that a name has no value, and which known name it may be a slip for. */
export function unknownName(name: string, known: Iterable<string>, isCalled: boolean): string {
  const wanted = name.slice(0, MAX_NAME_LENGTH);
  let best = { name: "", distance: Infinity };
  for (const candidate of known) {
    const distance = slipDistance(wanted, candidate);
    if (distance < best.distance) best = { name: candidate, distance };
  }
  const fact = isCalled ? `Unknown function ${wanted}` : `The variable ${wanted} has no value`;
  if (best.name) return `${fact}; did you mean ${best.name}?`;
  return isCalled && /^[A-Z]/.test(wanted)
    ? `${fact}: the console has only some of GAP's functions. They are listed in the manual's page on the console, under Help.`
    : `${fact}.`;
}
