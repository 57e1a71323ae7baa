import { grouped, limitCheck } from "../../engine/errors.ts";
import { checkNesting, spend } from "../budget.ts";
import { MAX_OUTPUT } from "../limits.ts";
import { stringIn, stringLiteral, Text } from "./lists.ts";
import type { Value } from "./value.ts";

export const checkOutput = limitCheck(
  MAX_OUTPUT,
  `This would print more than ${grouped(MAX_OUTPUT)} characters, the limit. End the statement with ;; so that it prints nothing, or print only a part of the value.`,
);

export const bracketed = (entries: readonly (string | number)[]): string => `[ ${entries.join(", ")} ]`;

function written(whole: Value, printing: boolean): string {
  let depth = 0;
  let length = 0;
  const parts = (value: Value): string => {
    if (typeof value !== "object") return value === Infinity ? "infinity" : String(value);
    if (!Array.isArray(value)) return value.givenName ?? ((printing && value.print?.()) || value.view(write));
    const text = stringIn(value);
    if (text) return stringLiteral(text);
    const entries = Array.from(value, (entry, k) =>
      entry === undefined ? (k === 0 ? " " : "") : ` ${write(entry)}`,
    );
    return `[${entries.join(",") || " "} ]`;
  };
  const write = (value: Value): string => {
    spend();
    checkNesting(depth++);
    const before = length;
    const text = parts(value);
    depth--;
    length = before + text.length + 2;
    checkOutput(length);
    return text;
  };
  return write(whole);
}

/** As GAP shows the value of a statement, on one line. */
export const viewed = (value: Value): string => written(value, false);

/** As GAP's `Print` writes a value. */
export function printed(value: Value): string {
  return value instanceof Text ? value.text : stringIn(value) || written(value, true);
}
