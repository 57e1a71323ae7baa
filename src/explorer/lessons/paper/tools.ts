// Each tool's answer on paper. Paper has no fields or buttons, so the question is stated, and what a button offers is said.

import type { Scene } from "../../../diagram/scene.ts";
import { plainText, type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import type { State } from "../../../document/schema.ts";
import { range } from "../../../engine/arrays.ts";
import { counted, grouped } from "../../../engine/errors.ts";
import { selectedIn, settingOf } from "../../congruences/setting.ts";
import type { Diagram } from "../../diagram/diagram.ts";
import type { Inspection } from "../../inspection/inspection.ts";
import type { Landmark } from "../../inspection/landmark.ts";
import {
  actionSentence,
  closedSentence,
  comparisonSentences,
  generatedBy,
  mergeSentence,
  quotientSentence,
  rulingSentences,
  whySentences,
} from "../../teaching/answers.ts";
import { formula, pairFormula } from "../../teaching/formulas.ts";
import { watch } from "../../teaching/watch.ts";

/** Pairs or merges that are listed. */
const MAX_LISTED = 12;

/** What one panel puts on paper. Each sentence is a paragraph. */
export interface Printed {
  readonly sentences?: readonly Sentence[];
  readonly figures?: readonly Scene[];
}

interface ToolContext {
  readonly state: State;
  readonly inspection: Inspection;
  readonly hasFacts: boolean;
  /** What the diagram calls a congruence. */
  namingOf(key: string): Diagram["undrawn"][number] | undefined;
}

/** Several sentences as one paragraph. */
const joined = (...sentences: readonly Sentence[]) => sayList(sentences, " ");

const numbered = (sentences: readonly Sentence[]) =>
  sentences.map((sentence, place) => say`${String(place + 1)}. ${sentence}`);

const faultOf = (attempt?: { fault?: string }): Printed => ({
  sentences: attempt?.fault ? [[attempt.fault]] : [],
});

function describing({
  inspection: { selected, descriptions = [] },
  namingOf,
  hasFacts,
}: ToolContext): Printed {
  if (!selected.value?.pairs.length) return {};
  const { key, pairs } = selected.value;
  const listed = sayList(
    pairs.slice(0, MAX_LISTED).map((pair) => pairFormula(pair)),
    ", ",
  );
  const more = pairs.length > MAX_LISTED ? ` and ${grouped(pairs.length - MAX_LISTED)} more` : "";
  const { name, explanation } = namingOf(key) ?? {};
  const facts = descriptions
    .filter(({ absence }) => hasFacts && !absence)
    .map(({ name, fields, remark = "" }) => {
      const values = fields.map(({ symbol, label }) => ({ tex: `${symbol}=${label.tex}`, text: label.text }));
      return say`Its ${name}: ${sayList(values, ", ")}. ${remark}`;
    });
  const selection = name ? say`The selected congruence is ${name}.` : [];
  return {
    sentences: [
      joined(selection, say`${generatedBy(pairs.length)} ${listed}${more}.`),
      ...(explanation ? [explanation] : []),
      ...facts,
    ],
  };
}

function watching({ state, inspection: { watched } }: ToolContext): Printed {
  if (!watched?.value?.stepCount) return faultOf(watched);
  const { step, stepCount } = watched.value;
  const setting = settingOf(state);
  const merges = range(Math.min(stepCount, MAX_LISTED)).map((earlier) =>
    mergeSentence(watch(setting, selectedIn(setting, state), earlier + 1).watched),
  );
  const end =
    stepCount > MAX_LISTED
      ? say`There are ${grouped(stepCount)} merges in all.`
      : closedSentence(watched.value);
  const pictured =
    step < stepCount ? say`The picture shows the classes after ${counted(step, "merge")}.` : [];
  return { sentences: [...numbered(merges), joined(end, pictured)] };
}

function comparing({ inspection: { comparison }, namingOf }: ToolContext): Printed {
  if (!comparison) return {};
  const bound = (title: string, { key, classCount }: Landmark) => {
    const [name, classes] = [namingOf(key)?.name, counted(classCount, "class")];
    return name ? say`Their ${title} is ${name}, with ${classes}.` : say`Their ${title} has ${classes}.`;
  };
  const relation = comparisonSentences(comparison, (key) => namingOf(key)?.name);
  return {
    sentences: [...relation, joined(bound("meet", comparison.meet), bound("join", comparison.join))],
  };
}

export const TOOLS_ON_PAPER: Record<State["tool"], (context: ToolContext) => Printed> = {
  describe: describing,
  why({ inspection: { answer, witness } }) {
    if (witness) return { sentences: [joined(...witness)] };
    if (!answer?.value) return faultOf(answer);
    const [first, second] = answer.value.question.map((member) => formula(member));
    const { lead, steps, remarks } = whySentences(answer.value);
    return { sentences: [say`Is ${first} related to ${second}? ${lead}`, ...numbered(steps), ...remarks] };
  },
  watch: watching,
  test({ state, inspection: { verdict } }) {
    if (!verdict?.value || state.guess.trim() === "") return faultOf(verdict);
    const { reading } = verdict.value;
    return {
      sentences: [say`We test the partition ${reading}.`, ...rulingSentences(verdict.value, state.side)],
    };
  },
  compare: comparing,
  quotient({ state: { side }, inspection: { selected, quotient, ofLanguage = [], report }, namingOf }) {
    if (report?.given)
      return {
        sentences: [joined(say`Let ${report.given}.`, ...report.sentences)],
        figures: report.tables.map(({ table }) => table),
      };
    if (!selected.value) return {};
    if (side !== "two-sided") return { sentences: [actionSentence(side)] };
    const { key, classCount } = selected.value;
    const name = namingOf(key)?.name ?? "the selected congruence";
    const letter = quotient?.isAlgebra ? "θ" : "ρ";
    const naming = plainText([name]) === letter ? [] : say`Write ${letter} for ${name}. `;
    return {
      sentences: [say`${naming}The quotient ${quotientSentence(quotient, classCount)} ${ofLanguage}`],
      figures: quotient?.tables,
    };
  },
};
