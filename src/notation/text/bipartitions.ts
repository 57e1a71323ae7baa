import { bipartition, signedPoints } from "../../engine/elements/bipartition.ts";
import type { Bipartition } from "../../engine/elements/element.ts";
import { grouped } from "../../engine/errors.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import { callArguments, checkDistinct, entries, items, listEntries, type Piece } from "./pieces.ts";
import { expected, fail, split } from "./tokens.ts";

export function readBipartition(pieces: readonly Piece[]): Bipartition {
  const blocks = writtenBlocks(callArguments(pieces, "Bipartition") ?? pieces);
  const blockOf = new Map<number, number>();
  let degree = 0;
  for (const [block, points] of blocks.entries()) {
    for (const piece of points) {
      const value = /^-?\d+$/.test(piece.text) ? Number(piece.text) : 0;
      if (value === 0 || Math.abs(value) > MAX_DEGREE) {
        expected(piece, `a point such as 2, -2 or 2', up to ${grouped(MAX_DEGREE)}`);
      }
      blockOf.set(value, block);
      degree = Math.max(degree, Math.abs(value));
    }
  }
  checkDistinct(
    blocks.flat(),
    (repeated) => `${repeated} appears twice, but each point must lie in exactly one block`,
  );
  const blockAt = (point: number) =>
    blockOf.get(point) ??
    fail(pieces[0], `the point ${point} lies in no block, but every point must lie in one`);
  return bipartition(signedPoints(degree).map(blockAt));
}

function writtenBlocks(pieces: readonly Piece[]): Piece[][] {
  if (pieces.length === 1 && pieces[0].text === "∅") return [];
  let inner = pieces;
  if (pieces.length === 1 && pieces[0].inside) {
    const { text, inside } = pieces[0];
    // GAP prints <bipartition: [ 1, -1 ]> and <block bijection: [ 1, -1 ]>.
    if (text === "<") return inside.filter((piece) => piece.inside).map(listEntries);
    inner = inside;
  }
  const blocks = items(inner).filter(({ text }) => text !== "|");
  return blocks.some((block) => block.inside) ? blocks.map(listEntries) : split(inner, "|").map(entries);
}
