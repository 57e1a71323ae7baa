import { counted, InputError } from "../../engine/errors.ts";
import { allocate, cellsOf } from "../budget.ts";
import { ScriptError } from "../syntax/cursor.ts";
import type { Value } from "../values/value.ts";
import { AUTOMATA } from "./automata.ts";
import { CLASSES } from "./classes.ts";
import { COMBINATORICS } from "./combinatorics.ts";
import { CONGRUENCES } from "./congruences.ts";
import { CONSTANTS } from "./constants.ts";
import { CONSTRUCTIONS } from "./constructions.ts";
import { type ConsoleFunction, type Host, LibraryFunction, type Topic, withSynonyms } from "./define.ts";
import { DIGRAPH_CONSTRUCTIONS } from "./digraph-constructions.ts";
import { DIGRAPHS } from "./digraphs.ts";
import { ELEMENT_ATTRIBUTES } from "./element-attributes.ts";
import { ELEMENTS } from "./elements.ts";
import { NAMED_FAMILIES } from "./families.ts";
import { GREEN } from "./green.ts";
import { GROUPS } from "./groups.ts";
import { INTEGERS } from "./integers.ts";
import { KERNEL_AND_TRACE } from "./kernel-trace.ts";
import { LATTICES } from "./lattices.ts";
import { LINKED_TRIPLES } from "./linked-triples.ts";
import { LIST_CHANGES } from "./list-changes.ts";
import { LISTS } from "./lists.ts";
import { LOW_INDEX } from "./low-index.ts";
import { MAPPINGS } from "./mappings.ts";
import { OUTPUT } from "./output.ts";
import { PICTURES } from "./pictures.ts";
import { POSETS } from "./posets.ts";
import { PRESENTATIONS } from "./presentations.ts";
import { PROPERTIES } from "./properties.ts";
import { REES_CONGRUENCES } from "./rees-congruences.ts";
import { REES_MATRIX } from "./rees-matrix.ts";
import { SEMIGROUPS } from "./semigroups.ts";
import { SETS } from "./sets.ts";
import { SMALL_SEMIGROUPS } from "./small-semigroups.ts";
import { STRINGS } from "./strings.ts";
import { WANG_PAIRS } from "./wang-pairs.ts";

export const TOPICS: readonly Topic[] = [
  CONGRUENCES,
  CLASSES,
  LATTICES,
  POSETS,
  LOW_INDEX,
  LINKED_TRIPLES,
  KERNEL_AND_TRACE,
  WANG_PAIRS,
  REES_CONGRUENCES,
  SEMIGROUPS,
  REES_MATRIX,
  NAMED_FAMILIES,
  SMALL_SEMIGROUPS,
  PRESENTATIONS,
  AUTOMATA,
  CONSTRUCTIONS,
  MAPPINGS,
  PROPERTIES,
  GREEN,
  GROUPS,
  PICTURES,
  ELEMENTS,
  ELEMENT_ATTRIBUTES,
  DIGRAPH_CONSTRUCTIONS,
  DIGRAPHS,
  LISTS,
  LIST_CHANGES,
  SETS,
  COMBINATORICS,
  INTEGERS,
  STRINGS,
  OUTPUT,
].map((topic) => ({ ...topic, functions: topic.functions.flatMap(withSynonyms) }));

export function onlyComputes(name: string): boolean {
  return TOPICS.some((topic) => topic.onlyComputes && topic.functions.some((one) => one.name === name));
}

/** An error that already says which function it arose in. */
class NamedError extends InputError {}

function bound(definition: ConsoleFunction, host: Host): LibraryFunction {
  const { name, signature, leastOperands, mostOperands, throwsVerbatim, run } = definition;
  return new LibraryFunction(definition, (operands) => {
    if (operands.length < leastOperands || operands.length > mostOperands) {
      throw new NamedError(`Expected ${signature}, found ${counted(operands.length, "argument")}.`);
    }
    try {
      const result = run(operands, host);
      allocate(16 + (result === undefined ? 0 : cellsOf(result)));
      return result;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof ScriptError || error instanceof NamedError)
        throw error;
      throw new NamedError(
        throwsVerbatim ? error.message : `${name}: ${error.message.replace(/^Expected/, "expected")}`,
      );
    }
  });
}

/** All the names that have a value from the start. */
export function libraryFor(host: Host): Map<string, Value> {
  const functions = TOPICS.flatMap((topic) => topic.functions).map((one): [string, Value] => [
    one.name,
    bound(one, host),
  ]);
  return new Map([...functions, ...CONSTANTS]);
}
