// A handout's words and figures in LaTeX, and the whole as an article. It needs no package but those of a basic installation.
import { literalTex, spellOutCharacters, withLatinLetters } from "../../../diagram/labels/text-label.ts";
import type { Inline, ProseBlock, Sentence } from "../../../diagram/sentence.ts";
import {
  GAP,
  MIN_POINTS,
  type Placed,
  rowsOnPage,
  type WrittenHandout,
  type WrittenStep,
} from "./figures.ts";

const lettered = (tex: string) => spellOutCharacters(withLatinLetters(tex));

const math = (tex: string) => `\\(${lettered(tex)}\\)`;

const PUNCTUATION: Readonly<Record<string, string>> = {
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  "–": "--",
  "—": "---",
};

/** As in a label, but a letter stays in text mode, so that it is part of its word. */
function signsTex(signs: string): string {
  const tex = literalTex(signs);
  const [, text] = /^\\text\{((?:[^{}]|\{[^{}]*\})*)\}$/.exec(tex) ?? [];
  return text === undefined ? math(tex) : `{${lettered(text)}}`;
}

/** Prints `text` as it stands, with curly quotes. */
function textTex(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/(^|[ (])"/g, "$1“")
    .replaceAll('"', "”")
    .replace(
      /[‘’“”–—]|(?![A-Za-z])\p{LC}|[^\p{LC}0-9 .,:;!?()/@'‘’“”–—-]+/gu,
      (run) => PUNCTUATION[run] ?? signsTex(run),
    );
}

/** TeX's typewriter font has curly quotes at these two codes. */
const CODE_QUOTES: Readonly<Record<string, string>> = { "'": "\\straightquote{}", "`": "\\backquote{}" };

/** Each sign is that of the typewriter font, and none joins its neighbour. */
function codeTex(code: string): string {
  const tex = code.normalize("NFC").replace(/[^A-Za-z0-9]/gu, (sign) => {
    if (/\s/.test(sign)) return "\\ ";
    return CODE_QUOTES[sign] ?? (/[!-~]/.test(sign) ? `{\\symbol{${sign.charCodeAt(0)}}}` : textTex(sign));
  });
  return `{\\upshape\\texttt{${tex}}}`;
}

function inlineTex(part: Inline): string {
  if (typeof part === "string") return textTex(part);
  if (!("kind" in part)) return math(part.tex);
  switch (part.kind) {
    case "formula":
      return part.isDisplayed ? `\\[${lettered(part.latex)}\\]` : math(part.latex);
    case "code":
    case "unread":
      return codeTex(part.typed);
    case "strong":
      return `\\textbf{${sentenceTex(part.parts)}}`;
    case "emphasis":
      return `\\emph{${sentenceTex(part.parts)}}`;
    case "break":
      return "\\leavevmode\\newline ";
  }
}

export const sentenceTex = (parts: Sentence): string => parts.map(inlineTex).join("");

function blockTex(block: ProseBlock): string {
  if (block.kind === "paragraph") return sentenceTex(block.parts);
  const { start } = block;
  const name = start === undefined ? "itemize" : "enumerate";
  const items = block.items.map(
    (item, place) =>
      `\\item${start === undefined ? "{}" : `[${start + place}.]`} ${item.map(blockTex).join("\n\n")}`,
  );
  return [`\\begin{${name}}`, ...items, `\\end{${name}}`].join("\n");
}

export const paragraphs = (...texts: readonly (string | undefined)[]) => texts.filter(Boolean).join("\n\n");

export const blocksTex = (blocks: readonly ProseBlock[]) => paragraphs(...blocks.map(blockTex));

export const centimetres = (length: number) => `${Number(length.toFixed(2))}cm`;

/** The sizes of subscripts that a figure can ask for. */
const SCRIPT_POINTS = [7, 8, 9, 10];

function figureTex({ figure: { text, written, formulaPoints }, scale }: Placed): string {
  const script = SCRIPT_POINTS.find((points) => (points * scale * formulaPoints) / 10 >= MIN_POINTS) ?? 10;
  const picture = text.replace(/^%.*\n/gm, "").trimEnd();
  return `\\scaled{${(scale / written).toFixed(3)}}{${String(script).padStart(2, "0")}}{%\n${picture}}`;
}

export const rowTex = (row: readonly Placed[]) =>
  `\\centerline{${row.map(figureTex).join(`\\hspace{${centimetres(GAP)}}%\n`)}}`;

export const PREAMBLE = String.raw`\usepackage{amsmath,amssymb,tikz}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
% \scaled{factor}{points}{picture} scales a picture whose labels are 10 pt, with subscripts of so many points.
\newcommand{\scaled}[3]{$\vcenter{\hbox{\scalebox{#1}{\fontsize{10.0#2}{12}\selectfont#3}}}$}
${SCRIPT_POINTS.map((points) => `\\DeclareMathSizes{10.0${String(points).padStart(2, "0")}}{10}{${points}}{${points}}`).join("\n")}
\newcommand{\straightquote}{\ifdefined\Uchar\textquotesingle\else\symbol{13}\fi}
\newcommand{\backquote}{\ifdefined\Uchar\textasciigrave\else\symbol{18}\fi}
\setlength{\emergencystretch}{3em}`;

function sectionOf(step: WrittenStep): string {
  const { title, words, semigroup, solution } = step;
  return paragraphs(
    `\\filbreak\n\\section{${sentenceTex(title)}}`,
    blocksTex(words),
    ...rowsOnPage(step).map((row) => `\\medskip${rowTex(row)}`),
    semigroup && `\\nopagebreak{\\centering\\small ${sentenceTex(semigroup)}\\par}`,
    solution && blocksTex(solution),
  );
}

export function writeArticle({ title, steps }: WrittenHandout): string {
  return `${paragraphs(
    `\\documentclass[11pt,a4paper]{article}\n\\usepackage[margin=25mm]{geometry}\n${PREAMBLE}`,
    "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{0.6em}",
    `\\title{${sentenceTex(title)}}\n\\author{}\n\\date{}`,
    "\\begin{document}\n\\maketitle",
    ...steps.map(sectionOf),
    "\\end{document}",
  )}\n`;
}
