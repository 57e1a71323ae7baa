// An automaton as it was typed. Under the Myhill-Nerode congruence it is coloured by class, beside its minimal automaton.

import { EMPTY_SET } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import {
  automatonScene,
  type DrawnState,
  type Moves,
  movesOf,
  sideBySide,
} from "../../diagram/layout/word-graph.ts";
import type { GraphScene, Label } from "../../diagram/scene.ts";
import { type Sentence, say, sayList } from "../../diagram/sentence.ts";
import { closureOf, range } from "../../engine/arrays.ts";
import { EMPTY_MOVE } from "../../engine/automata/automaton.ts";
import { leastWords, nerodeCongruence } from "../../engine/automata/language.ts";
import { memo } from "../../engine/cached.ts";
import { counted } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { evaluate } from "../../engine/semigroups/semigroup.ts";
import { readWithStates } from "../../notation/text/automaton.ts";
import { listedSemigroup, type Setting } from "../congruences/setting.ts";
import { languageOf, wordLabel } from "../teaching/language.ts";
import { actionAsAutomaton, checkDrawable } from "./action.ts";

export interface AutomatonView {
  readonly kind: "automaton";
  /** All of it as one figure. */
  readonly scene: GraphScene;
  /** `questions` has, for each node, what to put in the Why? tool. */
  readonly parts: readonly { readonly scene: GraphScene; readonly questions?: readonly string[] }[];
  /** Whether the picture shows the selected congruence. */
  readonly isOfSelection: boolean;
  /** The answer, and the details that follow the picture. */
  readonly sentences: readonly Sentence[];
  readonly remarks: readonly Sentence[];
}

export const AUTOMATON_VIEWS = [
  ["automaton", "Automaton"],
  ["table", "Table"],
  ["classes", "Classes"],
  ["egg-box", "Egg-box"],
  ["action", "Action"],
] as const;

/** The state that takes the arrows that were not typed. */
const EXTRA_STATE = "∅";

export const stateLabel = (name: string): Label => (name === EXTRA_STATE ? EMPTY_SET : textLabel(name));

/** `names` are those of the states of `automaton`, if it is the one that was typed. */
export const typedAutomaton = memo((text: string) => {
  const { automaton, states, written } = readWithStates(text);
  return {
    automaton,
    written,
    names: states && automaton.targets.map((_, state) => states[state] ?? EXTRA_STATE),
  };
});

/** With a start state first, so that it is drawn on the left. */
function drawn(states: readonly (DrawnState & { name: string })[], letters: readonly string[], moves: Moves) {
  const order = range(states.length).sort((x, y) => Number(states[y].isStart) - Number(states[x].isStart));
  const scene = automatonScene(
    "The automaton",
    order.map((state) => states[state]),
    [...letters.map(textLabel), wordLabel({ letters }, [])],
    order.map((state) =>
      moves[state].map(([letter, to]) => [
        letter === EMPTY_MOVE ? letters.length : letter,
        order.indexOf(to),
      ]),
    ),
  );
  return { scene, questions: order.map((state) => `state ${states[state].name}`) };
}

const statesIn = (states: readonly DrawnState[]) =>
  say`${states.length > 1 ? "States" : "State"} ${sayList(states.map(({ label }) => label))}`;

export function automatonViewOf(setting: Setting, congruence: Congruence, text: string): AutomatonView {
  const [{ automaton, names, written }, monoid] = [typedAutomaton(text), listedSemigroup(setting)];
  const { letters, targets, initial, accepting } = automaton;
  const isNerode =
    setting.side === "right" && congruence.key() === languageOf(setting.subject.recipe)?.nerodeKey;
  const nerode = { ...nerodeCongruence(automaton, monoid), semigroup: monoid };
  const showsMinimal = isNerode || !written;
  if (showsMinimal) checkDrawable("An automaton", "states", nerode.classCount, letters.length);
  const minimal = showsMinimal ? actionAsAutomaton(automaton, nerode) : undefined;
  const view = { kind: "automaton", isOfSelection: isNerode } as const;
  if (!written && minimal)
    return {
      ...view,
      scene: minimal.scene,
      parts: [{ scene: minimal.scene }],
      sentences: [[minimal.caption]],
      remarks: [],
    };

  const typed =
    names || !written
      ? { names: names ?? [], initial: [initial], accepting, arrows: movesOf(targets) }
      : written;
  checkDrawable("An automaton", "states", typed.names.length, letters.length);
  const words = leastWords(automaton);
  const classOf = (state: number) => {
    const word = names && words.get(state);
    return word && minimal?.scene.nodes[nerode.lookup[evaluate(monoid, word)]];
  };
  const states = typed.names.map((name, state) => ({
    name,
    label: stateLabel(name),
    isStart: typed.initial.includes(state),
    isAccepting: typed.accepting.includes(state),
    colour: classOf(state)?.colour,
  }));
  const { scene, questions } = drawn(states, letters, typed.arrows);
  const reached = closureOf(typed.initial, (state) => typed.arrows[state].map(([, target]) => target));
  const unreached = states.filter((_, state) => !reached.has(state));
  const classes = (minimal?.scene.nodes ?? []).map((node) => ({
    label: node.label ?? "",
    members: states.filter((_, state) => classOf(state) === node),
  }));
  const merged = classes.filter(({ members }) => members.length > 1);
  const alone = classes.flatMap(({ label, members }) =>
    members.length === 1 ? [say`${members[0].label} becomes ${label}`] : [],
  );
  const sentences = [
    ...merged.map(({ label, members }) => say`${statesIn(members)} merge into ${label}.`),
    minimal && names && merged.length === 0 && say`No two states merge.`,
    unreached.length > 0 && say`${statesIn(unreached)} cannot be reached from the start.`,
  ].filter((sentence) => Array.isArray(sentence));
  const remarks = [
    alone.length > 0 && say`State ${sayList(alone)}.`,
    minimal &&
      say`The minimal automaton has ${counted(nerode.classCount, "state")}, one for each Myhill-Nerode class.`,
    names?.includes(EXTRA_STATE) &&
      say`The arrows that were not typed go to an extra state, ${stateLabel(EXTRA_STATE)}.`,
    !names && say`This automaton is not deterministic, so its monoid comes from the subset construction.`,
  ].filter((sentence) => Array.isArray(sentence));
  return {
    ...view,
    scene: minimal ? sideBySide("The automaton and its minimal automaton", scene, minimal.scene) : scene,
    parts: [{ scene, questions: names && questions }, ...(minimal ? [{ scene: minimal.scene }] : [])],
    sentences,
    remarks,
  };
}
