import type { ConcreteElement, ConcreteKind } from "../../engine/elements/element.ts";
import { InputError } from "../../engine/errors.ts";
import { ELEMENT_FORMS, type ElementForm } from "./element-forms.ts";
import { splitElements } from "./element-list.ts";
import { MAX_GENERATORS } from "./limits.ts";
import { isPrintedByGap, readPartialPermutation } from "./maps.ts";
import { type Piece, readPieces } from "./pieces.ts";
import { checkAtMost, fail } from "./tokens.ts";

/** `prime` is the order of the field, and matters only to matrices over one. */
export function readElement(kind: ConcreteKind, text: string, prime: number): ConcreteElement {
  const [first, second] = elementPieces(kind, text);
  if (second) fail(second[0], "expected one element, found a second");
  return ELEMENT_FORMS[kind].read(first, prime);
}

/** One element a line, or a list with commas, in brackets or not. */
export function readElements(kind: ConcreteKind, text: string, prime: number): ConcreteElement[] {
  const elements = elementPieces(kind, text);
  checkAtMost(elements[MAX_GENERATORS]?.[0], elements.length, "a list has", MAX_GENERATORS, "elements");
  if (kind === "partial permutation" && elements.some(isPrintedByGap)) {
    return elements.map((pieces) => ({ kind, images: readPartialPermutation(pieces, true) }));
  }
  return elements.map((pieces) => ELEMENT_FORMS[kind].read(pieces, prime));
}

function elementPieces(kind: ConcreteKind, text: string): Piece[][] {
  const { shape, example } = ELEMENT_FORMS[kind];
  const elements = /^\s*\[\s*\][\s;]*$/.test(text) ? [] : splitElements(readPieces(text), shape);
  if (elements.length === 0) throw new InputError(`Expected a ${kind} such as ${example}, found none.`);
  return elements;
}

export function writeElement(element: ConcreteElement): string {
  const form: ElementForm<ConcreteElement> = ELEMENT_FORMS[element.kind];
  return form.write(element);
}

export function writeElements(elements: readonly ConcreteElement[]): string {
  return elements.map(writeElement).join("\n");
}
