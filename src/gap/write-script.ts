import { range } from "../engine/arrays.ts";
import { isConcrete } from "../engine/elements/concrete.ts";
import type { ConcreteElement } from "../engine/elements/element.ts";
import { familyNamed } from "../engine/families/families.ts";
import { spellingOf } from "../engine/model/spelling.ts";
import type { Presentation, Word } from "../engine/presentations/presentation.ts";
import { signedLetters } from "../engine/semigroups/graph-inverse.ts";
import { presentationOf } from "../engine/semigroups/presented.ts";
import type { Recipe } from "../engine/semigroups/recipe.ts";
import { wordOf } from "../engine/semigroups/semigroup.ts";
import type { Side } from "../engine/side.ts";
import { beginStatement } from "./budget.ts";
import type { CongruenceRecipe } from "./congruence-recipe.ts";
import { elementKindOf } from "./library/representations.ts";
import { closureName } from "./library/semigroups.ts";
import { elementSource, gapKindOf } from "./values/concrete-text.ts";
import type { ElementValue } from "./values/element.ts";
import { expanded, generatorsOf, hasConcreteElements, isPermutationGroup } from "./values/generators.ts";
import { fromOne, stringLiteral } from "./values/lists.ts";
import { type SemigroupValue, semigroupOf } from "./values/semigroup.ts";
import { wordText } from "./values/word.ts";

/** Writes an element of a semigroup that the script has defined. */
type Namer = (element: ElementValue) => string;

const SIDE_WORDS = { "two-sided": "", left: "Left", right: "Right" };

/** A long list has one entry a line. */
function listText(entries: readonly string[]): string {
  const line = `[${entries.join(", ")}]`;
  return line.length <= 72 ? line : `[\n  ${entries.join(",\n  ")}]`;
}

const concreteText = (element: ConcreteElement) =>
  gapKindOf(element).script?.(element) ?? elementSource(element);

const concreteNamer: Namer = ({ element }) => (isConcrete(element) ? concreteText(element) : "fail");

function productText(name: string, word: Word, letterCount: number): string {
  return word.length === 0
    ? `One(${name})`
    : wordText(
        word,
        range(letterCount).map((letter) => `${name}.${letter + 1}`),
      );
}

/** Whether GAP can work with the congruences on its subsemigroups and quotients. */
function takesConstructions(semigroup: SemigroupValue): boolean {
  const kind = elementKindOf(semigroup);
  return kind !== undefined && kind !== "field matrix";
}

/** The statements that define a semigroup, after those for its ingredients. */
class Script {
  readonly lines = ['LoadPackage("semigroups");;'];
  private count = 0;

  set(name: string, expression: string): string {
    this.lines.push(`${name} := ${expression};;`);
    return name;
  }

  private fresh(stem: string): string {
    return `${stem}${++this.count}`;
  }

  congruence(name: string, parent: string, side: Side, pairs: readonly (readonly string[])[]): string {
    return this.set(
      name,
      `${SIDE_WORDS[side]}SemigroupCongruence(${parent}, ${listText(pairs.map((pair) => `[${pair.join(", ")}]`))})`,
    );
  }

  private presentation(name: string, { letters, monoid, relations }: Presentation): void {
    const free = this.set(
      relations.length > 0 ? this.fresh("F") : name,
      `Free${monoid ? "Monoid" : "Semigroup"}(${listText(letters.map(stringLiteral))})`,
    );
    const pairs = relations.map(
      (relation) => `[${relation.map((word) => productText(free, word, letters.length)).join(", ")}]`,
    );
    if (relations.length > 0) this.set(name, `${free} / ${listText(pairs)}`);
  }

  /** Elements as words in the generators, for a semigroup whose generators are the same in GAP. */
  private byWords(name: string, semigroup: SemigroupValue): Namer {
    return (x) =>
      productText(
        name,
        wordOf(semigroup.listed(), semigroup.indexOf(x)),
        semigroup.listed().generators.length,
      );
  }

  define(name: string, semigroup: SemigroupValue): Namer {
    const recipe = isPermutationGroup(semigroup.recipe) ? expanded(semigroup.recipe) : semigroup.recipe;
    switch (recipe.kind) {
      case "generators": {
        // GAP has no method for the two-sided congruences of a group of permutations.
        const closure = isPermutationGroup(recipe) ? "monoid" : recipe.closure;
        this.set(name, `${closureName(closure)}(${listText(recipe.generators.map(concreteText))})`);
        return concreteNamer;
      }
      case "family":
        return this.family(name, semigroup, recipe);
      case "table":
        this.lines.push(`# The elements, in order: ${recipe.names.map(stringLiteral).join(", ")}`);
        this.set(
          name,
          `SemigroupByMultiplicationTable(${listText(recipe.rows.map((row) => `[${fromOne(row).join(", ")}]`))})`,
        );
        return (x) => `${name}.${semigroup.indexOf(x) + 1}`;
      case "rees": {
        // GAP takes any Rees 0-matrix semigroup to be 0-simple, and would give wrong congruences for another.
        const lines = [
          ...recipe.matrix,
          ...recipe.matrix[0].map((_, column) => recipe.matrix.map((row) => row[column])),
        ];
        if (!lines.every((line) => line.some(Boolean))) return this.presented(name, semigroup);
        const rows = recipe.matrix.map(
          (row) => `[${row.map((entry) => (entry ? elementSource(entry) : 0)).join(", ")}]`,
        );
        const group = `Group(${recipe.group.map(elementSource).join(", ") || "()"})`;
        this.set(name, `Rees${recipe.zero ? "Zero" : ""}MatrixSemigroup(${group}, ${listText(rows)})`);
        return ({ element }) =>
          element.kind === "triple"
            ? `RMSElement(${name}, ${element.column + 1}, ${elementSource(element.entry)}, ${element.row + 1})`
            : `MultiplicativeZero(${name})`;
      }
      case "graph":
        // GAP leaves the zero out if the graph is a single vertex.
        if (recipe.graph.length === 1 && recipe.graph[0].length === 0) return this.presented(name, semigroup);
        this.set(
          name,
          `GraphInverseSemigroup(Digraph(${listText(recipe.graph.map((targets) => `[${fromOne(targets).join(", ")}]`))}))`,
        );
        return ({ element }) =>
          element.kind === "paths"
            ? signedLetters(recipe.graph, element)
                .map((letter) => (letter > 0 ? `${name}.${letter}` : `${name}.${-letter}^-1`))
                .join("*")
            : `MultiplicativeZero(${name})`;
      case "presentation":
        this.presentation(name, recipe.presentation);
        return (x) =>
          productText(name, spellingOf(semigroup).wordOf(x.element), recipe.presentation.letters.length);
      case "ideal":
      case "subsemigroup":
      case "quotient":
      case "rees quotient":
        return takesConstructions(semigroup.ingredient(0))
          ? this.derived(name, semigroup, recipe)
          : this.presented(name, semigroup);
      default:
        // GAP has these constructions for only some semigroups, and congruences on fewer still.
        return this.presented(name, semigroup);
    }
  }

  private presented(name: string, semigroup: SemigroupValue): Namer {
    this.lines.push(`# ${stringLiteral(semigroup.view())}, by a presentation`);
    this.presentation(name, presentationOf(semigroup.listed()));
    return this.byWords(name, semigroup);
  }

  private family(
    name: string,
    semigroup: SemigroupValue,
    recipe: Extract<Recipe, { kind: "family" }>,
  ): Namer {
    const family = familyNamed(recipe.name);
    if (family.scriptedBy === "presentation") return this.presented(name, semigroup);
    const member = family.scriptedBy && family.member(...recipe.parameters);
    if (member && "kind" in member) return this.define(name, semigroupOf(member));
    this.set(name, `${recipe.name}(${recipe.parameters.join(", ")})`);
    return hasConcreteElements(recipe) ? concreteNamer : this.byWords(name, semigroup);
  }

  private derived(
    name: string,
    semigroup: SemigroupValue,
    recipe: Extract<Recipe, { elements: unknown } | { pairs: unknown }>,
  ): Namer {
    const [base, parent] = [semigroup.ingredient(0), this.fresh("S")];
    const namer = this.define(parent, base);
    const nameOf = (index: number) => namer(base.element(index));
    if (recipe.kind === "ideal" || recipe.kind === "subsemigroup") {
      // GAP cannot list the classes of a congruence on an ideal, unless that is made afresh as a semigroup.
      this.set(name, `Semigroup(${listText(generatorsOf(semigroup).map(namer))})`);
      return namer;
    }
    const congruence = this.fresh("rho");
    if (recipe.kind === "quotient")
      this.congruence(
        congruence,
        parent,
        "two-sided",
        recipe.pairs.map((pair) => pair.map(nameOf)),
      );
    else
      this.set(
        congruence,
        `ReesCongruenceOfSemigroupIdeal(SemigroupIdeal(${parent}, ${listText(recipe.elements.map(nameOf))}))`,
      );
    this.set(name, `${parent} / ${congruence}`);
    return ({ element }) =>
      `EquivalenceClassOfElement(${congruence}, ${namer(base.wrap(element.kind === "class" ? element.representative : element))})`;
  }
}

/** The call that counts the congruences of a script's `S`. GAP's method for a graph refuses parallel edges. */
export function countingCall({ recipe, side = "two-sided" }: CongruenceRecipe): string {
  const hasParallelEdges =
    recipe.kind === "graph" && recipe.graph.some((ends) => new Set(ends).size < ends.length);
  const semigroup = hasParallelEdges ? "AsSemigroup(IsTransformationSemigroup, S)" : "S";
  return `Length(${SIDE_WORDS[side]}CongruencesOfSemigroup(${semigroup}))`;
}

/** A script, for this console and for GAP, that makes the semigroup as `S` and its congruence as `rho`. */
export function writeScript({ recipe, side = "two-sided", pairs }: CongruenceRecipe): string {
  beginStatement([]);
  const script = new Script();
  const semigroup = semigroupOf(recipe);
  const namer = script.define("S", semigroup);
  if (pairs)
    script.congruence(
      "rho",
      "S",
      side,
      pairs.map((pair) => pair.map((element) => namer(semigroup.wrap(element)))),
    );
  return `${script.lines.join("\n")}\n`;
}
