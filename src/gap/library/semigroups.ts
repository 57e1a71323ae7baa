import { isConcrete } from "../../engine/elements/concrete.ts";
import { permutation } from "../../engine/elements/transformation.ts";
import { attempt, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { closedGenerators } from "../../engine/semigroups/generated.ts";
import { identityOf, isGroup } from "../../engine/semigroups/properties.ts";
import { CATEGORIES, type Category } from "../../engine/semigroups/recipe.ts";
import { MAX_LETTERS } from "../limits.ts";
import { asConcrete, ConcreteValue } from "../values/concrete.ts";
import { asDigraph } from "../values/digraph.ts";
import { asElement, brief, ElementValue } from "../values/element.ts";
import { generatorsOf, isPermutationGroup, monoidIdentity } from "../values/generators.ts";
import { asList, eachEntry, isCollection, listOf, Range } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { asSemigroup, derived, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { withFieldMatrix } from "../values/square-matrix.ts";
import { mismatch, RecordValue, type Value } from "../values/value.ts";
import { define, type Topic } from "./define.ts";

/** Elements given one by one, in lists, or as the generators of semigroups. */
export function elementsAmong(operands: readonly Value[]): ElementValue[] {
  return operands.map(withFieldMatrix).flatMap((operand) => {
    if (operand instanceof SemigroupValue) return generatorsOf(operand);
    const isOne = operand instanceof ElementValue || !isCollection(operand);
    return (isOne ? [operand] : listOf(operand)).map((value) => asElement(withFieldMatrix(value)));
  });
}

export function generated(generators: readonly ElementValue[], closure: Category): SemigroupValue {
  if (generators.length === 0) throw new InputError("Expected at least one generator, found none.");
  const home = generators[0].home();
  if (!home) {
    const elements = generators.map((generator) =>
      !generator.home() && isConcrete(generator.element)
        ? generator.element
        : mismatch(generators[0].noun, generator),
    );
    // This refuses elements that cannot be multiplied together, or have no inverses.
    closedGenerators(elements, closure);
    return semigroupOf({
      kind: "generators",
      closure: elements[0].kind === "permutation" ? "monoid" : closure,
      generators: elements,
    });
  }
  const identity = closure.endsWith("monoid") ? [generators[0].power(0n)] : [];
  const inverses = closure.startsWith("inverse") ? generators.map((generator) => generator.inverted()) : [];
  const elements = [...identity, ...generators, ...inverses].map((element) =>
    asSemigroup(home).indexOf(element),
  );
  return semigroupOf({ kind: "subsemigroup", base: home.recipe, elements });
}

/** GAP's function for a closure: "InverseMonoid" for "inverse monoid". */
export const closureName = (closure: Category): string =>
  closure.replace(/(?:^| )(\w)/g, (_, letter: string) => letter.toUpperCase());

const membersIn = (S: Value, elements: Value) => listOf(elements).map((x) => asSemigroup(S).member(x));

function generating(closure: Category) {
  const name = closureName(closure);
  return define(
    [`${name}(x, ...)`, `${name}ByGenerators`],
    `The ${closure} that elements, lists of them or semigroups generate. A record of options may come last.`,
    (operands) => {
      const options = operands.find((operand) => operand instanceof RecordValue);
      const semigroup = generated(elementsAmong(operands.filter((operand) => operand !== options)), closure);
      semigroup.kernelTraceThreshold = asInteger(
        options?.fields.get("cong_by_ker_trace_threshold") ?? semigroup.kernelTraceThreshold,
      );
      return semigroup;
    },
  );
}

export function asGroup(value: Value): SemigroupValue {
  return value instanceof SemigroupValue && isPermutationGroup(value.recipe)
    ? value
    : mismatch("a permutation group", value);
}

/** A semigroup that is a group, whatever its elements. */
export function asAnyGroup(value: Value): SemigroupValue {
  const isOne =
    value instanceof SemigroupValue && (isPermutationGroup(value.recipe) || isGroup(value.listed()));
  return isOne ? value : mismatch("a group", value);
}

export const permutationsOf = (group: Value) =>
  generatorsOf(asGroup(group)).map((generator) => asConcrete(generator, "permutation"));

/** Lists the semigroup now, so that invalid input is reported at once. One that is too large to list is accepted. */
function checked(semigroup: SemigroupValue): SemigroupValue {
  const { error } = attempt(() => semigroup.listed());
  if (error && !(error instanceof LimitError)) throw error;
  return semigroup;
}

function reesSemigroup(group: Value, rows: Value, zero: boolean): SemigroupValue {
  const matrix = eachEntry(rows, "Row", (row) =>
    eachEntry(row, "Column", (entry) => (entry === 0 ? null : asConcrete(entry, "permutation"))),
  );
  return checked(semigroupOf({ kind: "rees", zero, group: permutationsOf(group), matrix }));
}

export function reesRecipeOf(value: Value) {
  const { recipe } = asSemigroup(value);
  return recipe.kind === "rees" ? recipe : mismatch("a Rees matrix or 0-matrix semigroup", value);
}

export const sandwichMatrixOf = (value: Value): Value =>
  reesRecipeOf(value).matrix.map((row) => row.map((entry) => (entry ? new ConcreteValue(entry) : 0)));

function tableSemigroup(table: Value): SemigroupValue {
  const { length } = asList(table);
  const rows = eachEntry(table, "Row", (row) => eachEntry(row, "Column", (entry) => asIndex(entry, length)));
  return checked(semigroupOf({ kind: "table", names: rows.map((_, x) => `m${x + 1}`), rows }));
}

function graphSemigroup(value: Value): SemigroupValue {
  const digraph = asDigraph(value);
  if (digraph.vertexCount === 0) throw new InputError("A graph needs at least one vertex.");
  if (digraph.vertexCount > MAX_LETTERS || digraph.edgeCount() > MAX_LETTERS) {
    throw new LimitError(
      `The graph has more than ${grouped(MAX_LETTERS)} vertices or edges, the limit for its inverse semigroup.`,
    );
  }
  return semigroupOf({ kind: "graph", graph: digraph.lists() });
}

export const SEMIGROUPS: Topic = {
  title: "Making semigroups",
  functions: [
    ...CATEGORIES.map(generating),
    define(
      ["Subsemigroup(S, elements)", "SubsemigroupNC"],
      "The subsemigroup of S that the elements generate.",
      ([S, elements]) => generated(membersIn(S, elements), "semigroup"),
    ),
    define(
      "InverseSubsemigroup(S, elements)",
      "The inverse subsemigroup of S that the elements generate.",
      ([S, elements]) => generated(membersIn(S, elements), "inverse semigroup"),
    ),
    define("Submonoid(S, elements)", "The submonoid of S that the elements generate.", ([S, elements]) =>
      generated(
        [monoidIdentity(asSemigroup(S)) ?? mismatch("a monoid", S), ...membersIn(S, elements)],
        "semigroup",
      ),
    ),
    define("ClosureSemigroup(S, more)", "The semigroup that S and further elements generate.", (operands) =>
      generated(elementsAmong(operands), "semigroup"),
    ),
    define(
      "SemigroupByMultiplicationTable(rows)",
      "The semigroup in which row i, column j holds the position of the product.",
      ([rows]) => tableSemigroup(rows),
    ),
    define("MonoidByMultiplicationTable(rows)", "The same, for a table that has an identity.", ([rows]) => {
      const semigroup = tableSemigroup(rows);
      if (identityOf(semigroup.listed()) < 0) throw new InputError("The table has no identity.");
      semigroup.isMonoidTable = true;
      return semigroup;
    }),
    define(
      "ReesMatrixSemigroup(G, matrix)",
      "The Rees matrix semigroup over a permutation group.",
      ([G, matrix]) => reesSemigroup(G, matrix, false),
    ),
    define(
      "ReesZeroMatrixSemigroup(G, matrix)",
      "The Rees 0-matrix semigroup over a permutation group. The matrix may hold 0s.",
      ([G, matrix]) => reesSemigroup(G, matrix, true),
    ),
    define(
      ["RMSElement(S, i, g, lambda)", "ReesMatrixSemigroupElement", "ReesZeroMatrixSemigroupElement"],
      "The triple with column i, group element g and row lambda.",
      ([S, i, g, lambda]) => {
        const { matrix } = reesRecipeOf(S);
        const triple = {
          column: asIndex(i, matrix[0].length),
          entry: asConcrete(g, "permutation"),
          row: asIndex(lambda, matrix.length),
        };
        const semigroup = asSemigroup(S);
        const index = semigroup.listed().indexOf({ kind: "triple", ...triple });
        if (index < 0) throw new InputError(`${brief(asElement(g))} is not in the group.`);
        return semigroup.element(index);
      },
    ),
    define(
      ["MatrixOfReesMatrixSemigroup(S)", "MatrixOfReesZeroMatrixSemigroup"],
      "The sandwich matrix.",
      ([S]) => sandwichMatrixOf(S),
    ),
    define(
      "Rows(S)",
      "The range of the first parts of the triples.",
      ([S]) => new Range(1, 1, reesRecipeOf(S).matrix[0].length),
    ),
    define(
      "Columns(S)",
      "The range of the last parts of the triples.",
      ([S]) => new Range(1, 1, reesRecipeOf(S).matrix.length),
    ),
    define("UnderlyingSemigroup(S)", "The group of a Rees matrix or 0-matrix semigroup.", ([S]) =>
      reesGroupOf(S),
    ),
    define(
      "GraphInverseSemigroup(digraph)",
      "The graph inverse semigroup. Its generators are the edges, the vertices and the inverse edges.",
      ([digraph]) => graphSemigroup(digraph),
    ),
  ],
};

export function reesGroupOf(value: Value): SemigroupValue {
  const { group } = reesRecipeOf(value);
  const generators = group.length > 0 ? group : [permutation([])];
  return derived(semigroupOf({ kind: "generators", closure: "monoid", generators }));
}
