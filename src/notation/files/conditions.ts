import { attempt } from "../../engine/errors.ts";
import { groupParts, groupPresentation } from "../../engine/presentations/groups.ts";
import type { Presentation } from "../../engine/presentations/presentation.ts";
import { writeLetter } from "../text/alphabet.ts";
import { readPresentation, writePresentation } from "../text/presentation.ts";
import type { Aside } from "./asides.ts";
import type { Choice } from "./reading.ts";

// Conditions that are stated in words beside a presentation.

/** Words that may impose a relation. A title names the semigroup, so fewer count there. */
const CONDITION_IN_TITLE = /commut|abelian|inverse|idempot|adjoin|variety|with (?:a )?zero/i;
const CONDITION = new RegExp(
  `${CONDITION_IN_TITLE.source}|invert|zero|identity|nilpot|involut|cancel|central|\\b(?:band|modulo|also|together)\\b`,
  "i",
);
/** Past this many letters, the relations that make them all commute are not offered. */
const MAX_COMMUTING_LETTERS = 30;

/** Whether an aside may add a relation or a generator, with the presentations that would take it in. */
export function doubtIn(
  aside: Aside,
  presentation: Presentation,
  isBelow: boolean,
): { aside: Aside; remedies: Choice[] }[] {
  const text = aside.text.slice(0, 1000).replace(/\\(?:begin|end)\{\w+\*?\}/g, "");
  const { letters, relations } = presentation;
  if (
    /\bgroup\b/i.test(text) &&
    !/semi.?group|monoid/i.test(text) &&
    !groupParts(presentation) &&
    !letters.includes("0")
  ) {
    // The monoid is the group if a power of each generator is 1.
    const hasOrder = (letter: number) =>
      relations.some(([u, v]) => v.length === 0 && u.length > 0 && u.every((other) => other === letter));
    const definition = {
      kind: "presentation",
      text: writePresentation(groupPresentation(letters, relations)),
    } as const;
    if (!letters.every((_, letter) => hasOrder(letter)))
      return [{ aside, remedies: [{ name: "Read as a group", definition }] }];
  }
  const listed =
    /generat(?:ors?|ed by):? \$?((?:\p{L}\d?\b(?:,? and |, ?)?)+)(?![\p{L} ]{3})/iu.exec(text)?.[1] ?? "";
  const missing = listed.split(/,? and |, ?/).filter((name) => name !== "" && !letters.includes(name));
  const hasEquation = /[\p{L}\d²³})]\s*=\s*[\p{L}(]/u.test(text);
  const characters = new Set(letters.join(""));
  const equations = text
    .replace(/(?<![\\\p{L}])\p{L}+/gu, (run) =>
      [...run].every((letter) => characters.has(letter)) ? run : ",",
    )
    .split(/[,.;:]/)
    .filter((part) => /[^=\s]\s*=\s*[^=\s]/.test(part) && /\p{L}/u.test(part));
  const isConditional = (isBelow ? CONDITION : CONDITION_IN_TITLE).test(text);
  if (!isConditional && !hasEquation && equations.length + missing.length === 0) return [];

  const names = letters.map(writeLetter);
  const isCommuting =
    /(?<!non-?|not )(?:commut|abelian)/i.test(text) && names.length <= MAX_COMMUTING_LETTERS;
  const commuting = isCommuting
    ? names.flatMap((a, k) => names.slice(k + 1).map((b) => `${a}*${b} = ${b}*${a}`))
    : [];
  const idempotent = /idempotent/i.test(text) ? names.map((a) => `${a}^2 = ${a}`) : [];
  const added = [...equations.map((equation) => equation.trim()), ...commuting, ...idempotent];
  const base = writePresentation({ ...presentation, letters: [...letters, ...missing] });
  const fuller = attempt(() => readPresentation(`${base.slice(0, -1)}, ${added.join(", ")}⟩`)).value;
  if (!fuller || added.length + missing.length === 0) return [{ aside, remedies: [] }];
  const known = new Set(presentation.relations.flatMap(([u, v]) => [`${u}=${v}`, `${v}=${u}`]));
  const news = fuller.relations.filter(([u, v]) => !known.has(`${u}=${v}`));
  // The aside only repeats what the presentation says.
  if (news.length + missing.length === 0) return [];
  const additions = [
    ...missing,
    /\| (.*)⟩/.exec(writePresentation({ ...fuller, relations: news }))?.[1] ?? "",
  ];
  const whole = writePresentation({ ...fuller, relations: [...presentation.relations, ...news] });
  const name = `Add ${additions
    .filter(Boolean)
    .join(", ")
    .replace(/(?<=^.{60}).+/, "…")}`;
  return [{ aside, remedies: [{ name, definition: { kind: "presentation", text: whole } }] }];
}
