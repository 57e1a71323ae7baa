import { range } from "../arrays.ts";
import { memo } from "../cached.ts";
import { InputError } from "../errors.ts";
import { report } from "../progress.ts";
import { RowSet } from "../row-set.ts";
import { greedyGenerators, namedByList } from "./from-product.ts";
import type { Table } from "./recipe.ts";
import type { Semigroup } from "./semigroup.ts";

type Rows = Table["rows"];

/** Elements whose row and column hold more values lie higher in the J-order, so trying them first keeps the set small. */
function tableGenerators(rows: Rows): number[] {
  const reach = rows.map((row, x) => new Set(row).size + new Set(rows.map((other) => other[x])).size);
  const candidates = range(rows.length).sort((x, y) => reach[y] - reach[x]);
  return greedyGenerators(candidates, (x, y) => rows[x][y]).generators.sort((x, y) => x - y);
}

/** The first of each kind among some rows. */
function firstOfEachKind(rows: readonly ArrayLike<number>[]): number[] {
  const kinds = new RowSet(rows.length);
  return range(rows.length).filter((x) => kinds.size === kinds.add(new Int32Array(rows[x])));
}

/** The first place at which `expected` is not `images` applied to `values`, or -1. */
function firstDifference(expected: Uint16Array, images: Uint16Array, values: Uint16Array): number {
  let place = 0;
  // Four at a time, since this loop is nearly all the work.
  for (const end = values.length - 3; place < end; place += 4) {
    const one = (expected[place] ^ images[values[place]]) | (expected[place + 1] ^ images[values[place + 1]]);
    const other =
      (expected[place + 2] ^ images[values[place + 2]]) | (expected[place + 3] ^ images[values[place + 3]]);
    if ((one | other) !== 0) break;
  }
  for (; place < values.length; place++) if (expected[place] !== images[values[place]]) return place;
  return -1;
}

/**
 * Some x, y, z with (xy)z ≠ x(yz). By Light's test y need only run over generators: n² · generators steps. Of
 * elements with equal rows one serves as x, and of those with equal columns one serves as z. A table is checked when
 * it is read and again when it is built, so the last answer is kept.
 */
export const nonAssociativeTriple = memo((rows: Rows): [number, number, number] | undefined => {
  const xs = firstOfEachKind(rows);
  const zs = firstOfEachKind(rows.map((_, z) => rows.map((row) => row[z])));
  const whole = rows.map((row) => new Uint16Array(row));
  const short = rows.map((row) => new Uint16Array(zs.map((z) => row[z])));
  for (const [done, y] of tableGenerators(rows).entries()) {
    if (done % 16 === 15) report("Generators checked for associativity", done);
    for (const x of xs) {
      const place = firstDifference(short[rows[x][y]], whole[x], short[y]);
      if (place >= 0) return [x, y, zs[place]];
    }
  }
  return undefined;
}, 1);

export function checkAssociative({ names, rows }: Table): void {
  const triple = nonAssociativeTriple(rows);
  if (!triple) return;
  const [x, y, z] = triple;
  const [a, b, c] = triple.map((element) => names[element]);
  throw new InputError(
    `The table is not associative: (${a}·${b})·${c} = ${names[rows[rows[x][y]][z]]}, but ${a}·(${b}·${c}) = ${names[rows[x][rows[y][z]]]}.`,
  );
}

function checkShape({ names, rows }: Table): void {
  const order = names.length;
  if (order === 0 || rows.length !== order) {
    throw new InputError(`A table needs a row for each element, and at least one: found ${rows.length}.`);
  }
  for (const [x, row] of rows.entries()) {
    if (row.length !== order)
      throw new InputError(`Row ${x + 1}: expected ${order} entries, found ${row.length}.`);
    const y = row.findIndex((entry) => !Number.isInteger(entry) || entry < 0 || entry >= order);
    if (y < 0) continue;
    throw new InputError(
      `Row ${x + 1}, column ${y + 1}: expected an element from 1 to ${order}, found ${row[y] + 1}.`,
    );
  }
}

/** Elements keep the order of the rows. */
export function tableSemigroup(table: Table): Semigroup {
  checkShape(table);
  checkAssociative(table);
  const { names, rows } = table;
  return namedByList(names, (x, y) => rows[x][y], tableGenerators(rows));
}
