import { counted, InputError } from "../engine/errors.ts";
import type { Side } from "../engine/side.ts";
import type { Offer, Opened } from "../explorer/opening/open.ts";
import { type Definition, definesAlgebra } from "../notation/definition.ts";

const MAX_LISTED_READINGS = 12;

/** The reading with this number, or else the first, unless the text raises a question. */
export function chosenReading(
  { choices, notes, warnings = [], question, hasAlgebra }: Opened,
  number: number | undefined,
  tell: (note: string) => void,
): Offer {
  const others = choices.flatMap(({ name, others = [] }) =>
    others.map((other) => (choices.length > 1 ? { ...other, name: `${name}: ${other.name}` } : other)),
  );
  const readings = [...choices, ...others];
  const names = readings.slice(0, MAX_LISTED_READINGS).map(({ name }, index) => `${index + 1} (${name})`);
  const list = `Choose with --reading: ${names.join(", ")}${readings.length > names.length ? ", …" : "."}`;
  if (question && number === undefined) throw new InputError(`${question} ${list}`);
  const reading = readings[(number ?? 1) - 1];
  if (!reading)
    throw new InputError(`The file can be read in only ${counted(readings.length, "way")}. ${list}`);
  for (const note of [...notes, ...warnings]) tell(note);
  if (number !== undefined) tell(`Reading ${number} (${reading.name}) is used.`);
  else if (choices.length > 1) {
    tell(`The file can be read in several ways. The first, ${reading.name}, is used. ${list}`);
  } else if (others.length > 0)
    tell(`The file can be read in ${readings.length} ways, and the first is used. ${list}`);
  const hint = hasAlgebra ? " To study the file as an algebra, add --algebra." : "";
  if (reading.error) throw new InputError(reading.error + hint);
  return reading;
}

export function checkSide(definition: Definition, side: Side = "two-sided"): void {
  if (side === "two-sided" || !definesAlgebra(definition)) return;
  throw new InputError(`--side ${side} is for a semigroup. An algebra has only one kind of congruence.`);
}
