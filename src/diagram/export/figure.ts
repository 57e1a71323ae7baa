import type { Side } from "../../engine/side.ts";
import type { Mark, Scene } from "../scene.ts";
import type { Width } from "./print-size.ts";

export interface CongruenceData {
  readonly name: string;
  /** Its structural name as plain text. */
  readonly structure?: string | null;
  /** Its name as α × β in plain text, if it is such a congruence of a direct product. */
  readonly product?: string | null;
  readonly generatingPairs: readonly (readonly [string, string])[];
  readonly classes?: readonly (readonly string[])[];
}

/** A scene, and the metadata that an exported file includes. */
export interface Figure {
  readonly scene: Scene;
  /** The link that opens the document again. */
  readonly link: string;
  readonly semigroup: { readonly name: string; readonly size: number | string };
  /** Whether `semigroup` describes an algebra. */
  readonly isAlgebra?: boolean;
  readonly side: Side;
  /** One for each node of a graph whose nodes are congruences. */
  readonly congruences?: readonly CongruenceData[];
  /** The marks that the user chose. A picture may add one, but a file of data has only these. */
  readonly chosenMarks?: readonly Mark[];
}

export interface ExportOptions {
  readonly monochrome: boolean;
  /** For TikZ: a whole document, and not only the picture. */
  readonly standalone: boolean;
  /** For SVG, PDF and TikZ. A page, unless given. */
  readonly width?: Width;
}

/** pdflatex reads lines of up to 200,000 bytes, and Graphviz comments of up to 16,384. */
const MAX_COMMENT_CHARACTERS = 4000;

/** A comment, cut into lines that any program can read. A "+" after the mark continues the line above. */
export function commentLines(mark: "%" | "//", text: string): string[] {
  const parts = oneLine(text).match(new RegExp(`.{1,${MAX_COMMENT_CHARACTERS}}`, "gu")) ?? [];
  return parts.map((part, index) => `${mark}${index > 0 ? "+" : ""} ${part}`);
}

/** Makes text safe for a one-line comment and for XML. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " ");
}
