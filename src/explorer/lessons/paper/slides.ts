// A handout as Beamer slides. Nothing is reduced to fit: what has no room beside the words gets a slide of its own.

import { type ProseBlock, plainText, type Sentence } from "../../../diagram/sentence.ts";
import {
  FIGURE_ROOMS,
  GAP,
  inOneRow,
  inRows,
  type Placed,
  type WrittenHandout,
  type WrittenStep,
  widthOf,
} from "./figures.ts";
import { blocksTex, centimetres, PREAMBLE, paragraphs, rowTex, sentenceTex } from "./latex.ts";

const ROOM = FIGURE_ROOMS.slide;
const WANTED_SCALE = 1.2;

// In centimetres, for words of 10 pt. The estimates err on the side of room.
const CHARACTER_WIDTH = 0.178;
const LINE_HEIGHT = 0.43;
const PARAGRAPH_GAP = 0.2;
const DISPLAY_HEIGHT = 1.3;
const LIST_INDENT = 0.8;
const MIN_WORDS_WIDTH = 4.5;

/** Characters of a title that fit in one line of large type. */
const MAX_LARGE_TITLE = 60;

const displaysIn = (parts: Sentence): string[] =>
  parts.flatMap((part) => {
    if (typeof part === "string" || !("kind" in part)) return [];
    if ("parts" in part) return displaysIn(part.parts);
    return part.kind === "formula" && part.isDisplayed ? [part.latex] : [];
  });

/** A command is about as wide as one character. */
const charactersIn = (text: string) => text.replace(/\\[A-Za-z]+ ?|\\./g, "x").replace(/[{}_^]/g, "").length;

function paragraphHeight(parts: Sentence, width: number): number {
  const linesOf = (text: string) => Math.ceil((charactersIn(text) * CHARACTER_WIDTH) / width);
  const displays = displaysIn(parts).map((latex) => latex.split("\\\\"));
  // A display cannot be broken, so one that is too wide rules this width out.
  if (width < ROOM.width && displays.flat().some((row) => linesOf(row) > 1)) return Infinity;
  const lines = [...plainText(parts).split("\n").map(linesOf), ...displays.map(({ length }) => length)];
  return LINE_HEIGHT * lines.reduce((sum, count) => sum + count) + DISPLAY_HEIGHT * displays.length;
}

function heightOf(blocks: readonly ProseBlock[], width: number): number {
  const heights = blocks.map((block) =>
    block.kind === "list"
      ? heightOf(block.items.flat(), width - LIST_INDENT)
      : paragraphHeight(block.parts, width),
  );
  return heights.reduce((sum, height) => sum + height + PARAGRAPH_GAP, 0);
}

/** The first slide of a step, with as many of its figures as can stand beside the words, or else under them. */
function withWords({ words, figures }: WrittenStep): { body: string; row: readonly Placed[] } | undefined {
  let narrowest = MIN_WORDS_WIDTH;
  while (narrowest < ROOM.width && heightOf(words, narrowest) > ROOM.height) narrowest += 0.25;
  const beside = { ...ROOM, width: ROOM.width - narrowest - GAP };
  const under = { ...ROOM, height: ROOM.height - heightOf(words, ROOM.width) };
  for (let count = figures.length; count > 0; count--) {
    if (figures[count - 1].isPart && figures[count]?.isPart) continue;
    const [right, below] = [beside, under].map((room) =>
      inOneRow(figures.slice(0, count), room, WANTED_SCALE),
    );
    if (below && (!right || widthOf(below) > widthOf(right)))
      return { row: below, body: paragraphs(blocksTex(words), "\\medskip", rowTex(below)) };
    if (!right) continue;
    const column = (width: number, content: string) => `\\beside{${centimetres(width)}}{%\n${content}}`;
    const columns = [
      column(ROOM.width - widthOf(right) - GAP, blocksTex(words)),
      column(widthOf(right), rowTex(right)),
    ];
    return { row: right, body: columns.join("\\hfill\n") };
  }
  return undefined;
}

function framesOf(step: WrittenStep): string {
  const { title, words, figures, semigroup = [], solution } = step;
  const heading = `${plainText(title).length > MAX_LARGE_TITLE ? "\\normalsize " : ""}${sentenceTex(title)}`;
  const frame = (body: string, options = "") =>
    `\\begin{frame}${options}\n\\frametitle{${heading}}\n${body}\n\\end{frame}`;
  const inWords = (blocks: readonly ProseBlock[]) =>
    frame(blocksTex(blocks), heightOf(blocks, ROOM.width) > ROOM.height ? "[allowframebreaks]" : "");
  const first = words.length > 0 ? withWords(step) : undefined;
  const rows = inRows(figures.slice(first?.row.length), ROOM, WANTED_SCALE);
  return paragraphs(
    `\\renewcommand{\\subjectline}{${sentenceTex(semigroup)}}`,
    first ? frame(first.body) : words.length > 0 || rows.length === 0 ? inWords(words) : undefined,
    ...rows.map((row) => frame(rowTex(row))),
    solution && inWords(solution),
  );
}

const LAYOUT = String.raw`\usefonttheme{serif}
\setbeamersize{text margin left=6mm, text margin right=6mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{frametitle continuation}[from second]
\setbeamerfont{frametitle}{size=\large}
\setbeamertemplate{frametitle}{\vbox to 9mm{\vfil\insertframetitle\par\vss}}
% The foot of a slide names its semigroup.
\newcommand{\subjectline}{}
\setbeamertemplate{footline}{\vbox to 4.5mm{\vss\footnotesize\leftskip=6mm \rightskip=6mm plus 1fil \subjectline\par\kern1.5mm}}
\newcommand{\beside}[2]{\begin{minipage}[c]{#1}\raggedright\setlength{\parskip}{0.5em}#2\end{minipage}}
\setlength{\parskip}{0.5em}
% No subscript is under 8 pt.
${["8", "9", "10", "12", "14.4"].map((size) => `\\DeclareMathSizes{${size}}{${size}}{8}{8}`).join("")}`;

export function writeSlides({ title, steps }: WrittenHandout): string {
  return `${paragraphs(
    `\\documentclass[10pt,aspectratio=169]{beamer}\n${PREAMBLE}\n${LAYOUT}`,
    `\\title{\\texorpdfstring{${sentenceTex(title)}}{Lesson}}\n\\date{}`,
    "\\begin{document}\n\\frame{\\titlepage}",
    ...steps.map(framesOf),
    "\\end{document}",
  )}\n`;
}
