import { algebraFamilyNamed, familyMember } from "../engine/algebras/families.ts";
import { latticeOfPoset } from "../engine/algebras/poset.ts";
import { primeOf } from "../engine/elements/concrete.ts";
import { at, InputError } from "../engine/errors.ts";
import { familyRecipe } from "../engine/families/families.ts";
import type { Presentation, Relation } from "../engine/presentations/presentation.ts";
import { graphPresentation, sinksFirst } from "../engine/semigroups/graph-inverse.ts";
import { decidePresentation } from "../engine/semigroups/presented.ts";
import type { Recipe } from "../engine/semigroups/recipe.ts";
import type { Pair } from "../engine/semigroups/semigroup.ts";
import type { Definition } from "./definition.ts";
import { listPairs, writePairs } from "./members/lists.ts";
import { readMember, readMembers, writeMember } from "./members/members.ts";
import { readPathWord } from "./members/paths.ts";
import { readParameters } from "./parameters.ts";
import { readAlgebraTables, writeAlgebraTables } from "./text/algebra-tables.ts";
import { readAutomaton, writeAutomaton } from "./text/automaton.ts";
import { readChains } from "./text/chains.ts";
import { readElements, writeElements } from "./text/elements.ts";
import { readGraph, writeGraph } from "./text/graph.ts";
import { readPresentation, readWord, writePresentation } from "./text/presentation.ts";
import { readReesMatrix, writeSandwichMatrix } from "./text/rees.ts";
import { readTable, writeTable } from "./text/table.ts";
import { readUnary } from "./text/unary.ts";

/** A semigroup whose elements cannot be listed, and so are words. */
export interface Unlisted {
  readonly presentation: Presentation;
  readonly isInfinite: boolean;
  readonly reason: string;
  /** Given if the elements have been counted. */
  readonly size?: bigint;
  readWord(text: string): readonly number[];
}

export function unlisted(recipe: Recipe): Unlisted | undefined {
  if (recipe.kind === "graph" && !sinksFirst(recipe.graph)) {
    return {
      presentation: graphPresentation(recipe.graph),
      isInfinite: true,
      reason: "The graph has a cycle. Eₖ is the inverse of the edge eₖ, and z is the zero.",
      readWord: (text) => readPathWord(recipe.graph, text),
    };
  }
  if (recipe.kind !== "presentation") return undefined;
  const { presentation } = recipe;
  const decision = decidePresentation(presentation);
  if (decision.kind === "finite") return undefined;
  const read = (text: string) => {
    const word = readWord(presentation.letters, text);
    if (word.length > 0 || presentation.monoid) return word;
    throw new InputError("The empty word is an element only of a monoid.");
  };
  const size = decision.kind === "undecided" ? decision.size : undefined;
  return {
    presentation,
    isInfinite: decision.kind === "infinite",
    reason: decision.reason,
    size,
    readWord: read,
  };
}

function readPairs<Item>(text: string, read: (text: string) => Item): [Item, Item][] {
  return listPairs(text).map(([a, b], index) => at(`Pair ${index + 1}`, () => [read(a), read(b)]));
}

/** A quotient of a semigroup that cannot be listed is its presentation with more relations. */
function quotientRecipe(base: Recipe, text: string): Recipe {
  const words = unlisted(base);
  if (!words) return { kind: "quotient", base, pairs: readPairs(text, (item) => readMember(base, item)) };
  const relations: Relation[] = [...words.presentation.relations, ...readPairs(text, words.readWord)];
  return { kind: "presentation", presentation: { ...words.presentation, relations } };
}

/** Parses the texts of a definition. A base semigroup is enumerated only if the text names its elements. */
export function recipeOf(definition: Definition): Recipe {
  switch (definition.kind) {
    case "generators": {
      const { elements, closure, text, prime } = definition;
      return { kind: "generators", closure, generators: readElements(elements, text, prime) };
    }
    case "family":
      return familyRecipe(definition.name, readParameters(definition.name, definition.parameters));
    case "table":
      return { kind: "table", ...readTable(definition.text) };
    case "rees":
      return { kind: "rees", ...readReesMatrix(definition) };
    case "graph":
      return { kind: "graph", graph: readGraph(definition.text) };
    case "presentation":
      return { kind: "presentation", presentation: readPresentation(definition.text) };
    case "automaton":
      return { kind: "automaton", automaton: readAutomaton(definition.text) };
    case "algebra":
      return { kind: "algebra", ...readAlgebraTables(definition.text, definition.off) };
    case "lattice":
      return { kind: "algebra", symbol: "L", ...latticeOfPoset(readChains(definition.text)) };
    case "unary":
      return { kind: "algebra", ...readUnary(definition.text) };
    case "algebra family": {
      const family = algebraFamilyNamed(definition.name);
      const values = readParameters(family.name, definition.parameters, family);
      const symbol = family.symbol.replace("#1", String(values[0]));
      return { kind: "algebra", symbol, ...familyMember(family.name, values) };
    }
    case "product":
      return {
        kind: "product",
        factors: definition.factors.map((factor, k) => at(`Factor ${k + 1}`, () => recipeOf(factor))),
      };
    case "quotient":
      return quotientRecipe(recipeOf(definition.base), definition.text);
    case "ideal":
    case "subsemigroup":
    case "rees quotient": {
      const base = recipeOf(definition.base);
      return { kind: definition.kind, base, elements: readMembers(base, definition.text) };
    }
    default:
      return { kind: definition.kind, base: recipeOf(definition.base) };
  }
}

/** A definition that reads back as the recipe, with the elements in the same order. */
export function definitionOf(recipe: Recipe): Definition {
  switch (recipe.kind) {
    case "generators": {
      const { closure, generators } = recipe;
      const [first] = generators;
      return {
        kind: "generators",
        elements: first?.kind ?? "permutation",
        closure,
        prime: first ? primeOf(first) : 2,
        text: first ? writeElements(generators) : "()",
      };
    }
    case "family":
      return { kind: "family", name: recipe.name, parameters: recipe.parameters.map(String) };
    case "table":
      return { kind: "table", text: writeTable(recipe) };
    case "rees":
      return {
        kind: "rees",
        zero: recipe.zero,
        group: recipe.group.length > 0 ? writeElements(recipe.group) : "()",
        matrix: writeSandwichMatrix(recipe.matrix),
      };
    case "graph":
      return { kind: "graph", text: writeGraph(recipe.graph) };
    case "presentation":
      return { kind: "presentation", text: writePresentation(recipe.presentation) };
    case "automaton":
      return { kind: "automaton", text: writeAutomaton(recipe.automaton) };
    case "algebra":
      return { kind: "algebra", text: writeAlgebraTables(recipe), off: [] };
    case "product":
      return { kind: "product", factors: recipe.factors.map(definitionOf) };
    case "quotient": {
      const write = ([x, y]: Pair) => [writeMember(recipe.base, x), writeMember(recipe.base, y)] as const;
      return { kind: "quotient", base: definitionOf(recipe.base), text: writePairs(recipe.pairs.map(write)) };
    }
    case "ideal":
    case "subsemigroup":
    case "rees quotient": {
      const text = recipe.elements.map((x) => writeMember(recipe.base, x)).join("\n");
      return { kind: recipe.kind, base: definitionOf(recipe.base), text };
    }
    default:
      return { kind: recipe.kind, base: definitionOf(recipe.base) };
  }
}
