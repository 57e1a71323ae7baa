// Formulas in running text. They may use more of LaTeX than a node's name, because nothing has to measure them.
import { unless } from "../../engine/errors.ts";
import { MAX_LATEX_DEPTH } from "../limits.ts";
import type { Label } from "../scene.ts";
import { joinLabels, wrapLabel } from "./compose.ts";
import { FormulaReader, Malformed } from "./user-label.ts";

/** Keeps a formula within TeX's dimensions. */
const MAX_FORMULA_CHARACTERS = 600;
/** That of amsmath. */
const MAX_COLUMNS = 10;

const commands = (names: string) => new Set(names.split(/\s+/).map((name) => `\\${name}`));

const SIGNS =
  commands(`iff implies impliedby Leftarrow Leftrightarrow Longrightarrow Longleftarrow Longleftrightarrow
  longrightarrow longleftarrow longmapsto hookrightarrow twoheadrightarrow gets colon bmod nsim ncong nmid nleq ngeq
  nsubseteq subsetneq supsetneq sqsubseteq sqsupseteq preccurlyeq succcurlyeq ni lhd rhd unlhd unrhd triangleleft
  triangleright lessdot ll gg nexists lnot sum prod bigsqcup bigoplus bigotimes uplus vdots ddots dotsc dotsb
  lvert rvert restriction lim exp ln sin cos displaystyle textstyle`);
const OF_ONE_ARGUMENT = commands("mathrel mathbin mathop not sqrt pmod xrightarrow");
const OF_TWO_ARGUMENTS = commands("binom dfrac overset underset stackrel");
const SIZED_DELIMITERS = commands("big Big bigl bigr Bigl Bigr");
const COLUMNS_OF_ENVIRONMENT = new Map([
  ...["matrix", "pmatrix", "bmatrix", "smallmatrix", "aligned"].map((name) => [name, MAX_COLUMNS] as const),
  ["cases", 2],
]);

class ProseFormulaReader extends FormulaReader {
  protected override atom(depth: number): Label {
    if (depth > MAX_LATEX_DEPTH) throw new Malformed();
    const token = this.peek() ?? "";
    const argument = () => wrapLabel(this.atom(depth + 1), "{", "}", "", "");
    const command = () => ({ tex: `${this.next()} `, text: "" });
    if (SIGNS.has(token)) return command();
    // Braces would take the spacing of a relation from what is struck through.
    if (token === "\\not") return joinLabels([command(), this.atom(depth + 1)], "");
    if (OF_ONE_ARGUMENT.has(token)) return joinLabels([command(), argument()], "");
    if (OF_TWO_ARGUMENTS.has(token)) return joinLabels([command(), argument(), argument()], "");
    if (SIZED_DELIMITERS.has(token)) return joinLabels([command(), this.delimiter()], "");
    return token === "\\begin" ? this.environment(depth + 1) : super.atom(depth);
  }

  /** Reads `\begin{name}` or `\end{name}`. */
  private environmentName(): string {
    this.next();
    if (this.next() !== "{") throw new Malformed();
    let name = "";
    for (let token = this.next(); token !== "}"; token = this.next()) name += token;
    return name;
  }

  private environment(depth: number): Label {
    const name = this.environmentName();
    const columns = COLUMNS_OF_ENVIRONMENT.get(name) ?? 0;
    const rows = [[""]];
    while (this.peek() !== "\\end") {
      const row = rows[rows.length - 1];
      if (this.peek() === "\\\\") rows.push([""]);
      else if (this.peek() === "&") row.push("");
      else {
        row[row.length - 1] += this.term(depth).tex;
        continue;
      }
      this.next();
    }
    if (this.environmentName() !== name || rows.some(({ length }) => length > columns)) throw new Malformed();
    // The empty group keeps a row's first bracket from being read as an option.
    const body = rows.map((row) => `{}${row.join("&")}`).join("\\\\");
    return { tex: `\\begin{${name}}${body}\\end{${name}}`, text: "" };
  }
}

/** The formula, written out again from known commands alone. Undefined if it is malformed or has any other. */
export function proseFormula(latex: string): string | undefined {
  if (latex.length > MAX_FORMULA_CHARACTERS) return undefined;
  return unless(
    Malformed,
    () => new ProseFormulaReader(latex).sequence(undefined, 0).tex.trim() || undefined,
  );
}
