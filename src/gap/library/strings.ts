import { checkLength } from "../budget.ts";
import { asString, Character, mapped, stringIn, Text, tabulate } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { asRecord, FAIL, FunctionValue, RecordValue, type Value } from "../values/value.ts";
import { printed, viewed } from "../values/write.ts";
import { define, filter, type Topic } from "./define.ts";

function joined(texts: readonly string[], separator: string): Text {
  checkLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return new Text(texts.join(separator));
}

const asCharacters = (value: Value) => (value instanceof Character ? value.text : asString(value));

function split([text, separators, blanks]: Value[]): Value {
  const [hard, soft] = [asCharacters(separators), asCharacters(blanks ?? [])];
  const pieces: string[] = [];
  let piece = "";
  for (const character of asString(text)) {
    const isHard = hard.includes(character);
    if (!isHard && !soft.includes(character)) piece += character;
    else if (isHard || piece !== "") {
      pieces.push(piece);
      piece = "";
    }
  }
  return tabulate(pieces.length + Number(piece !== ""), (k) => new Text(pieces[k] ?? piece));
}

/** Fills each {} with the next value and each {k} with value k. Doubled braces stand for themselves. */
export function formatted([template, ...values]: readonly Value[]): Text {
  const text = new Text("");
  let next = 0;
  for (const [k, piece] of asString(template)
    .split(/(\{\{|\}\}|\{\d*\})/)
    .entries()) {
    if (k % 2 === 0) text.append(piece);
    else if (piece[0] === piece[1]) text.append(piece[0]);
    else text.append(printed(values[asIndex(Number(piece.slice(1, -1) || ++next), values.length)]));
  }
  return text;
}

export const STRINGS: Topic = {
  title: "Strings, records and functions",
  onlyComputes: true,
  functions: [
    define(
      ["String(x[, width])", "PrintString"],
      "The string that Print would write for x. Spaces are added on the left to reach the width, or on the right if the width is negative.",
      ([x, width]) => {
        const length = asInteger(width ?? 0);
        checkLength(Math.abs(length));
        return new Text(printed(x).padStart(length).padEnd(-length));
      },
    ),
    define(
      "StringFormatted(text, ...)",
      "The text in which each {} is replaced by the next argument. You can also refer to the arguments as {1}, {2} and so on.",
      formatted,
    ),
    define("ViewString(x)", "x as the console shows it.", ([x]) => new Text(viewed(x))),
    filter("IsString", "a list of characters", (x) => stringIn(x) !== undefined),
    define(
      "JoinStringsWithSeparator(list[, separator])",
      "The entries joined into one string. The separator between them is a comma unless you give another.",
      ([list, separator]) =>
        joined(
          mapped(list, (entry) => new Text(printed(entry))).map(asString),
          separator === undefined ? "," : asString(separator),
        ),
    ),
    define(
      "SplitString(text, separators[, blanks])",
      "The pieces of the text between the separators. The characters in blanks also separate pieces, but never give an empty piece.",
      split,
    ),
    define(
      "ReplacedString(text, old, new)",
      "The text with each occurrence of one string replaced by another.",
      ([text, old, replacement]) =>
        joined(
          asString(old) === "" ? [asString(text)] : asString(text).split(asString(old)),
          asString(replacement),
        ),
    ),
    define(
      "PositionSublist(text, part)",
      "Where one string first occurs in another, or fail.",
      ([text, part]) => asString(text).indexOf(asString(part)) + 1 || FAIL,
    ),
    define("StartsWith(text, part)", "Whether a string begins with another.", ([text, part]) =>
      asString(text).startsWith(asString(part)),
    ),
    define("EndsWith(text, part)", "Whether a string ends with another.", ([text, part]) =>
      asString(text).endsWith(asString(part)),
    ),
    define(
      "UppercaseString(text)",
      "The text in capitals.",
      ([text]) => new Text(asString(text).toUpperCase()),
    ),
    define(
      "LowercaseString(text)",
      "The text in small letters.",
      ([text]) => new Text(asString(text).toLowerCase()),
    ),
    filter("IsRecord", "a record", (x) => x instanceof RecordValue),
    define("RecNames(record)", "The names of the components, in order.", ([record]) =>
      asRecord(record)
        .sortedFields()
        .map(([name]) => new Text(name)),
    ),
    filter("IsBool", "true, false or fail", (x) => typeof x === "boolean" || x === FAIL),
    filter("IsFunction", "a function", (x) => x instanceof FunctionValue),
    define(
      "IsIdenticalObj(x, y)",
      "Whether x and y are the very same object, and not merely equal.",
      ([x, y]) => x === y,
    ),
    define("IdFunc(x)", "x itself.", ([x]) => x),
    define("ReturnTrue([x, ...])", "true, whatever the arguments.", () => true),
    define("ReturnFalse([x, ...])", "false, whatever the arguments.", () => false),
  ],
};
