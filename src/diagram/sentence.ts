// Words and formulae as data: a note, a caption or a lesson's text. The page and the writers are given only this, so a
// stranger's text can hold nothing but what these types allow: no HTML, no address to follow or load, and no command
// that is not known to be safe.

/**
 * A formula. `tex` is safe in math mode for KaTeX and pdflatex alike; `text` says the same in plain Unicode.
 * The one exception is a character that TeX's fonts lack: see `spellOutCharacters`.
 */
export interface Label {
  readonly tex: string;
  readonly text: string;
  /** The extent of a label that is a picture, and so cannot be measured from its letters. */
  readonly size?: { readonly width: number; readonly height: number };
}

export type Inline =
  | string
  | Label
  | { readonly kind: "formula"; readonly latex: string; readonly isDisplayed: boolean }
  /** "unread" is a formula that could not be read, as it was typed. */
  | { readonly kind: "code" | "unread"; readonly typed: string }
  | { readonly kind: "strong" | "emphasis"; readonly parts: Sentence }
  | { readonly kind: "break" };

export type Sentence = readonly Inline[];

export type ProseBlock =
  | { readonly kind: "paragraph"; readonly parts: Sentence }
  | {
      readonly kind: "list";
      /** The number of the first item. A list without one has bullets. */
      readonly start?: number;
      readonly items: readonly (readonly ProseBlock[])[];
    };

/** A template for a sentence of our own, with labels and other sentences in it. */
export function say(strings: TemplateStringsArray, ...values: readonly (Inline | Sentence)[]): Sentence {
  return strings.flatMap((text, index) => [text, values[index] ?? ""].flat()).filter((part) => part !== "");
}

/** "a", "a and b", "a, b and c". If a separator is given, it stands between every two items. */
export function sayList(items: readonly (Inline | Sentence)[], separator?: string): Sentence {
  const before = (index: number) => separator ?? (index === items.length - 1 ? " and " : ", ");
  return items.flatMap((item, index) => [index === 0 ? [] : before(index), item].flat());
}

/** Only the words and the formulae, without emphasis. */
export function wordsAndFormulae(sentence: Sentence): (string | Label)[] {
  return sentence.flatMap((part) => {
    if (typeof part === "string" || !("kind" in part)) return part;
    if (part.kind === "formula") return { tex: part.latex, text: part.latex };
    return "parts" in part ? wordsAndFormulae(part.parts) : "typed" in part ? part.typed : "\n";
  });
}

export const plainText = (sentence: Sentence): string =>
  wordsAndFormulae(sentence)
    .map((part) => (typeof part === "string" ? part : part.text))
    .join("");
