import { wrapLabel } from "../../diagram/labels/compose.ts";
import { tagLabel } from "../../diagram/labels/tag-label.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import { wordGraphScene } from "../../diagram/layout/word-graph.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { type Automaton, minimised } from "../../engine/automata/automaton.ts";
import { type Partition, representatives } from "../../engine/congruences/partition.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { WordCongruence } from "../../engine/model/word-congruence.ts";
import { nodeWords } from "../../engine/presentations/word-graph.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { generatorLetters } from "../../notation/members/members.ts";
import { inline } from "../congruences/labels.ts";
import { partitionIn } from "../congruences/partitions.ts";
import type { Setting } from "../congruences/setting.ts";
import { MAX_ACTION_NODES } from "../limits.ts";
import { colourOf, marksOf } from "./colouring.ts";

const MAX_ACTION_ARROWS = 600;

export interface Action {
  readonly kind: "action";
  readonly scene: GraphScene;
  readonly colours: readonly (number | undefined)[];
  readonly caption: string;
}

/** The classes as the states of an automaton for the language, unless one mixes accepted words with others. */
function statesOf(automaton: Automaton, partition: Partition & { semigroup: Semigroup }) {
  const { semigroup, lookup, classCount } = partition;
  const isAccepted = (x: number) => {
    const element = semigroup.element(x);
    return element.kind === "word" && element.isAccepted;
  };
  const first = representatives(partition);
  if (lookup.some((label, x) => isAccepted(x) !== isAccepted(first[label]))) return undefined;
  const isMinimal = classCount === minimised(automaton).targets.length;
  const what = isMinimal
    ? "The Myhill-Nerode classes form the minimal automaton"
    : "The classes form an automaton for the language";
  return {
    title: isMinimal ? "Minimal automaton" : undefined,
    labels: Array.from(first, (x) => wrapLabel(inline(semigroup.element(x)), "[", "]")),
    caption: `${what}. The start state is [ε], and the accepting states are underlined.`,
  };
}

/** The word graph of the generators acting on the classes: from the left for a left congruence, else from the right. */
export function actionOf(setting: Setting, congruence: Congruence): Action {
  const { subject, side } = setting;
  const classCount = congruence.classCount();
  const letterCount = subject.words?.presentation.letters.length ?? subject.semigroup?.generators.length ?? 0;
  if (classCount > MAX_ACTION_NODES || classCount * letterCount > MAX_ACTION_ARROWS) {
    throw new LimitError(
      `The action is drawn for up to ${MAX_ACTION_NODES} classes and ${MAX_ACTION_ARROWS} arrows. Here there are ${grouped(classCount)} classes, with ${grouped(letterCount)} arrows from each.`,
    );
  }
  const title = "Action on the classes";
  const rule = `An arrow labelled g leads from the class of x to the class of ${side === "left" ? "gx" : "xg"}.`;
  if (subject.words && congruence instanceof WordCongruence) {
    const { letters, monoid } = subject.words.presentation;
    const graph = congruence.graph();
    const labels = nodeWords(graph).map((word) => {
      const label = inline({ kind: "word", letters, word: side === "left" ? word.toReversed() : word });
      return word.length > 0 || monoid ? wrapLabel(label, "[", "]") : label;
    });
    const targets = labels.map((_, node) =>
      range(letterCount).map((letter) => graph.targets[node * letterCount + letter]),
    );
    const caption = monoid ? rule : `${rule} Paths start from the empty word ε, which is not in any class.`;
    return {
      kind: "action",
      scene: wordGraphScene(title, labels, letters.map(textLabel), targets),
      colours: [],
      caption,
    };
  }
  const partition = partitionIn(setting, congruence);
  const { semigroup, lookup } = partition;
  const graph = side === "left" ? semigroup.left : semigroup.right;
  const letters = generatorLetters(subject.recipe);
  const { recipe } = subject;
  const letterLabels =
    recipe.kind === "automaton"
      ? recipe.automaton.letters.map(textLabel)
      : semigroup.generators.map((g, letter) =>
          letters[letter] ? textLabel(letters[letter]) : inline(semigroup.element(g)),
        );
  const states =
    recipe.kind === "automaton" && side !== "left" ? statesOf(recipe.automaton, partition) : undefined;
  const targets = Array.from(representatives(partition), (x) =>
    range(letterCount).map((letter) => lookup[graph[x * letterCount + letter]]),
  );
  return {
    kind: "action",
    scene: wordGraphScene(
      states?.title ?? title,
      states?.labels ?? targets.map((_, label) => tagLabel(marksOf(recipe)(label))),
      letterLabels,
      targets,
    ),
    colours: targets.map((_, label) => colourOf(partition, label)),
    caption: states?.caption ?? `Each node is a class, marked as in the list of classes. ${rule}`,
  };
}
