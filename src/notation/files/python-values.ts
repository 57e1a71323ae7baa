import { grouped, LimitError, unless } from "../../engine/errors.ts";
import { MAX_BRACKET_DEPTH, MAX_TOTAL_LETTERS } from "../text/limits.ts";

export type PythonValue = number | string | PythonValue[];
export type PythonVariables = Map<string, PythonValue>;

export const lengthOfValue = (value: PythonValue): number =>
  typeof value === "number"
    ? 1
    : typeof value === "string"
      ? value.length
      : value.reduce<number>((sum, item) => sum + lengthOfValue(item), 1);

/** A list of literals and variables, which may be joined by + and repeated by *. Undefined for any other text. */
export function readValues(text: string, variables: PythonVariables): PythonValue[] | undefined {
  const tokens = text.match(/"[^"]*"|'[^']*'|\w+|\S/g) ?? [];
  let position = 0;
  let budget = 4 * MAX_TOTAL_LETTERS;
  const spend = (size: number) => {
    budget -= size;
    if (budget < 0)
      throw new LimitError(`The words are longer than the limit of ${grouped(MAX_TOTAL_LETTERS)} letters.`);
  };
  const takes = (token: string) => tokens[position] === token && ++position > 0;
  const unknown = () => new SyntaxError();
  const list = (closer: string | undefined, depth: number): PythonValue[] => {
    if (depth > MAX_BRACKET_DEPTH) throw unknown();
    const items: PythonValue[] = [];
    while (tokens[position] !== closer) {
      items.push(sum(depth));
      if (!takes(",") && tokens[position] !== closer) throw unknown();
    }
    position++;
    return items;
  };
  const atom = (depth: number): PythonValue => {
    const token = tokens[position++] ?? "";
    if (token === "[" || token === "(") return list(token === "[" ? "]" : ")", depth + 1);
    if (/^\d{1,9}$/.test(token)) return Number(token);
    if (/^["']./.test(token)) return token.slice(1, -1);
    const value = variables.get(token);
    if (value === undefined) throw unknown();
    spend(lengthOfValue(value));
    return value;
  };
  const product = (depth: number): PythonValue => {
    const value = atom(depth);
    if (!takes("*")) return value;
    const other = atom(depth);
    const [word, times] = typeof value === "number" ? [other, value] : [value, other];
    if (typeof word === "number" || typeof times !== "number") throw unknown();
    spend(times * Math.max(1, lengthOfValue(word)));
    return typeof word === "string" ? word.repeat(times) : Array.from({ length: times }, () => word).flat();
  };
  const sum = (depth: number): PythonValue => {
    const terms = [product(depth)];
    while (takes("+")) terms.push(product(depth));
    if (terms.length === 1) return terms[0];
    if (terms.every((term) => typeof term === "string")) return terms.join("");
    if (terms.every((term) => Array.isArray(term))) return terms.flat();
    throw unknown();
  };
  return unless(SyntaxError, () => list(undefined, 0));
}
