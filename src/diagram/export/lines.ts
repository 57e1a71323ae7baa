// A sentence in a figure. The writers set only formulae, so each line of it becomes one.

import { labelSize } from "../labels/measure.ts";
import { literalTex } from "../labels/text-label.ts";
import type { Label } from "../scene.ts";
import { plainText, type Sentence, wordsAndFormulae } from "../sentence.ts";

/** Runs of the characters that TeX prints as they are typed stand at the even places of the split. */
const textTex = (text: string) =>
  text
    .split(/([^A-Za-z0-9 .,:;!?()[\]/@'-]+)/)
    .map((run, place) => (place % 2 ? literalTex(run) : `\\text{${run}}`))
    .join("");

export function inOneLine(sentence: Sentence): Label {
  const parts = wordsAndFormulae(sentence).map((part) =>
    typeof part === "string" ? textTex(part) : part.tex,
  );
  return { tex: parts.join(""), text: plainText(sentence) };
}

/** The TeX of the pieces that no break may part. A line ends only after a space, and never inside a formula. */
function unbreakablePieces(sentence: Sentence): string[] {
  const pieces = [""];
  for (const part of wordsAndFormulae(sentence)) {
    // A name that the user typed as plain words may be long, so it breaks as words do.
    const text = typeof part === "string" ? part : part.text;
    const [first, ...others] =
      typeof part === "string" || (text.includes(" ") && part.tex === literalTex(text))
        ? text.split(/\s/).map((word, index, { length }) => textTex(index < length - 1 ? `${word} ` : word))
        : [part.tex];
    pieces[pieces.length - 1] += first;
    pieces.push(...others);
  }
  return pieces;
}

/**
 * A function that sets the sentence in lines of at most `room`, if its words allow. Those after the first are shorter
 * by `indent`, and have no plain text.
 */
export function wrapping(sentence: Sentence): (room: number, indent: number) => Label[] {
  const [whole, pieces] = [inOneLine(sentence), unbreakablePieces(sentence)];
  const wholeWidth = labelSize(whole).width;
  const widths = pieces.map((tex) => labelSize({ tex, text: "" }).width);
  return (room, indent) => {
    if (wholeWidth <= room) return [whole];
    const lines: string[] = [];
    let used = Infinity;
    for (const [index, piece] of pieces.entries()) {
      if (used + widths[index] > room) {
        used = lines.length > 0 ? indent : 0;
        lines.push("");
      }
      lines[lines.length - 1] += piece;
      used += widths[index];
    }
    return lines.map((tex, index) => ({ tex, text: index === 0 ? whole.text : "" }));
  };
}
