import { tagLabel, wrapLabel } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import { automatonScene, movesOf, wordGraphScene } from "../../diagram/layout/word-graph.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { type Automaton, minimised } from "../../engine/automata/automaton.ts";
import { type Partition, representatives } from "../../engine/congruences/partition.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { WordCongruence } from "../../engine/model/word-congruence.ts";
import { nodeWords } from "../../engine/presentations/word-graph.ts";
import { emptyWordOf, type Semigroup, wordOf } from "../../engine/semigroups/semigroup.ts";
import { generatorLetters } from "../../notation/members/members.ts";
import { inline } from "../congruences/labels.ts";
import { partitionIn, type Setting } from "../congruences/setting.ts";
import { MAX_ACTION_NODES } from "../limits.ts";
import { isAccepted, respectsLanguage, wordLabel } from "../teaching/language.ts";
import { colourOf, everyColourOf, marksOf } from "./colouring.ts";

const MAX_ACTION_ARROWS = 600;

const TITLE = "Action on the classes";

export interface Action {
  readonly kind: "action";
  readonly scene: GraphScene;
  readonly caption: string;
}

/** Throws if a graph would be too crowded to read. */
export function checkDrawable(what: string, nodes: string, nodeCount: number, letterCount: number): void {
  if (nodeCount <= MAX_ACTION_NODES && nodeCount * letterCount <= MAX_ACTION_ARROWS) return;
  throw new LimitError(
    `${what} is drawn for up to ${MAX_ACTION_NODES} ${nodes} and ${MAX_ACTION_ARROWS} arrows. Here there are ${grouped(nodeCount)} ${nodes}, with ${grouped(letterCount)} arrows from each.`,
  );
}

/** The classes as the states of an automaton for the language, unless one mixes accepted words with others. */
export function actionAsAutomaton(
  automaton: Automaton,
  partition: Partition & { semigroup: Semigroup },
): Action | undefined {
  const { semigroup, lookup, classCount } = partition;
  if (!respectsLanguage(partition)) return undefined;
  const { letters } = automaton;
  const [first, colours] = [[...representatives(partition)], everyColourOf(partition)];
  const states = first.map((x, label) => ({
    label: wrapLabel(wordLabel(automaton, wordOf(semigroup, x)), "[", "]"),
    isStart: label === lookup[emptyWordOf(semigroup)],
    isAccepting: isAccepted(semigroup, x),
    colour: colours[label],
  }));
  const targets = first.map((x) =>
    letters.map((_, letter) => lookup[semigroup.right[x * letters.length + letter]]),
  );
  const isMinimal = classCount === minimised(automaton).targets.length;
  const what = isMinimal
    ? "The classes are the states of the minimal automaton"
    : "The classes are the states of an automaton";
  const title = isMinimal ? "Minimal automaton" : TITLE;
  return {
    kind: "action",
    scene: automatonScene(title, states, letters.map(textLabel), movesOf(targets)),
    caption: `${what}. A word is accepted if its letters lead from [ε] to a double outline.`,
  };
}

/** The word graph of the generators acting on the classes: from the left for a left congruence, else from the right. */
export function actionOf(setting: Setting, congruence: Congruence): Action {
  const { subject, side } = setting;
  const classCount = congruence.classCount();
  const letterCount = subject.words?.presentation.letters.length ?? subject.semigroup?.generators.length ?? 0;
  checkDrawable("The action", "classes", classCount, letterCount);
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
    const caption = monoid
      ? `${rule} [x] is the class of x, and ε is the empty word.`
      : `${rule} Paths start from the empty word ε, which is not in any class.`;
    return {
      kind: "action",
      scene: wordGraphScene(TITLE, labels, letters.map(textLabel), targets),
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
  const asAutomaton =
    recipe.kind === "automaton" && side !== "left" && actionAsAutomaton(recipe.automaton, partition);
  if (asAutomaton) return asAutomaton;
  const targets = Array.from(representatives(partition), (x) =>
    range(letterCount).map((letter) => lookup[graph[x * letterCount + letter]]),
  );
  const marks = targets.map((_, label) => tagLabel(marksOf(recipe)(label)));
  const scene = wordGraphScene(TITLE, marks, letterLabels, targets);
  return {
    kind: "action",
    scene: {
      ...scene,
      nodes: scene.nodes.map((node, label) => ({ ...node, colour: colourOf(partition, label) })),
    },
    caption: `Each node is a class, marked as in the list of classes. ${rule}`,
  };
}
