import { buildCarrier } from "../../engine/algebras/build.ts";
import { isConcrete, primeOf } from "../../engine/elements/concrete.ts";
import type { Element } from "../../engine/elements/element.ts";
import { attempt, counted, InputError } from "../../engine/errors.ts";
import { build } from "../../engine/semigroups/build.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import { readElement, writeElement } from "../text/elements.ts";
import { isIdentityName } from "../text/keywords.ts";
import { writeCycles } from "../text/maps.ts";
import { readWord, writeWord } from "../text/presentation.ts";
import { quoted, shown, unquoted } from "../text/tokens.ts";
import { plainName } from "../text/typeset.ts";
import { splitOutside } from "./lists.ts";
import { readPath, writePath } from "./paths.ts";

/** A name in brackets, such as the element (1,2) of a rectangular band. */
const BRACKETED_NAME = /^\([\w, ]+\)$/;

function tupleParts(text: string, length: number): string[] {
  const parts = splitOutside(text.replace(/^\((.*)\)$/s, "$1"), /,/);
  if (parts.length === length) return parts;
  throw new InputError(
    `Expected ${counted(length, "entry")} in round brackets with commas between them, found ${shown(text)}.`,
  );
}

function readWordElement(letters: readonly string[], text: string): Element {
  return { kind: "word", letters, word: readWord(letters, text) };
}

/** Reads an element of the same kind as `sample`. */
function readLike(sample: Element, text: string): Element {
  if (isConcrete(sample)) return readElement(sample.kind, text, primeOf(sample));
  switch (sample.kind) {
    case "word":
      return readWordElement(sample.letters, text);
    case "tuple": {
      const parts = tupleParts(text, sample.parts.length);
      return { kind: "tuple", parts: parts.map((part, index) => readLike(sample.parts[index], part)) };
    }
    case "triple": {
      if (text === "0") return { kind: "zero" };
      const [column, written, row] = tupleParts(text, 3);
      const entry = readElement("permutation", isIdentityName(written) ? "()" : written, 2);
      if (entry.kind !== "permutation" || !/^\d+ \d+$/.test(`${column} ${row}`)) {
        throw new InputError(`Expected a triple such as (1, (1,2), 2), found ${shown(text)}.`);
      }
      return { kind: "triple", column: Number(column) - 1, entry, row: Number(row) - 1 };
    }
    default:
      return { kind: "name", name: /^".*"$/s.test(text) ? unquoted(text) : text };
  }
}

/** A class is printed as one of its members in square brackets. The member may have such brackets of its own. */
function readRepresentative(base: Recipe, text: string): Element {
  if (!text.startsWith("[") || !text.endsWith("]")) return readLiteral(base, text);
  const whole = attempt(() => readLiteral(base, text)).value;
  if (whole && buildCarrier(base).indexOf(whole) >= 0) return whole;
  return attempt(() => readLiteral(base, text.slice(1, -1).trim())).value ?? readLiteral(base, text);
}

/** Reads an element, which need not lie in the semigroup. A class is named by any of its members. */
export function readLiteral(recipe: Recipe, text: string): Element {
  switch (recipe.kind) {
    case "graph":
      return readPath(recipe.graph, text);
    case "product": {
      const parts = tupleParts(text, recipe.factors.length);
      return { kind: "tuple", parts: parts.map((part, index) => readLiteral(recipe.factors[index], part)) };
    }
    case "quotient":
    case "rees quotient":
      return { kind: "class", representative: readRepresentative(recipe.base, text) };
    case "adjoined zero":
    case "adjoined identity": {
      // The new element is the last. It is called 0′ or 1′ if the base has an element called 0 or 1.
      const { element, size } = build(recipe);
      return plainName(text) === writeLiteral(element(size - 1))
        ? element(size - 1)
        : readLiteral(recipe.base, text);
    }
    case "dual":
    case "ideal":
    case "subsemigroup":
      return readLiteral(recipe.base, text);
    default: {
      const semigroup = buildCarrier(recipe);
      const hasZero = text === "0" && semigroup.indexOf({ kind: "zero" }) >= 0;
      if (hasZero) return { kind: "zero" };
      const first = semigroup.element(0);
      const element = readLike(first.kind === "zero" ? semigroup.element(semigroup.size - 1) : first, text);
      const mayBeSpacedOut =
        element.kind === "name" && BRACKETED_NAME.test(text) && semigroup.indexOf(element) < 0;
      return mayBeSpacedOut ? { kind: "name", name: text.replaceAll(" ", "") } : element;
    }
  }
}

/** Writes an element with no space or separator outside brackets and quotes, so that it can stand in a list. */
export function writeLiteral(element: Element): string {
  switch (element.kind) {
    case "permutation":
      return writeCycles(element.images) || "()";
    case "triple":
      return `(${element.column + 1}, ${writeLiteral(element.entry)}, ${element.row + 1})`;
    case "paths":
      return writePath(element);
    case "word":
      return splitOutside(writeWord(element.letters, element.word), /\s/).join("*");
    case "name":
      return /^[\p{L}\p{N}_'.+-]+$/u.test(element.name) || BRACKETED_NAME.test(element.name)
        ? element.name
        : quoted(element.name);
    case "tuple":
      return `(${element.parts.map(writeLiteral).join(", ")})`;
    case "class":
      return writeLiteral(element.representative);
    case "zero":
      return "0";
    case "identity":
      return "1";
    default:
      return writeElement(element);
  }
}
