import { isFieldOrder, MAX_PRIME, powersOfRoot } from "../../engine/elements/matrix.ts";
import { counted, grouped, InputError } from "../../engine/errors.ts";
import { vocabulary } from "./keywords.ts";
import { MAX_MATRIX_ROWS } from "./limits.ts";
import { callArguments, characters, entries, isListPiece, items, listEntries, type Piece } from "./pieces.ts";
import { checkAtMost, expected, fail, split } from "./tokens.ts";

const truthValue = vocabulary({ "1": "1 true t", "0": "0 false f" });

export function readBooleanMatrix(pieces: readonly Piece[]): number[][] {
  return squareRows(pieces).map((row) =>
    row.map((entry) => Number(truthValue(entry.text) ?? expected(entry, "0 or 1"))),
  );
}

/** Integers are taken modulo `prime`. GAP's Z(p) is the least primitive root. */
export function readFieldMatrix(pieces: readonly Piece[], prime: number): number[][] {
  if (!isFieldOrder(prime)) {
    throw new InputError(
      `Expected a prime up to ${grouped(MAX_PRIME)} as the size of the field, found ${prime}.`,
    );
  }
  const [field, order] = callArguments(pieces, "Matrix") ?? [];
  const [size] = field?.text === "GF" ? items(order?.inside ?? []) : [];
  if (size && Number(size.text) !== prime) expected(size, `the field of order ${prime}`);
  return squareRows(pieces).map((row) => row.map((entry) => fieldEntry(entry, prime)));
}

function fieldEntry(entry: Piece, prime: number): number {
  if (/^-?\d+$/.test(entry.text)) return (Number(BigInt(entry.text) % BigInt(prime)) + prime) % prime;
  const [, zero, order, exponent = "1"] = /^(0 ?\* ?)?Z\((\d+)\)(?:\^(\d{1,9}))?$/.exec(entry.text) ?? [];
  if (Number(order) !== prime) expected(entry, `an integer modulo ${prime}`);
  return zero ? 0 : powersOfRoot(prime)[Number(exponent) % (prime - 1)];
}

function squareRows(pieces: readonly Piece[]): Piece[][] {
  const rows = writtenRows(callArguments(pieces, "BooleanMat", "Matrix")?.slice(-1) ?? pieces);
  if (rows.length === 0) fail(pieces[0], "expected a matrix such as [[1,0],[0,1]]");
  checkAtMost(pieces[0], rows.length, "a matrix has", MAX_MATRIX_ROWS, "rows");
  return rows.map((written, index) => {
    const isCompact = written.length === 1 && rows.length > 1 && /^\d+$/.test(written[0].text);
    const row = isCompact ? characters(written[0]) : written;
    if (row.length !== rows.length) {
      const [height, width] = [counted(rows.length, "row"), counted(row.length, "entry")];
      fail(
        row[0] ?? pieces[0],
        `expected a square matrix, but it has ${height} and row ${index + 1} has ${width}`,
      );
    }
    return row;
  });
}

/** The rows of `[[a,b],[c,d]]`, of `[a b; c d]`, or of `a b; c d`; a line break serves as a semicolon. */
function writtenRows(pieces: readonly Piece[]): Piece[][] {
  const inner = pieces.length === 1 ? (pieces[0].inside ?? pieces) : pieces;
  if (inner.some(isListPiece)) return split(items(inner), ";").flat().map(listEntries);
  return split(inner, ";", "\n").map(entries);
}
