import { InputError } from "../engine/errors.ts";

export function oneOf<Choice extends string>(
  what: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (!choice) throw new InputError(`${what}: expected one of ${choices.join(", ")}, found "${value}".`);
  return choice;
}

export function secondsOf(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InputError(`${flag}: expected a number of seconds greater than 0, found "${text}".`);
}

export function wholeNumber(
  flag: string,
  text: string | undefined,
  least: number,
  greatest: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest) return Number(text);
  throw new InputError(`${flag}: expected a whole number from ${least} to ${greatest}, found "${text}".`);
}
