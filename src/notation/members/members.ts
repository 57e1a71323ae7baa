import { buildAlgebra, buildCarrier } from "../../engine/algebras/build.ts";
import { cached } from "../../engine/cached.ts";
import type { Element } from "../../engine/elements/element.ts";
import { at, attempt, grouped, InputError } from "../../engine/errors.ts";
import { alphabet } from "../../engine/families/abstract.ts";
import { build } from "../../engine/semigroups/build.ts";
import { identityOf } from "../../engine/semigroups/properties.ts";
import { isAlgebraRecipe, type Recipe } from "../../engine/semigroups/recipe.ts";
import { evaluate } from "../../engine/semigroups/semigroup.ts";
import { folded } from "../text/alphabet.ts";
import { readWord } from "../text/presentation.ts";
import { firstNames, shown } from "../text/tokens.ts";
import { plainName } from "../text/typeset.ts";
import { isEmptySet, listItems, splitOutside } from "./lists.ts";
import { readLiteral, writeLiteral } from "./literals.ts";

function usesLetters(element: Element): boolean {
  if (element.kind === "class") return usesLetters(element.representative);
  return element.kind === "word" || element.kind === "name" || element.kind === "paths";
}

/** Letters for the generators; none where the elements are written with letters of their own. */
export const generatorLetters = cached((recipe: Recipe): readonly string[] => {
  const { generators, element } = build(recipe);
  return generators.some((generator) => usesLetters(element(generator))) ? [] : alphabet(generators.length);
});

function numbered(text: string, count: number, noun: string): number {
  const position = Number(text);
  if (position >= 1 && position <= count) return position - 1;
  throw new InputError(`Expected ${noun} from 1 to ${grouped(count)}, found ${shown(text)}.`);
}

function readAsWord(recipe: Recipe, text: string): number {
  const semigroup = build(recipe);
  const word = readWord(recipe.kind === "table" ? recipe.names : generatorLetters(recipe), text);
  if (word.length > 0)
    return recipe.kind === "table"
      ? word.reduce((x, y) => semigroup.product(x, y))
      : evaluate(semigroup, word);
  if (identityOf(semigroup) < 0)
    throw new InputError("This stands for the identity, but the semigroup has no identity.");
  return identityOf(semigroup);
}

/** A name with a subscript, or with a typeset dash or prime, can be typed with plain characters. */
function positionOfName(names: readonly string[], text: string): number {
  const [exact, plain] = [names.indexOf(text), plainName(text)];
  if (exact >= 0) return exact;
  const typeset = /[-'^*]/.test(plain) ? names.findIndex((name) => plainName(name) === plain) : -1;
  return typeset >= 0 || !/^\p{L}\D*\d/u.test(text)
    ? typeset
    : names.findIndex((name) => /[₀-₉]/.test(name) && folded(name) === folded(text));
}

function readAlgebraMember(recipe: Recipe, text: string): number {
  const { names, size, indexOf } = buildAlgebra(recipe);
  if (/^#\d+$/.test(text)) return numbered(text.slice(1), size, "an element");
  const index = attempt(() => indexOf(readLiteral(recipe, text))).value ?? -1;
  const found = index < 0 ? positionOfName(names, text) : index;
  if (found >= 0) return found;
  throw new InputError(`Expected one of the elements ${firstNames(names)}, but found ${shown(text)}.`);
}

/** The index of an element: a literal, a word in the generators, `S.2`, `#5` for the fifth, or a product of these. */
export function readMember(recipe: Recipe, source: string): number {
  const text = source.trim();
  if (text === "") throw new InputError("Expected an element, but found nothing.");
  if (isAlgebraRecipe(recipe)) return readAlgebraMember(recipe, text);
  const semigroup = build(recipe);
  const named = recipe.kind === "table" && !/^[#"]/.test(text) ? positionOfName(recipe.names, text) : -1;
  if (named >= 0) return named;
  if (/^#\d+$/.test(text)) return numbered(text.slice(1), semigroup.size, "an element");
  const { generators } = semigroup;
  if (/^S\.\d+$/.test(text)) return generators[numbered(text.slice(2), generators.length, "a generator")];
  const { value: index = -1, error } = attempt(() => semigroup.indexOf(readLiteral(recipe, text)));
  if (index >= 0) return index;
  let fault = error ?? new InputError(`${shown(text)} is not an element of the semigroup.`);
  const isWord = /^\(*\p{L}(?!\w{3,}\()|^1$/u.test(text) && !text.includes(".");
  if (isWord && (recipe.kind === "table" || generatorLetters(recipe).length > 0)) {
    const word = attempt(() => readAsWord(recipe, text));
    if (!word.error) return word.value;
    if (recipe.kind !== "table") fault = word.error;
  }
  const factors = splitOutside(text, /[*·]/);
  if (factors.length < 2) throw fault;
  return factors.map((factor) => readMember(recipe, factor)).reduce((x, y) => semigroup.product(x, y));
}

export function readMembers(recipe: Recipe, text: string): number[] {
  if (isEmptySet(text) && attempt(() => readMember(recipe, text)).error) return [];
  const read = (items: string[]) =>
    attempt(() => items.map((item, index) => at(`Element ${index + 1}`, () => readMember(recipe, item))));
  const { value, error } = read(listItems(text));
  // A name may have a space in it.
  const members = value ?? read(listItems(text, /[\n,;]/)).value;
  if (!members) throw error;
  return members;
}

/** Text that reads back as the element: its literal, or its number where two elements share one. */
export function writeMember(recipe: Recipe, index: number): string {
  const text = writeLiteral(buildCarrier(recipe).element(index));
  return attempt(() => readMember(recipe, text)).value === index ? text : `#${index + 1}`;
}
