import { attempt } from "../../engine/errors.ts";
import { groupParts, groupPresentation } from "../../engine/presentations/groups.ts";
import type { Presentation } from "../../engine/presentations/presentation.ts";
import { writeLetter } from "../text/alphabet.ts";
import { readPresentation, writePresentation } from "../text/presentation.ts";
import { type Aside, isProse } from "./asides.ts";
import type { Choice } from "./reading.ts";

// The lines around a presentation may hold more of it: equations, generators, or the name of a property.

/** Terms that may impose a relation. A title names the semigroup, so fewer count there. */
const TERM_IN_TITLE = /commut|abelian|inverse|idempot|adjoin|variety|with (?:a )?zero/i;
const TERM_BELOW = /invert|zero|identity|nilpot|involut|cancel|central|\b(?:band|modulo|also|together)\b/i;
/** Past this many letters, the relations that make them all commute are not offered. */
const MAX_COMMUTING_LETTERS = 30;
const MAX_ASIDE_LENGTH = 1000;
const MAX_NAME_LENGTH = 60;

/** What one line may add. `isPlain` means that it has equations in the generators, and nothing else of note. */
interface Addition {
  readonly aside: Aside;
  readonly letters: readonly string[];
  readonly equations: readonly string[];
  readonly isPlain: boolean;
}

function additionIn(aside: Aside, { letters }: Presentation, isBelow: boolean): Addition[] {
  const text = aside.text.slice(0, MAX_ASIDE_LENGTH).replace(/\\(?:begin|end)\{\w+\*?\}/g, "");
  const listed =
    /generat(?:ors?|ed by):? \$?((?:\p{L}\d?\b(?:,? and |, ?)?)+)(?![\p{L} ]{3})/iu.exec(text)?.[1] ?? "";
  const missing = listed.split(/,? and |, ?/).filter((name) => name !== "" && !letters.includes(name));
  const characters = new Set(letters.join(""));
  const written = text
    .replace(/(?<![\\\p{L}])\p{L}+/gu, (run) =>
      [...run].every((letter) => characters.has(letter)) ? run : ",",
    )
    .split(/[,.;:]/)
    .filter((part) => /[^=\s]\s*=\s*[^=\s]/.test(part) && /\p{L}/u.test(part));
  const hasTerm = TERM_IN_TITLE.test(text) || (isBelow && TERM_BELOW.test(text));
  const hasEquation = /[\p{L}\d²³})]\s*=\s*[\p{L}(]/u.test(text);
  if (!hasTerm && !hasEquation && written.length + missing.length === 0) return [];

  const names = letters.map(writeLetter);
  const commuting =
    /(?<!non-?|not )(?:commut|abelian)/i.test(text) && names.length <= MAX_COMMUTING_LETTERS
      ? names.flatMap((a, k) => names.slice(k + 1).map((b) => `${a}*${b} = ${b}*${a}`))
      : [];
  const idempotent = text.toLowerCase().includes("idempotent") ? names.map((a) => `${a}^2 = ${a}`) : [];
  const hasEveryEquation = written.join().split("=").length === text.split("=").length;
  const isPlain = isBelow && !hasTerm && missing.length === 0 && hasEveryEquation;
  return [{ aside, letters: missing, equations: [...written, ...commuting, ...idempotent], isPlain }];
}

/** The presentation with all that the lines add, named by what is new in it. Undefined if that cannot be read. */
function extended(presentation: Presentation, additions: readonly Addition[]) {
  const letters = [...new Set(additions.flatMap((addition) => addition.letters))];
  const equations = additions.flatMap((addition) => addition.equations);
  if (letters.length + equations.length === 0) return undefined;
  const base = writePresentation({ ...presentation, letters: [...presentation.letters, ...letters] });
  const fuller = attempt(() => readPresentation(`${base.slice(0, -1)}, ${equations.join(", ")}⟩`)).value;
  if (!fuller) return undefined;
  const known = new Set(presentation.relations.flatMap(([u, v]) => [`${u}=${v}`, `${v}=${u}`]));
  const relations = fuller.relations.filter(([u, v]) => !known.has(`${u}=${v}`));
  const news = [
    ...letters,
    writePresentation({ ...fuller, relations })
      .split("| ")[1]
      .slice(0, -1),
  ]
    .filter(Boolean)
    .join(", ");
  const text = writePresentation({ ...fuller, relations: [...presentation.relations, ...relations] });
  return { text, news: news.length > MAX_NAME_LENGTH ? `${news.slice(0, MAX_NAME_LENGTH)}…` : news };
}

/** A monoid is its own group if a power of each generator is 1. */
function differsFromGroup(presentation: Presentation): boolean {
  const { letters, relations } = presentation;
  const hasOrder = (letter: number) =>
    relations.some(([u, v]) => v.length === 0 && u.length > 0 && u.every((other) => other === letter));
  return (
    !groupParts(presentation) && !letters.includes("0") && !letters.every((_, letter) => hasOrder(letter))
  );
}

export const presentationChoice = (name: string, text: string): Choice => ({
  name,
  definition: { kind: "presentation", text },
});

interface Conditions {
  /** The lines that may change the semigroup. */
  readonly asides: readonly Aside[];
  /** The presentations that take them in. */
  readonly remedies: readonly Choice[];
  /** Whether they are just the relations of generators that had none, as in "S = <a, b>, where ab = ba". */
  readonly areRelations: boolean;
}

export function conditionsOn(
  presentation: Presentation,
  above: readonly Aside[],
  below: readonly Aside[],
): Conditions {
  const additions = [
    ...above.flatMap((aside) => additionIn(aside, presentation, false)),
    ...below.flatMap((aside) => additionIn(aside, presentation, true)),
    // A line that only repeats the presentation adds nothing.
  ].filter((addition) => extended(presentation, [addition])?.news !== "");
  const whole = extended(presentation, additions);
  const asides = additions.map(({ aside }) => aside);
  const remedies = whole ? [presentationChoice(`Add ${whole.news}`, whole.text)] : [];
  const group = [...above, ...below].find(
    ({ text }) => /\bgroup\b/i.test(text) && !/semi.?group|monoid/i.test(text),
  );
  if (group && differsFromGroup(presentation)) {
    const text = writePresentation(groupPresentation(presentation.letters, presentation.relations));
    return {
      asides: [group, ...asides],
      remedies: [presentationChoice("Read as a group", text), ...remedies],
      areRelations: false,
    };
  }
  const areRelations =
    whole !== undefined &&
    presentation.relations.length === 0 &&
    additions.every(({ isPlain }) => isPlain) &&
    // A line that is neither an equation nor prose may be a relation with a slip in it.
    below.every((aside) => asides.includes(aside) || isProse(aside.text));
  return { asides, remedies, areRelations };
}
