// What the files of UACalc and of Mace4 share: algebras whose elements count from 0.

import type { Tables } from "../../../engine/algebras/algebra.ts";
import { grouped, InputError } from "../../../engine/errors.ts";
import { shown } from "../tokens.ts";

/** One algebra of a file. Its tables are read on request, so that a fault in one leaves the others open. */
export interface Model {
  readonly title: string;
  readonly operationCount: number;
  tables(): Tables;
}

const [ZERO, COMMA, SPACE] = ["0", ",", " "].map((character) => character.charCodeAt(0));

/** Fills `table` with the elements that `text` lists. `place` names the operation and the line. */
export function readValues(text: string, table: Int32Array, size: number, place: () => string): void {
  let [count, start, value] = [0, 0, 0];
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (code !== COMMA && code > SPACE) {
      value = code >= ZERO && code < ZERO + 10 ? Math.min(size, 10 * value + code - ZERO) : size;
      continue;
    }
    if (at > start) {
      if (value >= size) {
        throw new InputError(
          `${place()}, entry ${grouped(count + 1)}: expected an element from 0 to ${size - 1}, found ${shown(text.slice(start, at))}.`,
        );
      }
      table[count++] = value;
    }
    start = at + 1;
    value = 0;
  }
  if (count !== table.length)
    throw new InputError(`${place()}: expected ${grouped(table.length)} entries, found ${grouped(count)}.`);
}
