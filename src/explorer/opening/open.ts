import { readWorkFile } from "../../document/codec.ts";
import { readFragment } from "../../document/link.ts";
import { newWork, type Work } from "../../document/schema.ts";
import { firstAnswer } from "../../engine/arrays.ts";
import { attempt, InputError, LimitError } from "../../engine/errors.ts";
import { familySize } from "../../engine/families/families.ts";
import { checkSize } from "../../engine/semigroups/enumerate.ts";
import type { CongruenceRecipe } from "../../gap/session.ts";
import type { Definition } from "../../notation/definition.ts";
import { decodeFile } from "../../notation/files/decode.ts";
import type { Choice, Reading } from "../../notation/files/reading.ts";
import { recogniseSaved } from "../../notation/files/saved.ts";
import { hasFreeN, type Template, withN } from "../../notation/free-n.ts";
import { writeLiteral } from "../../notation/members/literals.ts";
import { definitionOf, recipeOf } from "../../notation/recipes.ts";
import { transposedText } from "../../notation/text/table.ts";
import { titleOf } from "../../notation/titles.ts";
import { memberPair, subjectOf, subjectOfRecipe } from "../semigroup/subject.ts";
import { FIRST_RANGE, valuesOfN } from "../series/members.ts";
import type { Offer, Opened, Wanted } from "./offers.ts";

export type { Offer, Opened };

export function workOfRecipe({ recipe, side, pairs = [] }: CongruenceRecipe): Work {
  const definition = definitionOf(recipe);
  // Listing refuses what is too large, before it replaces anything. A family may know its size without.
  const size = recipe.kind === "family" && familySize(recipe.name, recipe.parameters);
  if (size && pairs.length === 0) {
    checkSize(size);
    return newWork({ definition, side });
  }
  const subject = subjectOfRecipe(recipe);
  const texts = pairs.map((pair) => {
    const [a, b] = subject.semigroup
      ? memberPair(subject, pair).map(({ text }) => text)
      : pair.map(writeLiteral);
    return [a, b] as const;
  });
  return newWork({ definition, side, pairs: texts });
}

function only(work: Work, { format, notes }: Pick<Reading, "format" | "notes">): Opened {
  return { format, notes, choices: [{ name: titleOf(work.definition), work }] };
}

function offerOf({ name, definition, error }: Choice): Offer {
  return { name, error, work: newWork({ definition }) };
}

function transposesOf({ work: { definition }, error }: Offer): Offer[] {
  if (definition.kind !== "table" || error) return [];
  return [
    offerOf({ name: "Transpose", definition: { kind: "table", text: transposedText(definition.text) } }),
  ];
}

/** A series, if the template gives a semigroup for one of the first n. */
function seriesOf(
  template: Template,
  memberAt: (n: number) => Definition,
  format: string,
): Opened | undefined {
  const definition = firstAnswer(valuesOfN(FIRST_RANGE), (n) => attempt(() => memberAt(n)).value);
  const notes = ["The letter n has no value here, so this is read as a series, with one member for each n."];
  return definition && only(newWork({ definition, series: { template, ...FIRST_RANGE } }), { format, notes });
}

/** Characters of a presentation that is searched for a free n. */
const MAX_SERIES_TEXT = 5000;

function presentedSeries(input: Uint8Array | string): Opened | undefined {
  if (input.length > MAX_SERIES_TEXT) return undefined;
  const template = {
    kind: "presentation",
    text: (typeof input === "string" ? input : decodeFile(input).text).trim(),
  } as const;
  return hasFreeN(template)
    ? seriesOf(template, (n) => definitionOf(recipeOf(withN(template, n))), "Presentation")
    : undefined;
}

/** The interpreter is large, and most visits never need it. */
async function openGap(script: string, { kind, format, notes }: Reading, isSeries = false): Promise<Opened> {
  const { openScript } = await import("../../gap/open-script.ts");
  const { value: shown, error } = attempt(() => openScript(script));
  if ((error || isSeries) && /\bn\b/.test(script)) {
    const series = seriesOf(
      { kind: "script", text: script },
      (n) => definitionOf(openScript(script, n).recipe),
      format,
    );
    if (series) return series;
  }
  if (error) {
    if (kind === "saved" || error instanceof LimitError) throw error;
    const nothing = offerOf({ name: format, definition: { kind: "table", text: "" }, error: error.message });
    return { format, notes, faultyScript: script, choices: [nothing] };
  }
  const [offer] = only(workOfRecipe(shown), { format, notes }).choices;
  const { warnings } = shown;
  const faultyScript = warnings.length > 0 ? script : undefined;
  return { format, notes, warnings, faultyScript, choices: [{ ...offer, others: transposesOf(offer) }] };
}

function scriptInLink(text: string): string {
  const encoded = /#gap=([^\s"<>]*)/.exec(text)?.[1].replace(/&embed$/, "") ?? "";
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new InputError(
      "This link is damaged, because part of its script is not percent-encoded. In a link, a % sign must be written as %25.",
    );
  }
}

/** `isSeries` takes the n of a script as free, even if the script defines some semigroup without it. */
export async function open(
  input: Uint8Array | string,
  wanted: Wanted = "semigroup",
  isSeries = false,
): Promise<Opened> {
  // A link in the address needs none of the readers.
  const link = typeof input === "string" && /^#\w+=\S*$/.test(input) ? recogniseSaved(input) : undefined;
  const series = !link && attempt(() => presentedSeries(input)).value;
  if (link) return openReading(link, isSeries);
  if (series) return series;
  const [{ readFile }, { openWithAlgebras }] = await Promise.all([
    import("../../notation/files/read-file.ts"),
    import("./algebras.ts"),
  ]);
  return openWithAlgebras(input, wanted, async () => {
    const reading = readFile(input);
    return { ...(await openReading(reading, isSeries)), ...(reading.kind === "saved" && { isSaved: true }) };
  });
}

async function openReading(reading: Reading, isSeries: boolean): Promise<Opened> {
  if (reading.kind === "script") return openGap(reading.text, reading, isSeries);
  if (reading.kind === "saved") {
    const { text } = reading;
    if (!reading.isLink) return only(readWorkFile(text), reading);
    const [, kind, number] = /#(d|gap|lesson)=(\w{0,9})/.exec(text) ?? [];
    if (kind === "lesson")
      return only((await import("../lessons/built-in.ts")).builtInLesson(number), reading);
    return kind === "gap" ? openGap(scriptInLink(text), reading) : only(readFragment(text), reading);
  }
  const { format, notes, question } = reading;
  const others = (reading.others ?? []).map(offerOf);
  const choices = reading.choices
    .map(offerOf)
    .map((offer) => ({ ...offer, others: [...transposesOf(offer), ...others] }));
  // Built now, so that a file that fails does so before it replaces anything.
  const [first] = choices;
  const { error } = attempt(
    () => choices.length === 1 && !first.error && !question && subjectOf(first.work.definition),
  );
  if (error instanceof LimitError) throw error;
  return {
    format,
    notes,
    question,
    choices: error ? [{ ...first, error: error.message, others: [] }] : choices,
  };
}
