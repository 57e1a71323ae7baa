import { InputError } from "../engine/errors.ts";
import type { Family } from "../engine/families/family.ts";
import { shown } from "./text/tokens.ts";

export function readParameters(
  { parameters }: Pick<Family, "parameters">,
  texts: readonly string[],
): number[] {
  return parameters.map((parameter, index) => {
    const text = texts[index]?.trim() ?? "";
    if (/^\d{1,9}$/.test(text)) return Number(text);
    throw new InputError(
      `The ${parameter.name}: expected a whole number, found ${text ? shown(text) : "nothing"}.`,
    );
  });
}
