// A handout is written for pdflatex. Where that has no font for its script, the same file is given to lualatex.

import { unsqueezed } from "../../../diagram/export/tikz-syntax.ts";
import { withCharactersRestored } from "../../../diagram/labels/text-label.ts";

/** Computer Modern with Cyrillic and Greek, and then common free fonts for other scripts. */
const FONTS = ["CMU Serif", "DejaVu Serif", "DejaVu Sans", "Noto Serif CJK SC", "FandolSong", "FreeSerif"];

const FONT_CHOICE = String.raw`% Each character comes from the first installed font that has it. If lualatex stops at a missing one, add a font here.
\usepackage{fontspec}
\tracinglostchars=3
\newcommand{\sparefonts}{}
\newcommand{\sparefont}[1]{\IfFontExistsTF{#1}{\edef\sparefonts{\sparefonts"name:#1:mode=node;",}}{}}
${FONTS.map((name) => `\\sparefont{${name}}`).join("\n")}
\directlua{luaotfload.add_fallback("spare", {\sparefonts})}
\defaultfontfeatures{RawFeature={fallback=spare}}
\IfFontExistsTF{${FONTS[0]}}{\setmainfont{${FONTS[0]}}}{\setmainfont{Latin Modern Roman}}
\setmonofont{Latin Modern Mono}`;

export function forLualatex(latex: string): string {
  const restored = withCharactersRestored(unsqueezed(latex));
  return `% !TeX program = lualatex\n${restored.replace("\\begin{document}", (start) => `${FONT_CHOICE}\n\n${start}`)}`;
}
