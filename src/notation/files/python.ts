import { positionsIn } from "../../engine/arrays.ts";
import { attempt, InputError } from "../../engine/errors.ts";
import type { Relation } from "../../engine/presentations/presentation.ts";
import type { Definition } from "../definition.ts";
import { definitionOf } from "../recipes.ts";
import { readElements } from "../text/elements.ts";
import { firstWord } from "../text/keywords.ts";
import { MAX_GENERATORS, MAX_TOTAL_LETTERS } from "../text/limits.ts";
import { numberedFromOne } from "../text/maps.ts";
import { readPresentation, writePresentation } from "../text/presentation.ts";
import { checkTextLength, shown } from "../text/tokens.ts";
import { withPlainSigns } from "../text/typeset.ts";
import { lengthOfValue, type PythonValue, type PythonVariables, readValues } from "./python-values.ts";
import type { Definitions } from "./reading.ts";

// Python for libsemigroups. Nothing is run: only statements made of literals are understood, and any other
// statement that could change the semigroup is refused.

interface Statement {
  readonly line: number;
  readonly text: string;
  readonly isNested: boolean;
}

const MARK = /\b(?:import|from) libsemigroups|\bPresentation\([[("'\d]|\bTransf\d{0,2}\(|\.add_rule/;
/** A statement's parts: what it assigns to, how, the name that comes next, and the rest. */
const STATEMENT = /^(?:([\w.]+)\s*(\+?=)(?!=)\s*)?([\w.]*)(.*)$/s;
const TRANSFORMATION = /\bTransf\d{0,2}\((?:(\[[\d,\s]*\])\))?/g;
const WITH_IDENTITY = ".contains_empty_word(True)";
/** Calls that look at a presentation, or rewrite it as one of the same semigroup. */
const HARMLESS =
  /^(?:print|len|to|ToddCoxeter|KnuthBendix|Kambites|Congruence|Sims[12]|presentation\.(?:sort_\w+|remove_(?:duplicate|trivial)_rules|length)|\w+\.(?:validate|throw_if)\w*)$/;

function refusal(line: number, cause: string): InputError {
  const advice = "Write it with plain lists or strings, or paste relations such as ab = ba.";
  return new InputError(`Line ${line}: this is Python for libsemigroups, but ${cause}. ${advice}`);
}

/** Joins the lines of each statement, and drops comments, prompts and the output of a session. */
function statementsOf(source: string): Statement[] {
  const isSession = /^ *>>> /m.test(source);
  const statements: Statement[] = [];
  let depth = 0;
  /** That of the outermost loop or condition that is open. */
  let blockIndent: number | undefined;
  for (const [index, written] of source.split("\n").entries()) {
    const prompt = /^ *(?:>>>|\.\.\.)(?: |$)/.exec(written)?.[0];
    const code = written.slice(prompt?.length).replace(/#.*/, "").trimEnd();
    if ((isSession && !prompt) || code === "") continue;
    const open = depth > 0 ? statements.pop() : undefined;
    const indent = code.length - code.trimStart().length;
    if (!open && indent <= (blockIndent ?? -1)) blockIndent = undefined;
    const start = { line: index + 1, text: "", isNested: blockIndent !== undefined };
    if (!open && ["for", "while", "if", "elif", "else"].includes(firstWord(code))) blockIndent ??= indent;
    statements.push({ ...(open ?? start), text: (open?.text ?? "") + code.trim() });
    for (const [bracket] of code.matchAll(/[[\]()]/g)) depth += "[(".includes(bracket) ? 1 : -1;
  }
  return statements;
}

const lettersIn = (word: PythonValue): PythonValue[] => (typeof word === "number" ? [word] : [...word]);

/** The rules that a helper of libsemigroups adds, as a list of sides. */
function addedRules(
  helper: string,
  [first, second]: PythonValue[],
  alphabet: PythonValue[],
): PythonValue[] | undefined {
  if (first === undefined) return undefined;
  if (["add_rule", "add_rule_and_check", "add_rule_no_checks"].includes(helper))
    return second === undefined ? undefined : [first, second];
  if (helper === "add_identity_rules") return alphabet.flatMap((a) => [[a, first], [a], [first, a], [a]]);
  if (helper === "add_zero_rules") return alphabet.flatMap((a) => [[a, first], [first], [first, a], [first]]);
  if (helper !== "add_inverse_rules") return undefined;
  return alphabet.flatMap((a, k) => [[a, lettersIn(first)[k]], second === undefined ? [] : [second]]);
}

function presentationIn(statements: readonly Statement[]): Definition {
  const variables: PythonVariables = new Map();
  let name: string | undefined;
  let total = 0;
  let [alphabet, sides, monoid]: [PythonValue[], PythonValue[], boolean] = [[], [], false];
  for (const { line, text, isNested } of statements) {
    const values = (source: string) => {
      const found = isNested ? undefined : readValues(source, variables);
      if (!found)
        throw refusal(line, `${shown(text)} would have to be run, and the explorer does not run Python`);
      total += lengthOfValue(found);
      return found;
    };
    const [, target, operator, head, rest] = STATEMENT.exec(text) ?? [];
    const [owner, member] = head.split(".");
    const helper = member === undefined || owner === "presentation" ? (member ?? owner) : "";
    const call = rest.endsWith(WITH_IDENTITY) ? rest.slice(0, -WITH_IDENTITY.length) : rest;
    const operands = call.slice(1, -1);
    const alphabetOf = ([given = []]: PythonValue[]) =>
      typeof given === "number" ? [...Array(Math.min(given, MAX_GENERATORS + 1)).keys()] : lettersIn(given);
    const isQuery = !target && (rest === "" || (member === "alphabet" && rest === "()"));
    if (target && head === "Presentation") {
      if (name) throw refusal(line, "it makes a second presentation");
      [name, alphabet, monoid] = [target, alphabetOf(values(operands)), call !== rest];
    } else if (head === `${name}.contains_empty_word` && ["(True)", "(False)"].includes(rest)) {
      monoid = rest === "(True)";
    } else if (head === `${name}.alphabet` && call === rest && !isQuery) {
      alphabet = alphabetOf(values(operands));
    } else if (target === `${name}.rules`) {
      sides = [...(operator === "+=" ? sides : []), ...lettersIn(values(head + rest)[0] ?? [])];
    } else if (helper.startsWith("add_") && operands.startsWith(`${name},`)) {
      const added = addedRules(helper, values(operands.slice(operands.indexOf(",") + 1)), alphabet);
      if (!added) throw refusal(line, `${helper} is not understood`);
      for (const side of added) sides.push(side);
    } else if (
      member?.startsWith("add_") ||
      (name && text.split(/\W+/).includes(name) && !isQuery && !HARMLESS.test(head))
    ) {
      throw refusal(
        line,
        `${shown(text)} may change the presentation in a way that the explorer cannot follow`,
      );
    } else {
      // A variable is forgotten once anything but a plain assignment touches it.
      const [value] = (operator === "=" && !isNested && readValues(head + rest, variables)) || [];
      variables.delete(firstWord(text));
      if (value !== undefined) variables.set(target, value);
      total += lengthOfValue(value ?? 0);
    }
    if (alphabet.length > MAX_GENERATORS || total + sides.length > 4 * MAX_TOTAL_LETTERS)
      throw refusal(
        line,
        "the presentation passes the limit on its generators or on the length of its words",
      );
  }
  const line = statements.at(-1)?.line ?? 1;
  if (name === undefined) throw refusal(line, "no Presentation(…) or Transf(…) is made in it");
  if (sides.length % 2 === 1) throw refusal(line, "one of its rules has only one side");
  const positions = positionsIn(alphabet);
  if (positions.size < alphabet.length) throw refusal(line, "its alphabet has a letter twice");
  const words = sides.map((side) => {
    if (lettersIn(side).length === 0 && !monoid)
      throw refusal(line, "a rule has the empty word, and contains_empty_word(True) is not called");
    return lettersIn(side).map((letter) => {
      const position = positions.get(letter);
      if (position === undefined) throw refusal(line, "a rule has a letter that is not in the alphabet");
      return position;
    });
  });
  const relations = words.flatMap((word, k): Relation[] => (k % 2 ? [[words[k - 1], word]] : []));
  const letters = alphabet.map((letter) => (typeof letter === "string" ? letter : `x${letter}`));
  const text = writePresentation({ letters, monoid, relations });
  readPresentation(text);
  return { kind: "presentation", text };
}

function transformationsIn(statements: readonly Statement[]): Definition {
  const lists = statements.flatMap(({ line, text, isNested }) => {
    if (["import", "from"].includes(firstWord(text))) return [];
    const found = Array.from(text.matchAll(TRANSFORMATION), ([, images]) => images);
    if (
      !found.every(Boolean) ||
      (isNested && found.length > 0) ||
      /\b(?:P?Perm|BMat|Bipartition)\w*\(/.test(text)
    ) {
      throw refusal(line, `${shown(text)} would have to be run, and the explorer does not run Python`);
    }
    return found.map((images) => ({ line, images: numberedFromOne(images) }));
  });
  const generators = lists.flatMap(({ line, images }) => {
    const read = attempt(() => readElements("transformation", images, 2)).value;
    if (!read) throw refusal(line, "this is not a list of images with the points numbered from 0");
    return read;
  });
  if (generators.length === 0) throw refusal(1, "no Transf(…) is made in it");
  return definitionOf({ kind: "generators", closure: "semigroup", generators });
}

/** A `Presentation` with its rules, or else every `Transf` as a generator. */
export function readPython(text: string): Definitions | undefined {
  if (!MARK.test(text) || text.includes(":=")) return undefined;
  checkTextLength(text);
  const statements = statementsOf(withPlainSigns(text));
  const hasMaps = text.search(TRANSFORMATION) >= 0 && !/\bPresentation\(|\.add_rule/.test(text);
  const definition = hasMaps ? transformationsIn(statements) : presentationIn(statements);
  const note = hasMaps
    ? "Each Transf was taken as a generator. Its points are numbered from 0 in Python, and from 1 here."
    : "The presentation and its rules were read from the text, without running any Python.";
  return {
    kind: "definitions",
    format: "Python for libsemigroups",
    notes: [note],
    choices: [{ name: "Python", definition }],
  };
}
