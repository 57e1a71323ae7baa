import { InputError } from "../engine/errors.ts";
import { familyNamed } from "../engine/families/families.ts";
import type { Family } from "../engine/families/family.ts";
import { shown } from "./text/tokens.ts";

export function readParameters(
  name: string,
  texts: readonly string[],
  family: Pick<Family, "parameters"> = familyNamed(name),
): number[] {
  return family.parameters.map((parameter, index) => {
    const text = texts[index]?.trim() ?? "";
    if (/^\d{1,9}$/.test(text)) return Number(text);
    throw new InputError(
      `The ${parameter.name}: expected a whole number, found ${text ? shown(text) : "nothing"}.`,
    );
  });
}
