import { InputError } from "../../engine/errors.ts";
import { Mapping } from "../values/collection.ts";
import { ConcreteValue, entriesOf } from "../values/concrete.ts";
import { CongruenceValue } from "../values/congruence.ts";
import { DigraphValue } from "../values/digraph.ts";
import { FieldElement } from "../values/field.ts";
import { asRows, asString, sizeOf, Text } from "../values/lists.ts";
import { asInteger, isNumber } from "../values/numbers.ts";
import { asBoolean, FAIL, GapObject, InfoClass, mismatch, type Value } from "../values/value.ts";
import { bracketed, checkOutput, printed, viewed } from "../values/write.ts";
import { define, procedure, type Topic } from "./define.ts";
import { formatted } from "./strings.ts";

function aligned(rows: readonly (readonly string[])[]): string[][] {
  const entries = rows.flat();
  const width = 1 + entries.reduce((most, entry) => Math.max(most, entry.length), 0);
  checkOutput(width * entries.length);
  return rows.map((row) => row.map((entry) => entry.padStart(width)));
}

function displayed(value: Value): string {
  if (value instanceof Text) return `${value.text}\n`;
  if (value instanceof ConcreteValue && value.element.kind === "boolean matrix") {
    return value.element.rows.map((row) => `${row.join(" ")}\n`).join("");
  }
  const rows =
    value instanceof ConcreteValue && value.element.kind === "field matrix" ? entriesOf(value) : value;
  const isMatrix =
    Array.isArray(rows) &&
    rows.length > 0 &&
    rows.every((row) => Array.isArray(row) && row.length > 0 && row.length === sizeOf(rows[0]));
  const entries = isMatrix ? asRows(rows) : [];
  if (isMatrix && entries.flat().every(isNumber)) {
    const texts = entries.map((row) => row.map(viewed));
    return `[ ${aligned(texts).map(bracketed).join(",\n  ")} ]\n`;
  }
  if (!isMatrix || !entries.flat().every((entry) => entry instanceof FieldElement))
    return `${printed(value)}\n`;
  const digits = entries.map((row) =>
    row.map((entry) => String((entry instanceof FieldElement && entry.value) || ".")),
  );
  return aligned(digits)
    .map((row) => `${row.join("")}\n`)
    .join("");
}

function raise(operands: Value[]): never {
  const parts = operands.slice(0, 100).map((operand) => printed(operand).slice(0, 1000));
  throw new InputError(parts.join(""));
}

/** Values such as fail are shared by every session, so they take no name. */
function nameable(value: Value): GapObject {
  const isOwn =
    value instanceof GapObject &&
    (value.members !== undefined ||
      [CongruenceValue, Mapping, DigraphValue].some((kind) => value instanceof kind));
  return isOwn ? value : mismatch("a semigroup, a congruence, a class, a mapping or a digraph", value);
}

const nameOf = (value: Value) => (value instanceof GapObject ? value.givenName : undefined);

const PACKAGES = ["semigroups", "digraphs", "smallsemi"];

export const OUTPUT: Topic = {
  title: "Output and the session",
  onlyComputes: true,
  functions: [
    procedure(
      "Print([x, ...])",
      "Writes the values. Strings lose their quotes, and no new line is started afterwards.",
      (operands, host) => {
        for (const operand of operands) host.print(printed(operand));
      },
    ),
    procedure("PrintFormatted(text, ...)", "Writes what StringFormatted gives.", (operands, host) =>
      host.print(formatted(operands).text),
    ),
    procedure("View([x, ...])", "Writes the values as the console shows them.", (operands, host) => {
      for (const operand of operands) host.print(viewed(operand));
    }),
    procedure("Display(x)", "Writes a value and a newline, and a matrix row by row.", ([x], host) =>
      host.print(displayed(x)),
    ),
    {
      ...define(
        "Error([x, ...])",
        "Ends the statement with an error, whose message is made of the values.",
        raise,
      ),
      throwsVerbatim: true,
    },
    procedure(
      "Assert(level, condition)",
      "Gives an error if the level is 0 and the condition is false.",
      ([level, condition]) => {
        if (level === 0 && !asBoolean(condition)) throw new InputError("The condition is false.");
      },
    ),
    define(
      "LoadPackage(name[, banner])",
      "true for Semigroups, Digraphs and Smallsemi, which need no loading here, and fail for any other package.",
      ([name]) => PACKAGES.includes(asString(name).toLowerCase()) || FAIL,
    ),
    procedure(
      "SetInfoLevel(class, level)",
      "Has no effect, because the console prints none of GAP's progress messages.",
      ([infoClass, level]) => {
        if (!(infoClass instanceof InfoClass)) mismatch("an info class, such as InfoSemigroups", infoClass);
        asInteger(level, 0);
      },
    ),
    procedure(
      "SetName(x, name)",
      "Makes the console show x by this name. A name cannot be changed later.",
      ([x, name]) => {
        nameable(x).givenName ??= asString(name);
      },
    ),
    define(
      "Name(x)",
      "The name that SetName gave to x.",
      ([x]) => new Text(nameOf(x) ?? mismatch("a value that was named by SetName", x)),
    ),
    define("HasName(x)", "Whether SetName has given x a name.", ([x]) => nameOf(x) !== undefined),
    define("Runtime()", "Milliseconds since the console started.", () => Date.now() - STARTED),
    define(
      "NanosecondsSinceEpoch()",
      "The time now, to the millisecond.",
      () => BigInt(Date.now()) * 1_000_000n,
    ),
  ],
};

const STARTED = Date.now();
