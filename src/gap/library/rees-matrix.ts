import { permutation } from "../../engine/elements/transformation.ts";
import { InputError } from "../../engine/errors.ts";
import { setOf } from "../values/compare.ts";
import { asConcrete, ConcreteValue } from "../values/concrete.ts";
import { asElement, brief } from "../values/element.ts";
import { eachEntry, listOf, Range } from "../values/lists.ts";
import { asIndex } from "../values/numbers.ts";
import { asSemigroup, derived, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, filter, type Topic } from "./define.ts";
import { checked, generated, permutationsOf } from "./semigroups.ts";

function reesSemigroup(group: Value, rows: Value, zero: boolean): SemigroupValue {
  const matrix = eachEntry(rows, "Row", (row) =>
    eachEntry(row, "Column", (entry) => (entry === 0 ? null : asConcrete(entry, "permutation"))),
  );
  return checked(semigroupOf({ kind: "rees", zero, group: permutationsOf(group), matrix }));
}

/** Of the Rees matrix semigroup that this is, or lies in. */
export function reesRecipeOf(value: Value) {
  const recipe = asSemigroup(value).home()?.recipe;
  return recipe?.kind === "rees" ? recipe : mismatch("a Rees matrix or 0-matrix semigroup", value);
}

export const sandwichMatrixOf = (value: Value): Value =>
  reesRecipeOf(value).matrix.map((row) => row.map((entry) => (entry ? new ConcreteValue(entry) : 0)));

export function reesGroupOf(value: Value): SemigroupValue {
  const { group } = reesRecipeOf(value);
  const generators = group.length > 0 ? group : [permutation([])];
  return derived(semigroupOf({ kind: "generators", closure: "monoid", generators }));
}

/** I, G and Λ, if the semigroup consists of all the triples in I × G × Λ, and of the zero if its matrix may have zeros. */
function factorsOf(semigroup: SemigroupValue): { rows?: Value; columns?: Value; group?: Value } {
  const { matrix, zero } = reesRecipeOf(semigroup);
  if (semigroup.recipe.kind === "rees") {
    const [rows, columns] = [matrix[0].length, matrix.length].map((count) => new Range(1, 1, count));
    return { rows, columns, group: reesGroupOf(semigroup) };
  }
  const elements = listOf(semigroup).map((x) => asElement(x).element);
  const triples = elements.filter((element) => element.kind === "triple");
  if (triples.length === 0 || (zero && triples.length === elements.length)) return {};
  const [rows, columns] = [
    setOf(triples.map(({ column }) => column + 1)),
    setOf(triples.map(({ row }) => row + 1)),
  ];
  const entries = setOf(triples.map(({ entry }) => new ConcreteValue(entry))).map(asElement);
  const group = derived(generated(entries, "semigroup"));
  return rows.length * group.listed().size * columns.length === triples.length
    ? { rows, columns, group }
    : {};
}

function isRees(value: Value, zero: boolean): boolean {
  if (!(value instanceof SemigroupValue)) return false;
  const recipe = value.home()?.recipe;
  return recipe?.kind === "rees" && recipe.zero === zero && factorsOf(value).group !== undefined;
}

function tripleIn([S, i, g, lambda]: Value[]): Value {
  const { matrix } = reesRecipeOf(S);
  const [column, row] = [asIndex(i, matrix[0].length), asIndex(lambda, matrix.length)];
  const entry = asConcrete(g, "permutation");
  const semigroup = asSemigroup(S);
  const index = semigroup.listed().indexOf({ kind: "triple", column, entry, row });
  if (index >= 0) return semigroup.element(index);
  throw new InputError(
    semigroup.recipe.kind === "rees"
      ? `${brief(asElement(g))} is not in the group.`
      : "This triple is not in the subsemigroup.",
  );
}

export const REES_MATRIX: Topic = {
  title: "Rees matrix semigroups",
  functions: [
    define(
      "ReesMatrixSemigroup(G, matrix)",
      "The Rees matrix semigroup over a permutation group.",
      ([G, matrix]) => reesSemigroup(G, matrix, false),
    ),
    define(
      "ReesZeroMatrixSemigroup(G, matrix)",
      "The Rees 0-matrix semigroup over a permutation group. The matrix may contain 0s.",
      ([G, matrix]) => reesSemigroup(G, matrix, true),
    ),
    filter(
      "IsReesMatrixSemigroup",
      "a Rees matrix semigroup, or a subsemigroup of one that has the form I × G × Λ",
      (x) => isRees(x, false),
    ),
    filter(
      "IsReesZeroMatrixSemigroup",
      "a Rees 0-matrix semigroup, or a subsemigroup of one that has the form I × G × Λ with the zero added",
      (x) => isRees(x, true),
    ),
    define(
      ["RMSElement(S, i, g, lambda)", "ReesMatrixSemigroupElement", "ReesZeroMatrixSemigroupElement"],
      "The element (i, g, lambda), where i is a column of the matrix and lambda is a row.",
      tripleIn,
    ),
    define(
      ["MatrixOfReesMatrixSemigroup(S)", "MatrixOfReesZeroMatrixSemigroup"],
      "The sandwich matrix.",
      ([S]) => sandwichMatrixOf(S),
    ),
    define(
      "Rows(S)",
      "The values that i takes in the elements (i, g, lambda).",
      ([S]) => factorsOf(asSemigroup(S)).rows ?? FAIL,
    ),
    define(
      "Columns(S)",
      "The values that lambda takes in the elements (i, g, lambda).",
      ([S]) => factorsOf(asSemigroup(S)).columns ?? FAIL,
    ),
    define(
      "UnderlyingSemigroup(S)",
      "The group of a Rees matrix or 0-matrix semigroup.",
      ([S]) => factorsOf(asSemigroup(S)).group ?? FAIL,
    ),
  ],
};
