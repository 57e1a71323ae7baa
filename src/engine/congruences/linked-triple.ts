import { listIn, range } from "../arrays.ts";
import { InputError } from "../errors.ts";
import { greedyGenerators } from "../semigroups/from-product.ts";
import { identityOf, inverses } from "../semigroups/properties.ts";
import { type ReesCoordinates, reesCoordinates } from "../semigroups/rees-matrix.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";
import { blocksFault, type Namer, numberedBlocks, pairsWithin } from "./blocks.ts";
import type { ListedCongruence } from "./congruence.ts";
import { classesOf, partitionWithBlocks } from "./partition.ts";

export interface LinkedTriple {
  /** Indices in the group of the semigroup's Rees coordinates. */
  readonly normalSubgroup: readonly number[];
  readonly columnBlocks: readonly (readonly number[])[];
  readonly rowBlocks: readonly (readonly number[])[];
}

export function coordinatesOf(semigroup: Semigroup): ReesCoordinates {
  const coordinates = reesCoordinates(semigroup);
  if (!coordinates) throw new InputError("Only a simple or 0-simple semigroup has linked triples.");
  return coordinates;
}

function subgroupFault(group: Semigroup, members: readonly number[], name: Namer): string | undefined {
  const subset = new Set(members);
  if (!subset.has(identityOf(group))) return "N is not a subgroup: it does not contain the identity.";
  const { generators, generated } = greedyGenerators(members, group.product);
  const outside = [...generated].find((g) => !subset.has(g));
  if (outside !== undefined)
    return `N is not a subgroup: it lacks ${name(outside)}, a product of its elements.`;
  for (const g of group.generators) {
    const moved = generators.find((n) => !subset.has(group.product(group.product(inverses(group)[g], n), g)));
    if (moved !== undefined)
      return `N is not normal: it contains ${name(moved)} but not its conjugate by ${name(g)}.`;
  }
  return undefined;
}

const allPairs = (count: number) =>
  range(count).flatMap((first) => range(first).map((second) => [second, first]));

/** Why a triple is not linked, with a witness; undefined if it is. `name` writes an element of the group. */
export function linkedTripleFault(
  semigroup: Semigroup,
  triple: LinkedTriple,
  name: Namer,
): string | undefined {
  const { group, matrix: p } = coordinatesOf(semigroup);
  const [rows, columns] = [range(p.length), range(p[0].length)];
  const fault =
    subgroupFault(group, triple.normalSubgroup, name) ??
    blocksFault(columns, triple.columnBlocks, (i) => `column ${i + 1}`) ??
    blocksFault(rows, triple.rowBlocks, (row) => `row ${row + 1}`);
  if (fault) return fault;

  const [columnPairs, rowPairs] = [pairsWithin(triple.columnBlocks), pairsWithin(triple.rowBlocks)];
  for (const [i, j] of columnPairs) {
    const row = p.findIndex((entries) => entries[i] < 0 !== entries[j] < 0);
    if (row >= 0)
      return `Columns ${i + 1} and ${j + 1} share a block, but only one has a zero in row ${row + 1}.`;
  }
  for (const [λ, μ] of rowPairs) {
    const i = columns.findIndex((column) => p[λ][column] < 0 !== p[μ][column] < 0);
    if (i >= 0)
      return `Rows ${λ + 1} and ${μ + 1} share a block, but only one has a zero in column ${i + 1}.`;
  }

  const normal = new Set(triple.normalSubgroup);
  const inverse = inverses(group);
  for (const [someColumns, someRows] of [
    [columnPairs, allPairs(rows.length)],
    [allPairs(columns.length), rowPairs],
  ]) {
    for (const [i, j] of someColumns) {
      for (const [λ, μ] of someRows) {
        if (Math.min(p[λ][i], p[μ][i], p[μ][j], p[λ][j]) < 0) continue;
        const ratio = [inverse[p[μ][i]], p[μ][j], inverse[p[λ][j]]].reduce(
          (x, y) => group.product(x, y),
          p[λ][i],
        );
        if (normal.has(ratio)) continue;
        return `Columns ${i + 1}, ${j + 1} and rows ${λ + 1}, ${μ + 1} have the cross-ratio ${name(ratio)}, which is not in N.`;
      }
    }
  }
  return undefined;
}

/** The element whose coset of N tells the class of (i, g, λ), given the blocks of i and λ. */
export function normalisedEntry(
  { group, matrix }: ReesCoordinates,
  column: number,
  entry: number,
  row: number,
): number {
  const before = matrix[matrix.findIndex((entries) => entries[column] >= 0)][column];
  const after = matrix[row][matrix[row].findIndex((p) => p >= 0)];
  return group.product(group.product(before, entry), after);
}

function forEachTriple(
  { group, matrix }: ReesCoordinates,
  visit: (i: number, g: number, λ: number) => void,
): void {
  for (const i of matrix[0].keys())
    for (let g = 0; g < group.size; g++) for (const λ of matrix.keys()) visit(i, g, λ);
}

/** The congruence of a triple that is linked. */
export function congruenceOfLinkedTriple(semigroup: Semigroup, triple: LinkedTriple): ListedCongruence {
  const coordinates = coordinatesOf(semigroup);
  const { group, at } = coordinates;
  const coset = new Int32Array(group.size).fill(-1);
  for (let g = 0; g < group.size; g++) {
    if (coset[g] < 0) for (const n of triple.normalSubgroup) coset[group.product(n, g)] = g;
  }
  const [columnBlock, rowBlock] = [numberedBlocks(triple.columnBlocks), numberedBlocks(triple.rowBlocks)];
  const classes = new Map<string, number[]>();
  forEachTriple(coordinates, (i, g, λ) => {
    const key = `${columnBlock.get(i)} ${coset[normalisedEntry(coordinates, i, g, λ)]} ${rowBlock.get(λ)}`;
    listIn(classes, key).push(at(i, g, λ));
  });
  return { semigroup, side: "two-sided", ...partitionWithBlocks(semigroup.size, classes.values()) };
}

/** Undefined unless the semigroup is simple or 0-simple, and for the universal congruence where there is a zero. */
export function linkedTripleOf({
  semigroup,
  lookup,
  classCount,
}: ListedCongruence): LinkedTriple | undefined {
  const coordinates = reesCoordinates(semigroup);
  if (!coordinates || (coordinates.zero >= 0 && classCount === 1)) return undefined;
  const { group, matrix, at } = coordinates;
  const columnsMet = Array.from({ length: classCount }, (): number[] => []);
  const rowsMet = Array.from({ length: classCount }, (): number[] => []);
  forEachTriple(coordinates, (i, g, λ) => {
    columnsMet[lookup[at(i, g, λ)]].push(i);
    rowsMet[lookup[at(i, g, λ)]].push(λ);
  });
  // g ↦ (i, g·p⁻¹, λ) is an isomorphism onto a group H-class, and N is the kernel there.
  const column = matrix[0].findIndex((p) => p >= 0);
  const classOf = (g: number) => lookup[at(column, group.product(g, inverses(group)[matrix[0][column]]), 0)];
  return {
    normalSubgroup: range(group.size).filter((g) => classOf(g) === classOf(identityOf(group))),
    columnBlocks: classesOf(partitionWithBlocks(matrix[0].length, columnsMet)),
    rowBlocks: classesOf(partitionWithBlocks(matrix.length, rowsMet)),
  };
}
