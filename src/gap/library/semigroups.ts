import { isConcrete } from "../../engine/elements/concrete.ts";
import { attempt, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { closedGenerators } from "../../engine/semigroups/generated.ts";
import { identityOf, isGroup } from "../../engine/semigroups/properties.ts";
import { CATEGORIES, type Category } from "../../engine/semigroups/recipe.ts";
import { MAX_LETTERS } from "../limits.ts";
import { asConcrete } from "../values/concrete.ts";
import { asDigraph } from "../values/digraph.ts";
import { asElement, ElementValue } from "../values/element.ts";
import { generatorsOf, isPermutationGroup, monoidIdentity } from "../values/generators.ts";
import { asList, eachEntry, isCollection, listOf } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { asSemigroup, SemigroupValue, semigroupOf } from "../values/semigroup.ts";
import { withFieldMatrix } from "../values/square-matrix.ts";
import { mismatch, RecordValue, type Value } from "../values/value.ts";
import { define, type Host, type Topic } from "./define.ts";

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
    `The ${closure} that elements, lists of them or semigroups generate. The last argument may be a record of options.`,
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
export function checked(semigroup: SemigroupValue): SemigroupValue {
  const { error } = attempt(() => semigroup.listed());
  if (error && !(error instanceof LimitError)) throw error;
  return semigroup;
}

/** As in GAP, a table of the right shape gives fail if it is not associative, or lacks the identity that is asked for. */
function tableSemigroup(table: Value, isMonoid: boolean, host: Host): Value {
  const { length } = asList(table);
  const rows = eachEntry(table, "Row", (row) => eachEntry(row, "Column", (entry) => asIndex(entry, length)));
  const semigroup = semigroupOf({ kind: "table", names: rows.map((_, x) => `m${x + 1}`), rows });
  const { error } = attempt(() => checked(semigroup));
  if (error && (length === 0 || rows.some((row) => row.length !== length))) throw error;
  if (error) return host.fail(error.message);
  if (isMonoid && identityOf(semigroup.listed()) < 0) return host.fail("The table has no identity.");
  semigroup.isMonoidTable = isMonoid;
  return semigroup;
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
      "The semigroup with this multiplication table, whose entries are from 1 to n, or fail if it is not associative.",
      ([rows], host) => tableSemigroup(rows, false, host),
    ),
    define(
      "MonoidByMultiplicationTable(rows)",
      "The monoid with this multiplication table, or fail if it is not associative or has no identity.",
      ([rows], host) => tableSemigroup(rows, true, host),
    ),
    define(
      "GraphInverseSemigroup(digraph)",
      "The graph inverse semigroup. Its generators are the edges, the vertices and the inverse edges.",
      ([digraph]) => graphSemigroup(digraph),
    ),
  ],
};
