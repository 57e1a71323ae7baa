import { firstRepeat, range } from "../../engine/arrays.ts";
import { cyclesOf } from "../../engine/elements/transformation.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import { isOneOf } from "./keywords.ts";
import {
  callArguments,
  characters,
  checkDistinct,
  entries,
  isListPiece,
  items,
  listEntries,
  type Piece,
  point,
} from "./pieces.ts";
import { checkAtMost, expected, fail, split } from "./tokens.ts";

// Transformations, permutations and partial permutations, as lists of images from 0.

/** A map as it is written: its images, and their preimages unless these are 1, 2, 3, …. */
interface Rows {
  readonly domain?: readonly Piece[];
  readonly images: readonly Piece[];
}

export function readTransformation(pieces: readonly Piece[]): number[] {
  if (pieces.length === 1 && isOneOf(pieces[0].text, ["IdentityTransformation", "id", "e"])) return [];
  if (isCycles(pieces)) return readCycles(pieces);
  const { domain, images } = readRows(pieces, "Transformation", "PermList");
  if (domain === undefined) return images.map((image) => point(image, images.length));
  const [from, to] = [domain, images].map((row) => row.map((piece) => point(piece, MAX_DEGREE)));
  const result = range(Math.max(-1, ...from, ...to) + 1);
  for (const [index, source] of from.entries()) result[source] = to[index];
  return result;
}

export function readPermutation(pieces: readonly Piece[]): number[] {
  const images = readTransformation(pieces);
  const image = firstRepeat(images);
  if (image !== undefined)
    fail(pieces[0], `this is not a permutation, because two points go to ${image + 1}`);
  return images;
}

/** Whether a partial permutation can only be in one of the forms that GAP prints. */
export function isPrintedByGap(pieces: readonly Piece[]): boolean {
  return (
    pieces.every((piece) => piece.inside) && (pieces.length > 1 || pieces[0].text === "<" || isCycles(pieces))
  );
}

/** `amongPrinted` makes a lone `[1,2]` a chain, as it is in GAP's output, and not a list of images. */
export function readPartialPermutation(pieces: readonly Piece[], amongPrinted = false): number[] {
  const { domain, images } = readPartialRows(pieces, amongPrinted);
  const isDefined = (image: Piece) => !/^[-0_]$/.test(image.text);
  const to = images.map((image) => (isDefined(image) ? point(image, MAX_DEGREE) : -1));
  checkDistinct(
    images.filter(isDefined),
    (image) => `two points go to ${image}, but the map must be one-to-one`,
  );
  if (domain === undefined) return to;
  const from = domain.map((piece) => point(piece, MAX_DEGREE));
  const result = new Array<number>(Math.max(-1, ...from) + 1).fill(-1);
  for (const [index, source] of from.entries()) result[source] = to[index];
  return result;
}

/** Besides lists, the forms that GAP prints: chains and cycles `[1,2](3,4)`, and `<identity … [1,2]>`. */
function readPartialRows(pieces: readonly Piece[], amongPrinted: boolean): Rows {
  const [{ text, inside = [] }] = pieces;
  if (pieces.length === 1 && text === "∅") return { images: [] };
  if (pieces.length === 1 && text === "<" && /^(?:identity|empty)$/.test(inside[0]?.text ?? "")) {
    const domain = inside.filter(isListPiece).flatMap(listEntries);
    return checkedRows({ domain, images: domain });
  }
  const canBeChain =
    text === "[" && items(inside).length > 1 && items(inside).every((entry) => /^[1-9]/.test(entry.text));
  if (!isPrintedByGap(pieces) && !(amongPrinted && pieces.length === 1 && canBeChain)) {
    return readRows(pieces, "PartialPerm");
  }
  const paths = pieces.map((piece) => {
    if (isListPiece(piece)) return listEntries(piece);
    const cycle = cyclePoints(piece);
    return [...cycle, ...cycle.slice(0, 1)];
  });
  return checkedRows({
    domain: paths.flatMap((path) => path.slice(0, -1)),
    images: paths.flatMap((path) => path.slice(1)),
  });
}

function readRows(pieces: readonly Piece[], ...functionNames: string[]): Rows {
  const lists = callArguments(pieces, ...functionNames);
  const bare = pieces.length === 1 ? (pieces[0].inside ?? pieces) : pieces;
  const rows = lists?.map(listEntries) ?? split(bare, ";").map(entries);
  if (rows.length > 2)
    fail(pieces[0], "expected one list of images, or a list of points followed by a list of their images");
  if (rows.length === 2) return checkedRows({ domain: rows[0], images: rows[1] });
  const [images = []] = rows;
  if (/^[a-z]/i.test(images[0]?.text ?? "")) expected(images[0], "a list of images such as [2,3,1]");
  if (bare === pieces && pieces[0].inside && pieces[1]) expected(pieces[1], "a comma or a new line");
  // Only without brackets: [12] is the partial permutation that takes 1 to 12.
  const isCompact = bare === pieces && pieces.length === 1;
  return checkedRows({ images: isCompact ? characters(pieces[0]) : images });
}

function checkedRows(rows: Rows): Rows {
  const { domain, images } = rows;
  checkAtMost(images[MAX_DEGREE], images.length, "a map can have", MAX_DEGREE, "points");
  if (domain && domain.length !== images.length) {
    const cause = `expected as many images as points (${domain.length}), found ${images.length}`;
    fail(images[0] ?? domain[0], cause);
  }
  checkDistinct(domain ?? [], (source) => `${source} is given two images`);
  return rows;
}

function isCycles([first]: readonly Piece[]): boolean {
  return first.text === "(" && !first.inside?.some(({ text }) => text === ";");
}

function cyclePoints(cycle: Piece): Piece[] {
  if (cycle.text !== "(") expected(cycle, "a cycle such as (1,2)");
  const written = listEntries(cycle);
  const points = written.length === 1 && /^[1-9]+$/.test(written[0].text) ? characters(written[0]) : written;
  for (const piece of points) point(piece, MAX_DEGREE);
  checkDistinct(points, (repeated) => `${repeated} appears twice in one cycle`);
  return points;
}

/** Cycles that meet are multiplied from left to right, each at the cost of its own length. */
function readCycles(pieces: readonly Piece[]): number[] {
  const images: number[] = [];
  const factors = items(pieces).filter(({ text }) => text !== "*");
  for (const cycle of factors.map(cyclePoints).reverse()) {
    const points = cycle.map(({ text }) => Number(text) - 1);
    const degree = Math.max(...points) + 1;
    while (images.length < degree) images.push(images.length);
    const onward = points.map((_, index) => images[points[(index + 1) % points.length]]);
    for (const [index, source] of points.entries()) images[source] = onward[index];
  }
  return images;
}

/** Lists of images whose points are numbered from 0, with 1 added to each number. */
export const numberedFromOne = (text: string) => text.replace(/\d+/g, (point) => String(Number(point) + 1));

export function writeImages(images: readonly number[]): string {
  return `[${images.map((image) => image + 1).join(",")}]`;
}

/** Disjoint cycles without the fixed points; "" for the identity. */
export function writeCycles(images: readonly number[]): string {
  return cyclesOf(images)
    .map((cycle) => `(${cycle.map((point) => point + 1)})`)
    .join("");
}

/** Writes cycles, with a fixed last point to keep the degree. Past degree 9 it writes images, as (12) means (1,2). */
export function writePermutation(images: readonly number[]): string {
  const degree = images.length;
  if (images[degree - 1] !== degree - 1) return writeCycles(images) || "()";
  return degree <= 9 ? `${writeCycles(images)}(${degree})` : writeImages(images);
}
