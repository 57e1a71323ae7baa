import { attempt } from "../../engine/errors.ts";
import { holdsTable } from "../text/tables/formats.ts";
import { type Aside, asidesIn } from "./asides.ts";
import type { Reading } from "./reading.ts";

const PROMPT = /^[^\S\n]*gap>/im;
const CALL = /\b[A-Z]\w{0,99}\s{0,9}\(/;
/** A call that marks a script even without an assignment. It must not match a title such as "Semigroup (order 5)". */
const SCRIPT_CALL =
  /^[^\S\n]*(?:LoadPackage|Print|\w{0,99}(?:Semigroup|Monoid|Group|Band|Semilattice|Endomorphisms)\w{0,99})(?:\(| \( ?[["])/im;
const STATEMENT = /^[^\S\n]*(?:[A-Z][a-z]+[A-Z]\w*\(|[A-Z]\w{1,99}\([^=\n]{0,999}\) ?(?:;|$))/m;

/** The prompts of Sage, Python and Julia, whose commands are not run. */
const FOREIGN_PROMPT = /^\s*(?:sage:|\.{4}:|>>>|In \[\d+\]:|julia>)(?: |$)/;
/** A GAP command that only prints something about a variable, which the paste does not define. */
const QUERY = /^\s*gap>\s*(?:(?:\w+\(\s*){1,3}[A-Za-z]\w*[\s)]{1,9};\s*)?$/;

export function withoutComments(text: string): string {
  return text.replace(/#.*/g, "");
}

/** Blanks the commands of a session in which only the output can be read. */
export function withoutCommands(text: string): { text: string; commands: Aside[]; notes: string[] } {
  const whole = { text, commands: [], notes: [] };
  if (!/gap>|sage:|>>>|In \[|julia>/.test(text)) return whole;
  const lines = text.split("\n");
  const isCommand = (line: string) => FOREIGN_PROMPT.test(line) || QUERY.test(line);
  const output = lines.map((line) => (isCommand(line) ? "" : line.replace(/^Out\[\d+\]:/, ""))).join("\n");
  const commands = asidesIn(lines, 0).filter((aside) => isCommand(aside.text));
  if (commands.length === 0 || PROMPT.test(output) || !/\S\s*\n\s*\S|[[⟨<]/.test(output)) return whole;
  return {
    text: output,
    commands,
    notes: [
      "This looks like a session copied from a terminal. Its commands were skipped, and what they printed was read.",
    ],
  };
}

/** A GAP script or a pasted session. An assignment of a bare list or presentation is not one. */
export function recogniseScript(text: string): Reading | undefined {
  if (PROMPT.test(text)) return { kind: "script", format: "GAP session", notes: [], text };
  const code = withoutComments(text);
  const script: Reading = { kind: "script", format: "GAP script", notes: [], text };
  if (code.includes(":=") && CALL.test(code)) return script;
  const isCall = (lines: string) => SCRIPT_CALL.test(lines) || STATEMENT.test(lines);
  if (!isCall(code)) return undefined;
  // A call may be no more than the title of a table or of relations.
  const rest = code
    .split("\n")
    .filter((line) => !isCall(line))
    .join("\n");
  const isTitle =
    !/\)\s*;/.test(code) &&
    !/^[\s[]*\[/.test(rest) &&
    (rest.includes("=") || attempt(() => holdsTable(rest)).value === true);
  return isTitle ? undefined : script;
}
