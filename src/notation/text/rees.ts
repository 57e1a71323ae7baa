import { greatest } from "../../engine/arrays.ts";
import { imagesToDegree, permutation } from "../../engine/elements/transformation.ts";
import { at, counted, InputError, LimitError } from "../../engine/errors.ts";
import type { ReesMatrix } from "../../engine/semigroups/recipe.ts";
import { gluedRuns } from "./element-list.ts";
import { readElements } from "./elements.ts";
import { isIdentityName } from "./keywords.ts";
import { MAX_SANDWICH_SIDE } from "./limits.ts";
import { readPermutation, writeCycles } from "./maps.ts";
import { namedGroup } from "./named-groups.ts";
import { isListPiece, items, type Piece, readPieces } from "./pieces.ts";
import { expected, fail, shown, split } from "./tokens.ts";

type Images = readonly number[];

/** All the permutations come out with one degree. Whether the entries lie in the group is not checked. */
export function readReesMatrix(texts: { zero: boolean; group: string; matrix: string }): ReesMatrix {
  const group = at("The group", () => readGroup(texts.group), ".");
  const matrix = at("The sandwich matrix", () => readSandwichMatrix(texts.matrix, texts.zero), ".");
  const degree = greatest([...group, ...matrix.flat()], (images) => images?.length ?? 0) || 1;
  const padded = (images: Images) => permutation(imagesToDegree(images, degree));
  return {
    zero: texts.zero,
    group: group.map(padded),
    matrix: matrix.map((row) => row.map((entry) => entry && padded(entry))),
  };
}

function readGroup(text: string): Images[] {
  const named = namedGroup(text);
  if (named) return named;
  if (/^[a-z]?\w*$/i.test(text.trim()) && !/^\d/.test(text.trim())) {
    const found = text.trim() === "" ? "none" : shown(text.trim());
    throw new InputError(
      `Expected permutations or a name such as S3, A4, C4, D8, V4, Q8 or 1, found ${found}.`,
    );
  }
  return readElements("permutation", text, 0).flatMap((element) =>
    "images" in element ? [element.images] : [],
  );
}

function readSandwichMatrix(text: string, zero: boolean): (Images | null)[][] {
  const rows = writtenRows(readPieces(text)).map((row) => split(row, ",", "\n").flatMap(gluedRuns));
  if (rows.length === 0 || rows.some((row) => row.length === 0)) {
    throw new InputError("Expected rows of entries such as () (1,2), but a row is empty.");
  }
  if (Math.max(rows.length, rows[0].length) > MAX_SANDWICH_SIDE) {
    throw new LimitError(`It can have at most ${MAX_SANDWICH_SIDE} rows and as many columns.`);
  }
  return rows.map((row) => {
    if (row.length !== rows[0].length) {
      fail(row[0][0], `expected ${counted(rows[0].length, "entry")} as in row 1, found ${row.length}`);
    }
    return row.map((entry) => readEntry(entry, zero));
  });
}

/** In a list of lists a row may be wrapped. Otherwise it ends with its line or at a semicolon. */
function writtenRows(pieces: readonly Piece[]): (readonly Piece[])[] {
  const content = (list: readonly Piece[]) => items(list).filter(({ text }) => text !== ";");
  const [first, second] = content(pieces);
  const inner = first && !second && isListPiece(first) ? (first.inside ?? []) : pieces;
  const rows = content(inner);
  return rows.every(isListPiece) ? rows.map((row) => row.inside ?? []) : split(inner, "\n", ";");
}

function readEntry(entry: readonly Piece[], zero: boolean): Images | null {
  const [first] = entry;
  if (first.text === "(") return readPermutation(entry);
  if (first.text !== "0" && !isIdentityName(first.text))
    expected(first, "a permutation such as (1,2), or 1, or 0");
  if (entry.length > 1) expected(entry[1], "a space or a comma");
  if (first.text !== "0") return [];
  return zero ? null : fail(first, "0 can be an entry only in a Rees 0-matrix semigroup");
}

export function writeSandwichMatrix(matrix: ReesMatrix["matrix"]): string {
  const rows = matrix.map((row) => row.map((entry) => (entry ? writeCycles(entry.images) || "()" : "0")));
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join(" ")
        .trimEnd(),
    )
    .join("\n");
}
