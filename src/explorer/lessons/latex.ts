// A handout as a LaTeX article or as Beamer slides, for pdflatex with no package but those of a basic installation.
import { literalTex, spellOutCharacters } from "../../diagram/labels/text-label.ts";
import type { Inline, ProseBlock, Sentence } from "../../diagram/sentence.ts";
import type { WrittenHandout, WrittenStep } from "./handout.ts";

/** Characters of LaTeX past which a step's words leave no room on a slide for its figures. */
const MAX_BESIDE_FIGURES = 900;

const math = (tex: string) => `\\(${spellOutCharacters(tex)}\\)`;

const PUNCTUATION: Readonly<Record<string, string>> = {
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  "–": "--",
  "—": "---",
};

/** Prints `text` as it stands. All but letters, digits and plain punctuation is written as in a label. */
function textTex(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/(^|[ (])"/g, "$1“")
    .replaceAll('"', "”")
    .replace(
      /[‘’“”–—]|[^A-Za-z0-9 .,:;!?()/@'‘’“”–—-]+/gu,
      (run) => PUNCTUATION[run] ?? math(literalTex(run)),
    );
}

function inlineTex(part: Inline): string {
  if (typeof part === "string") return textTex(part);
  if (!("kind" in part)) return math(part.tex);
  switch (part.kind) {
    case "formula":
      return part.isDisplayed ? `\\[${spellOutCharacters(part.latex)}\\]` : math(part.latex);
    case "code":
    case "unread":
      return `\\texttt{${textTex(part.typed)}}`;
    case "strong":
      return `\\textbf{${sentenceTex(part.parts)}}`;
    case "emphasis":
      return `\\emph{${sentenceTex(part.parts)}}`;
    case "break":
      return "\\leavevmode\\newline ";
  }
}

const sentenceTex = (parts: Sentence): string => parts.map(inlineTex).join("");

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

const paragraphs = (...texts: readonly (string | undefined)[]) => texts.filter(Boolean).join("\n\n");

const wordsTex = ({ words, question, note }: WrittenStep) =>
  paragraphs(
    ...words.map(blockTex),
    question && `\\textbf{Exercise.} ${sentenceTex(question)}`,
    note && `\\emph{${textTex(note)}}`,
  );

const solutionTex = ({ solution }: WrittenStep) =>
  solution && `\\textbf{Solution.} ${paragraphs(...solution.map(blockTex))}`;

/** Side by side, each reduced to its share of the line and to `height`, over the name of the semigroup. */
function figuresTex({ figures, semigroup }: WrittenStep, height: string): string | undefined {
  if (figures.length === 0) return undefined;
  const pictures = figures.map(
    ({ text }) => `\\fitted{\\linewidth}{${height}}{%\n${text.replace(/^%.*\n/gm, "").trimEnd()}}`,
  );
  return [
    `{\\centering\\fitted{\\linewidth}{${height}}{%`,
    `${pictures.join("\\qquad\n")}}\\par\\nopagebreak\\smallskip`,
    `{\\footnotesize ${sentenceTex(semigroup ?? [])}\\par}}`,
  ].join("\n");
}

const PREAMBLE = String.raw`\usepackage{amsmath,amssymb,tikz}
% \fitted{width}{height}{picture} reduces a picture to fit, and centres it on the line.
\newcommand{\fitted}[3]{{\setbox0=\hbox{#3}%
  \ifdim\wd0>#1 \setbox0=\hbox{\resizebox{#1}{!}{\box0}}\fi
  \ifdim\dimexpr\ht0+\dp0\relax>#2 \setbox0=\hbox{\resizebox*{!}{#2}{\box0}}\fi
  \leavevmode$\vcenter{\box0}$}}
\setlength{\emergencystretch}{3em}`;

export function writeArticle({ title, steps }: WrittenHandout): string {
  const sections = steps.map((step) =>
    paragraphs(
      `\\filbreak\n\\section{${sentenceTex(step.title)}}`,
      wordsTex(step),
      figuresTex(step, "0.3\\textheight"),
      solutionTex(step),
    ),
  );
  return `${paragraphs(
    `\\documentclass[11pt]{article}\n\\usepackage[margin=25mm]{geometry}\n${PREAMBLE}`,
    "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{0.6em}",
    `\\title{${sentenceTex(title)}}\n\\author{}\n\\date{}`,
    "\\begin{document}\n\\maketitle",
    ...sections,
    "\\end{document}",
  )}\n`;
}

function framesOf(step: WrittenStep): string {
  const frame = (body: string | undefined, options = "") =>
    body && `\\begin{frame}${options}\n\\frametitle{${sentenceTex(step.title)}}\n${body}\n\\end{frame}`;
  const long = (body: string | undefined) =>
    frame(body, body && body.length > MAX_BESIDE_FIGURES ? "[allowframebreaks]" : "");
  const words = wordsTex(step);
  const fits =
    words.length <= MAX_BESIDE_FIGURES &&
    step.words.length <= 3 &&
    step.words.every(({ kind }) => kind === "paragraph");
  const shown = fits
    ? [frame(paragraphs(`\\slidewords{${words}}`, figuresTex(step, "\\roomleft")))]
    : [frame(words, "[allowframebreaks]"), frame(figuresTex(step, "0.72\\textheight"))];
  return paragraphs(...shown, long(solutionTex(step)));
}

const SLIDE_WORDS = String.raw`% \slidewords sets a slide's words, and leaves in \roomleft the height that remains for its figures.
\newlength{\roomleft}
\newcommand{\slidewords}[1]{\setbox0=\vbox{\small\setlength{\parskip}{0.4em}#1\par}%
  \setlength{\roomleft}{\dimexpr0.76\textheight-\ht0-\dp0\relax}%
  \ifdim\roomleft<2cm \setlength{\roomleft}{2cm}\fi
  \box0\medskip}`;

export function writeSlides({ title, steps }: WrittenHandout): string {
  return `${paragraphs(
    `\\documentclass[aspectratio=169]{beamer}\n${PREAMBLE}\n${SLIDE_WORDS}`,
    "\\usefonttheme{serif}\n\\setbeamertemplate{navigation symbols}{}\n\\setbeamertemplate{frametitle continuation}[from second]",
    `\\title{\\texorpdfstring{${sentenceTex(title)}}{Lesson}}\n\\date{}`,
    "\\begin{document}\n\\frame{\\titlepage}",
    ...steps.map(framesOf),
    "\\end{document}",
  )}\n`;
}
