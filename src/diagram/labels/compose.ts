import { MAX_TYPESET_ENTRIES } from "../limits.ts";
import type { Label } from "../scene.ts";
import { scriptText } from "./scripts.ts";

export const TRIVIAL: Label = { tex: "\\Delta", text: "Δ" };
export const UNIVERSAL: Label = { tex: "\\nabla", text: "∇" };
export const EMPTY_SET: Label = { tex: "\\varnothing", text: "∅" };
export const ELLIPSIS: Label = { tex: "{\\ldots}", text: "…" };

/** A label for numbers and punctuation that are the same in TeX and in plain text. Not for the user's text. */
export function plainLabel(value: string | number): Label {
  return { tex: String(value), text: String(value) };
}

export function subscripted(letter: string, number: number, text = letter): Label {
  return { tex: `${letter}_{${number}}`, text: text + scriptText("_", String(number)) };
}

export function joinLabels(labels: readonly Label[], texSeparator: string, separator = texSeparator): Label {
  return {
    tex: labels.map((label) => label.tex).join(texSeparator),
    text: labels.map((label) => label.text).join(separator),
  };
}

export function wrapLabel(
  label: Label,
  texOpen: string,
  texClose: string,
  open = texOpen,
  close = texClose,
): Label {
  return { tex: texOpen + label.tex + texClose, text: open + label.text + close };
}

export const inBraces = (label: Label) => wrapLabel(label, "\\{", "\\}", "{", "}");
export const inAngles = (label: Label) => wrapLabel(label, "\\langle ", "\\rangle ", "⟨", "⟩");
export const underlined = (label: Label) => wrapLabel(label, "\\underline{", "}", "", "");
export const withCommas = (labels: readonly Label[]) => joinLabels(labels, ",", ", ");

/** Joins labels, and cuts the typeset list short if it is long. */
export function shortenedList(
  labels: readonly Label[],
  texSeparator: string,
  separator = texSeparator,
): Label {
  const whole = joinLabels(labels, texSeparator, separator);
  if (labels.length <= MAX_TYPESET_ENTRIES) return whole;
  const shown = [...labels.slice(0, MAX_TYPESET_ENTRIES - 1), ELLIPSIS];
  return { tex: joinLabels(shown, texSeparator).tex, text: whole.text };
}

/** The mark of a class. It is sans serif, so that it is not taken for an element or a subscript. */
export const tagLabel = (tag: string): Label => ({
  tex: `\\mathsf{${tag.replaceAll("#", "\\#")}}`,
  text: tag,
});
