import { positionsIn, range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { classesOf } from "../congruences/partition.ts";
import { permutation } from "../elements/transformation.ts";
import { InputError } from "../errors.ts";
import { generatorsOfSubset, subsemigroup } from "./constructions.ts";
import { checkSize } from "./enumerate.ts";
import { fromProduct, greedyGenerators } from "./from-product.ts";
import { generatedSemigroup } from "./generated.ts";
import { eggBox, jClasses } from "./green.ts";
import { idempotents, isSimple, isZeroSimple, zeroOf } from "./properties.ts";
import type { ReesMatrix } from "./recipe.ts";
import type { Semigroup } from "./semigroup.ts";

/** An isomorphism from M[G; I, Λ; P] or M⁰[G; I, Λ; P] onto a semigroup. */
export interface ReesCoordinates {
  readonly group: Semigroup;
  /** Rows Λ and columns I. Entries are indices in `group`, and -1 is the zero. */
  readonly matrix: readonly (readonly number[])[];
  /** The index of the semigroup's zero, or -1. */
  readonly zero: number;
  at(column: number, entry: number, row: number): number;
}

/** Coordinates that a semigroup was built from, which are kept in preference to computed ones. */
const givenCoordinates = new WeakMap<Semigroup, ReesCoordinates>();

function sandwichIndices({ zero, matrix }: ReesMatrix, group: Semigroup): number[][] {
  if (!matrix[0]?.length) throw new InputError("The sandwich matrix needs at least one row and one column.");
  return matrix.map((entries, row) => {
    if (entries.length !== matrix[0].length) {
      throw new InputError(`Row ${row + 1}: expected ${matrix[0].length} entries, found ${entries.length}.`);
    }
    return entries.map((entry, column) => {
      const index = entry ? group.indexOf(entry) : -1;
      if (index >= 0 || (zero && !entry)) return index;
      const cause = entry
        ? "this permutation is not in the group"
        : "only a Rees 0-matrix semigroup can have a 0";
      throw new InputError(`Row ${row + 1}, column ${column + 1}: ${cause}.`);
    });
  });
}

/** Triples in lexicographic order, then the zero. */
export function reesMatrixSemigroup(rees: ReesMatrix): Semigroup {
  const group = generatedSemigroup(rees.group.length > 0 ? rees.group : [permutation([])], "monoid");
  const matrix = sandwichIndices(rees, group);
  const [rowCount, columnCount] = [matrix.length, matrix[0].length];
  const tripleCount = columnCount * group.size * rowCount;
  const [size, zero] = rees.zero ? [tripleCount + 1, tripleCount] : [tripleCount, -1];
  checkSize(size, 2 * Math.max(rowCount, columnCount));
  const at = (column: number, entry: number, row: number) => (column * group.size + entry) * rowCount + row;
  const columnOf = (x: number) => Math.floor(x / rowCount / group.size);
  const entryOf = (x: number) => Math.floor(x / rowCount) % group.size;
  const product = (x: number, y: number) => {
    const middle = x === zero || y === zero ? -1 : matrix[x % rowCount][columnOf(y)];
    if (middle < 0) return zero;
    return at(columnOf(x), group.product(group.product(entryOf(x), middle), entryOf(y)), y % rowCount);
  };
  // A diagonal meets every row and column, so few other generators are needed.
  const diagonal = range(Math.max(rowCount, columnCount)).map((k) => at(k % columnCount, 0, k % rowCount));
  const semigroup: Semigroup = {
    ...fromProduct(size, product, greedyGenerators([...diagonal, ...range(size)], product).generators),
    element(index) {
      const entry = group.element(entryOf(index));
      if (index === zero || entry.kind !== "permutation") return { kind: "zero" };
      return { kind: "triple", column: columnOf(index), entry, row: index % rowCount };
    },
    indexOf(element) {
      if (element.kind !== "triple") return element.kind === "zero" ? zero : -1;
      const { column, row } = element;
      const entry = group.indexOf(element.entry);
      return entry >= 0 && matrix[row]?.[column] !== undefined ? at(column, entry, row) : -1;
    },
  };
  givenCoordinates.set(semigroup, { group, matrix, zero, at });
  return semigroup;
}

/**
 * Coordinates for a simple or 0-simple semigroup, by Rees's theorem: (i, g, λ) is rᵢ·g·q_λ, where rᵢ and
 * q_λ run down the column and along the row of a group H-class in the egg-box, and p[λ][i] is q_λ·rᵢ.
 */
export const reesCoordinates = cached((semigroup: Semigroup): ReesCoordinates | undefined => {
  if (!isSimple(semigroup) && !isZeroSimple(semigroup)) return undefined;
  const given = givenCoordinates.get(semigroup);
  if (given) return given;
  const { product } = semigroup;
  const zero = isSimple(semigroup) ? -1 : zeroOf(semigroup);
  const unit = idempotents(semigroup).find((e) => e !== zero) ?? 0;
  const top = classesOf(jClasses(semigroup)).at(-1) ?? [];
  const box = eggBox(semigroup, [unit, ...top.filter((x) => x !== unit)]);
  const group = subsemigroup(semigroup, generatorsOfSubset(semigroup, box[0][0].toReversed()));
  const entries = positionsIn(group.inclusion);
  const down = box.map((cells) => cells[0][0]);
  const along = box[0].map((cell) => cell[0]);
  return {
    group,
    zero,
    matrix: along.map((q) => down.map((r) => entries.get(product(q, r)) ?? -1)),
    at: (column, entry, row) => product(product(down[column], group.inclusion[entry]), along[row]),
  };
});
