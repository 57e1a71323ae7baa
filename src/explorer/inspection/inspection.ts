import type { OutlineScene } from "../../diagram/scene.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import { cached } from "../../engine/cached.ts";
import type { Partition } from "../../engine/congruences/partition.ts";
import { type Attempt, attempt } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { type Action, actionOf } from "../classes/action.ts";
import { type AlgebraPicture, algebraClassesOf } from "../classes/algebra-picture.ts";
import { type AutomatonView, automatonViewOf } from "../classes/automaton.ts";
import { type ClassList, classListOf, type Page } from "../classes/class-list.ts";
import { withInheritedColours } from "../classes/colouring.ts";
import { type EggBox, eggBoxOf } from "../classes/egg-box.ts";
import { type AlgebraTables, type ClassTable, tableOf } from "../classes/table.ts";
import {
  congruencesOf,
  isAlsoTwoSided,
  isListed,
  partitionIn,
  type Selected,
  type Setting,
  selectedIn,
  settingOf,
} from "../congruences/setting.ts";
import type { Inputs } from "../dependencies.ts";
import { describeAll, type NamedDescription } from "../descriptions/descriptions.ts";
import { type MemberPair, memberPair, readPair } from "../semigroup/subject.ts";
import { type Comparison, comparisonOf } from "../teaching/compare.ts";
import { testGuess, type Verdict } from "../teaching/guess.ts";
import { type MapReport, reportOn } from "../teaching/homomorphism.ts";
import { languageOf } from "../teaching/language.ts";
import { type Quotient, quotientOf } from "../teaching/quotient.ts";
import { type Watched, watch } from "../teaching/watch.ts";
import { type Answer, why } from "../teaching/why.ts";
import { whyStates, whyWordsApart } from "../teaching/witness.ts";

export type InspectionRequest = Inputs<"inspection"> & {
  readonly page: Page;
};

/** What the chosen tool has to say. */
interface Findings {
  readonly descriptions?: readonly NamedDescription[];
  readonly quotient?: Quotient;
  /** What is said of the quotient, if it is a syntactic monoid. */
  readonly ofLanguage?: Sentence;
  readonly report?: MapReport;
  readonly answer?: Attempt<Answer>;
  /** The answer of Why? where an automaton's language gives one. For two states there is no other. */
  readonly witness?: readonly Sentence[];
  readonly watched?: Attempt<Watched>;
  readonly verdict?: Attempt<Verdict>;
  readonly comparison?: Comparison;
}

export interface Inspection extends Findings {
  readonly pairs: readonly Attempt<MemberPair>[];
  readonly selected: Attempt<{
    readonly key: string;
    readonly classCount: number;
    readonly isFromPairs: boolean;
    readonly pairs: readonly MemberPair[];
    readonly facts: readonly string[];
  }>;
  readonly universalKey: string;
  readonly trivialKey?: string;
  readonly classes: Attempt<
    EggBox | OutlineScene | ClassList | ClassTable | Action | AutomatonView | AlgebraPicture | AlgebraTables
  >;
}

function factsOf(setting: Setting, congruence: Congruence, pairCount: number): string[] {
  const { subject } = setting;
  const facts = {
    trivial: congruence.isTrivial(),
    universal: congruence.classCount() === 1,
    principal:
      !congruence.isTrivial() &&
      (pairCount === 1 || (!subject.can.boundIndex && congruence.generatingPairs().length === 1)),
    Rees: subject.can.useGreen && !subject.can.boundIndex && congruence.isRees(),
    "two-sided": isAlsoTwoSided(setting, congruence),
  };
  return Object.entries(facts).flatMap(([fact, holds]) => (holds ? [fact] : []));
}

/** Each costs a pass over the elements, and none changes from one click to the next. */
const endsOf = cached(({ space, subject }: Setting) => ({
  universalKey: space.universal().key(),
  trivialKey: subject.can.boundIndex ? undefined : space.generated([]).key(),
}));

function askWhy(setting: Setting, selected: Selected, { definition, question }: InspectionRequest): Findings {
  const { value, fault } = attempt((): Findings => {
    const ofStates = definition.kind === "automaton" && whyStates(setting, definition.text, question);
    if (ofStates) return { witness: ofStates };
    const answer = why(setting, selected, readPair(setting.subject, question));
    const { congruence } = selected;
    return {
      answer: { value: answer },
      witness:
        congruence && answer.kind === "apart" ? whyWordsApart(setting, congruence, question) : undefined,
    };
  });
  return value ?? { answer: { fault } };
}

/** Two tools colour the elements by a partition of their own. */
function applyTool(
  setting: Setting,
  selected: Selected,
  request: InspectionRequest,
): Findings & { partition?: Partition } {
  const { congruence } = selected;
  switch (request.tool) {
    case "describe":
      return { descriptions: congruence && describeAll(setting, congruence) };
    case "why":
      return request.question.some((text) => text.trim() === "") ? {} : askWhy(setting, selected, request);
    case "watch": {
      const { value, fault } = attempt(() => watch(setting, selected, request.step));
      return { watched: { value: value?.watched, fault }, partition: value?.partition };
    }
    case "test": {
      const { value, fault } = attempt(() => testGuess(setting, request));
      return { verdict: { value: value?.verdict, fault }, partition: value?.partition };
    }
    case "compare": {
      const congruences = congruencesOf(setting, request.selection);
      return { comparison: congruences.length > 1 ? comparisonOf(setting, congruences) : undefined };
    }
    case "quotient": {
      if (setting.side !== "two-sided") return {};
      const { recipe } = setting.subject;
      const language = languageOf(recipe);
      return {
        quotient: congruence && isListed(setting) ? quotientOf(recipe, congruence.partition()) : undefined,
        ofLanguage:
          language && congruence?.key() === language.syntacticKey
            ? say`This is the syntactic monoid. It ${language.verdict}`
            : undefined,
        report: request.homomorphism && reportOn(setting, request.homomorphism),
      };
    }
  }
}

function classesOf(
  setting: Setting,
  congruence: Congruence,
  own: Partition | undefined,
  { classView, page, opened, definition }: InspectionRequest,
) {
  const { recipe, can, algebra } = setting.subject;
  if (algebra)
    return algebraClassesOf(
      recipe,
      own ?? withInheritedColours(recipe, congruence.partition()),
      classView,
      page,
    );
  if (classView === "automaton" && definition.kind === "automaton")
    return automatonViewOf(setting, congruence, definition.text);
  if (can.boundIndex || classView === "action") return actionOf(setting, congruence);
  const listed = partitionIn(setting, congruence);
  const partition = own ?? withInheritedColours(recipe, listed);
  if (classView === "classes") return classListOf(recipe, partition, page);
  if (classView === "table") return tableOf(recipe, partition);
  return eggBoxOf(recipe, { partition, congruence: own ? undefined : listed }, opened);
}

export function inspect(request: InspectionRequest): Inspection {
  const setting = settingOf(request);
  const { subject } = setting;
  const selected = selectedIn(setting, request);
  const { congruence, fault, isFromPairs } = selected;
  const { partition, ...findings } = applyTool(setting, selected, request);
  const pairs = selected.pairs().map((pair) => memberPair(subject, pair));
  return {
    ...findings,
    pairs: request.pairs.map((pair) => attempt(() => memberPair(subject, readPair(subject, pair)))),
    selected: {
      fault,
      value: congruence && {
        key: congruence.key(),
        classCount: congruence.classCount(),
        isFromPairs,
        pairs,
        facts: factsOf(setting, congruence, pairs.length),
      },
    },
    ...endsOf(setting),
    classes: congruence ? attempt(() => classesOf(setting, congruence, partition, request)) : {},
  };
}
