import { fieldMatrix } from "../../engine/elements/matrix.ts";
import { InputError, LimitError } from "../../engine/errors.ts";
import { MAX_DIMENSION } from "../limits.ts";
import { ConcreteValue } from "./concrete.ts";
import { asResidue, FieldElement } from "./field.ts";
import { asList, asRows, eachEntry } from "./lists.ts";
import type { Value } from "./value.ts";

export function squareRows(value: Value): Value[][] {
  const { length } = asList(value);
  if (length > MAX_DIMENSION)
    throw new LimitError(`The matrix has more than ${MAX_DIMENSION} rows, the limit.`);
  if (length === 0) throw new InputError("Expected at least one row, found none.");
  return asRows(value);
}

export function squareOf(value: Value, read: (entry: Value) => number): number[][] {
  const rows = squareRows(value);
  return eachEntry(rows, "Row", (row) => {
    if (asList(row).length !== rows.length)
      throw new InputError(`Expected ${rows.length} entries, found ${asList(row).length}.`);
    return eachEntry(row, "Column", read);
  });
}

export function matrixOver(prime: number, rows: Value) {
  const residues = squareOf(rows, (entry) => asResidue(entry, prime));
  return fieldMatrix(prime, residues);
}

/** Converts a list of lists of field elements to a matrix, and leaves any other value unchanged. */
export function withFieldMatrix(value: Value): Value {
  const corner = Array.isArray(value) && Array.isArray(value[0]) ? value[0][0] : undefined;
  return corner instanceof FieldElement ? new ConcreteValue(matrixOver(corner.prime, value)) : value;
}
