import { range } from "../arrays.ts";
import { InputError } from "../errors.ts";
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

/** Some x, y, z with (xy)z ≠ x(yz). By Light's test y need only run over generators: n² · generators steps. */
export function nonAssociativeTriple(rows: Rows): [number, number, number] | undefined {
  for (const y of tableGenerators(rows)) {
    for (let x = 0; x < rows.length; x++) {
      const [rowOfProduct, rowOfX, rowOfY] = [rows[rows[x][y]], rows[x], rows[y]];
      for (let z = 0; z < rows.length; z++) {
        if (rowOfProduct[z] !== rowOfX[rowOfY[z]]) return [x, y, z];
      }
    }
  }
  return undefined;
}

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
