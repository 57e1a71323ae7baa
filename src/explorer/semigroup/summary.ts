import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { hashOf } from "../../engine/arrays.ts";
import { checksum } from "../../engine/checksum.ts";
import { counted } from "../../engine/errors.ts";
import { familyNamed } from "../../engine/families/families.ts";
import { isAlgebraRecipe, type Recipe } from "../../engine/semigroups/recipe.ts";
import type { Definition } from "../../notation/definition.ts";
import { generatorLetters } from "../../notation/members/members.ts";
import { algebraClassViews } from "../classes/algebra-picture.ts";
import { AUTOMATON_VIEWS } from "../classes/automaton.ts";
import { type Language, languageOf } from "../teaching/language.ts";
import { type ViewTabs, viewTabs } from "../views/views.ts";
import { type Capabilities, type Member, memberAt, subjectOf } from "./subject.ts";

const MAX_GENERATORS_SHOWN = 12;

export interface Summary {
  /** Equal for two texts of one recipe, whose congruences therefore have the same keys. */
  readonly fingerprint: string;
  readonly symbol: string;
  /** "15 elements", "infinite". */
  readonly size: string;
  readonly nature: string;
  readonly note?: string;
  readonly can: Capabilities;
  readonly views: ViewTabs;
  readonly generators: readonly (Member & { readonly letter?: Label })[];
  readonly generatorCount: number;
  /** For an algebra: the operations that are switched on. */
  readonly operations?: readonly { readonly name: string; readonly arity: number }[];
  /** For an algebra or an automaton: the views that it has of its classes, each with its name. */
  readonly classViews?: readonly (readonly [Work["classView"], string])[];
  /** For an automaton or a regular expression. */
  readonly language?: Language;
}

/** LaTeX. */
function symbolOf(recipe: Recipe): string {
  const bracketed = (part: Recipe) =>
    "base" in part || part.kind === "product" ? `(${symbolOf(part)})` : symbolOf(part);
  switch (recipe.kind) {
    case "family":
      return familyNamed(recipe.name).symbol.replace(/#(\d)/g, (_, k) => String(recipe.parameters[k - 1]));
    case "rees":
      return `\\mathcal{M}${recipe.zero ? "^0" : ""}[G;I,\\Lambda;P]`;
    case "graph":
      return "G(E)";
    case "algebra":
      return recipe.symbol ?? "A";
    case "automaton":
      return "M";
    case "product":
      return recipe.factors.map(bracketed).join("\\times ");
    case "dual":
      return `{${bracketed(recipe.base)}}^{\\mathrm{op}}`;
    case "adjoined zero":
      return `{${bracketed(recipe.base)}}^0`;
    case "adjoined identity":
      return `{${bracketed(recipe.base)}}^1`;
    case "quotient":
      return `${bracketed(recipe.base)}/\\${isAlgebraRecipe(recipe) ? "theta" : "rho"}`;
    case "rees quotient":
      return `${bracketed(recipe.base)}/I`;
    default:
      return "S";
  }
}

const withTablesHashed = (_: string, value: unknown) =>
  value instanceof Int32Array ? hashOf(value, 0, value.length) : value;

export function summarise(definition: Definition): Summary {
  const subject = subjectOf(definition);
  const { recipe, semigroup, size, note, can } = subject;
  const [generators, letters] = [semigroup?.generators ?? [], semigroup ? generatorLetters(recipe) : []];
  return {
    fingerprint: checksum(JSON.stringify(recipe, withTablesHashed)),
    symbol: symbolOf(recipe),
    size: size === "not decided" ? "size not decided" : size === "infinite" ? size : counted(size, "element"),
    nature: subject.nature(),
    note,
    can,
    views: viewTabs(can),
    operations: subject.algebra?.operations.map(({ name, arity }) => ({ name, arity })),
    classViews: subject.algebra
      ? algebraClassViews(subject.algebra)
      : recipe.kind === "automaton"
        ? AUTOMATON_VIEWS
        : undefined,
    generatorCount: generators.length,
    language: languageOf(recipe),
    generators: generators.slice(0, MAX_GENERATORS_SHOWN).map((generator, k) => ({
      ...memberAt(recipe, generator),
      letter: k < letters.length ? textLabel(letters[k]) : undefined,
    })),
  };
}
