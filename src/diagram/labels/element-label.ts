import type { Element, PathPair } from "../../engine/elements/element.ts";
import { powerOf } from "../../engine/presentations/groups.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import { drawingOf, type Style } from "../element-drawings.ts";
import type { Label } from "../scene.ts";
import { plainLabel, shortenedList, subscripted, underlined, wrapLabel } from "./compose.ts";
import { scriptText } from "./scripts.ts";
import { textLabel } from "./text-label.ts";

function pathsLabel({ forward, backward, vertex }: PathPair): Label {
  const edges = [
    ...forward.map((edge) => subscripted("e", edge + 1)),
    ...backward.toReversed().map((edge) => wrapLabel(subscripted("e", edge + 1), "", "^{-1}", "", "⁻¹")),
  ];
  return edges.length === 0 ? subscripted("v", vertex + 1) : shortenedList(edges, "");
}

function wordLabel(letters: readonly string[], word: Word): Label {
  if (word.length === 0) return { tex: "\\varepsilon", text: "ε" };
  const powers: Label[] = [];
  for (let start = 0, end = 1; start < word.length; start = end++) {
    while (word[end] === word[start]) end++;
    const [base, count] = powerOf(letters, word[start], end - start);
    const letter = textLabel(letters[base]);
    const exponent = String(count);
    const power = (base: Label) => wrapLabel(base, "", `^{${exponent}}`, "", scriptText("^", exponent));
    if (exponent === "1") powers.push(letter);
    else powers.push(power(letter.tex.includes("^") ? wrapLabel(letter, "(", ")") : letter));
  }
  // Side by side, the letters "a" and "ab" could not be told apart.
  const distinct = letters.every((letter) => /^\p{L}[\d₀-₉]*(?:⁻¹)?$/u.test(letter));
  return distinct ? shortenedList(powers, "") : shortenedList(powers, "{\\cdot}", "·");
}

/** Brackets that grow with a matrix inside them. */
function bracketed(label: Label, open: string, close: string): Label {
  if (!label.tex.includes("\\begin")) return wrapLabel(label, open, close);
  return wrapLabel(label, `\\left${open}`, `\\right${close}`, open, close);
}

/** An element as a book would print it. */
export function elementLabel(element: Element, style: Style): Label {
  switch (element.kind) {
    case "triple": {
      const { column, entry, row } = element;
      const parts = [plainLabel(column + 1), elementLabel(entry, style), plainLabel(row + 1)];
      return bracketed(shortenedList(parts, ",", ", "), "(", ")");
    }
    case "paths":
      return pathsLabel(element);
    case "word": {
      const label = wordLabel(element.letters, element.word);
      return element.isAccepted ? underlined(label) : label;
    }
    case "name":
      return textLabel(element.name);
    case "tuple": {
      const parts = element.parts.map((part) => elementLabel(part, style));
      return bracketed(shortenedList(parts, ",", ", "), "(", ")");
    }
    case "class":
      return bracketed(elementLabel(element.representative, style), "[", "]");
    case "zero":
      return plainLabel(0);
    case "identity":
      return plainLabel(1);
    default:
      return drawingOf(element).label(element, style);
  }
}
