import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { checksum } from "../../document/checksum.ts";
import { MAX_CHOSEN } from "../../document/limits.ts";
import { nerodePairs } from "../../engine/automata/transition-monoid.ts";
import { grouped } from "../../engine/errors.ts";
import { familyNamed } from "../../engine/families/families.ts";
import { groupParts } from "../../engine/presentations/groups.ts";
import { graphSemigroupSize } from "../../engine/semigroups/graph-inverse.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Definition } from "../../notation/definition.ts";
import { generatorLetters } from "../../notation/members/members.ts";
import { natureOf } from "./nature.ts";
import { type Member, memberAt, type Subject, subjectOf, type TextPair } from "./subject.ts";

const MAX_GENERATORS_SHOWN = 12;

export interface Summary {
  /** Equal for two texts of one recipe, whose congruences therefore have the same keys. */
  readonly fingerprint: string;
  readonly symbol: string;
  /** "15 elements", "infinite". */
  readonly size: string;
  readonly nature: string;
  readonly note?: string;
  readonly elements: "listed" | "words" | "unlisted";
  readonly generators: readonly (Member & { readonly letter?: Label })[];
  readonly generatorCount: number;
  /** For an automaton: pairs that generate its Myhill-Nerode right congruence. */
  readonly nerodePairs?: readonly TextPair[];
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
      return `${bracketed(recipe.base)}/\\rho`;
    case "rees quotient":
      return `${bracketed(recipe.base)}/I`;
    default:
      return "S";
  }
}

function nerodeTexts(recipe: Recipe, monoid: Semigroup): TextPair[] | undefined {
  if (recipe.kind !== "automaton") return undefined;
  const pairs = nerodePairs(recipe.automaton, monoid);
  const text = (x: number) => memberAt(recipe, x).text;
  return pairs.length > MAX_CHOSEN ? undefined : pairs.map(([x, y]) => [text(x), text(y)]);
}

export function sizeOf({ recipe, semigroup, words }: Subject): number | string {
  if (words?.size !== undefined)
    return words.size <= Number.MAX_SAFE_INTEGER ? Number(words.size) : String(words.size);
  if (words) return words.isInfinite ? "infinite" : "not decided";
  return recipe.kind === "graph" ? Number(graphSemigroupSize(recipe.graph)) : (semigroup?.size ?? 0);
}

export function summarise(definition: Definition): Summary {
  const subject = subjectOf(definition);
  const { recipe, semigroup, words } = subject;
  const size = sizeOf(subject);
  const common = {
    fingerprint: checksum(JSON.stringify(recipe)),
    symbol: symbolOf(recipe),
    size:
      words && words.size === undefined
        ? words.isInfinite
          ? "infinite"
          : "size not decided"
        : `${grouped(BigInt(size))} element${size === 1 ? "" : "s"}`,
    generators: [],
    generatorCount: 0,
  };
  if (words)
    return {
      ...common,
      elements: "words",
      nature: groupParts(words.presentation) ? "group" : words.presentation.monoid ? "monoid" : "semigroup",
      note: words.reason,
    };
  if (!semigroup) {
    const note = "Its elements are too many to list. The two-sided congruences come from the graph.";
    return { ...common, elements: "unlisted", nature: "inverse semigroup with zero", note };
  }
  const letters = generatorLetters(recipe);
  return {
    ...common,
    elements: "listed",
    nature: natureOf(semigroup),
    generatorCount: semigroup.generators.length,
    nerodePairs: nerodeTexts(recipe, semigroup),
    generators: semigroup.generators.slice(0, MAX_GENERATORS_SHOWN).map((generator, k) => ({
      ...memberAt(recipe, generator),
      letter: k < letters.length ? textLabel(letters[k]) : undefined,
    })),
  };
}
