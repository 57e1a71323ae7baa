import type { LessonStep } from "../../../document/schema.ts";
import type { Definition } from "../../../notation/definition.ts";
import { subjectOf } from "../../semigroup/subject.ts";
import { languageOf } from "../../teaching/language.ts";
import { only, step } from "./steps.ts";

const automaton = (...lines: string[]): Definition => ({ kind: "automaton", text: lines.join("\n") });

/** It accepts the words that end in ab. */
const definition = automaton(
  "start 1",
  "accept 3",
  "1 a 2; 1 b 1",
  "2 a 4; 2 b 3",
  "3 a 2; 3 b 1",
  "4 a 4; 4 b 3",
  "5 a 2; 5 b 1",
);
const ring = automaton("start 1", "accept 1 3", "1 a 2; 2 a 3; 3 a 4; 4 a 1");

const drawn = { definition, side: "right", classView: "automaton" } as const;
const inTable = { definition, classView: "table" } as const;

function keysOf(of: Definition) {
  const { nerodeKey = "", syntacticKey = "" } = languageOf(subjectOf(of).recipe) ?? {};
  return { nerode: [nerodeKey], syntactic: [syntacticKey] };
}

export function automata(): LessonStep[] {
  const { nerode, syntactic } = keysOf(definition);
  const named = (key: string) => [{ side: "two-sided", key, latex: "\\rho" }] as const;
  const [parity] = keysOf(ring).syntactic;
  return [
    step(
      "An automaton",
      `An *automaton* reads a word letter by letter. It begins in the state with the loose arrow, and follows one arrow
      for each letter. It **accepts** the word if it ends in a double circle. This one accepts the words that end in
      $ab$, and those words are its **language**. Could fewer states do the same work?`,
      { ...drawn, ...only("classes") },
    ),
    step(
      "States that must stay apart",
      `Two states must stay apart if some ending is accepted from one of them and not from the other. One such ending
      is proof enough, as it is here for states 1 and 2. We write $\\varepsilon$ for the empty word.
      Can you find an ending that tells state 2 from state 4?`,
      { ...drawn, tool: "why", question: ["state 2", "state 1"], ...only("classes", "tool") },
    ),
    step(
      "The minimal automaton",
      `No ending tells state 2 from state 4, since each letter takes both to the same state. Merge them, and leave out
      the state that cannot be reached. What remains is the **minimal automaton**. Each of its states is named by the
      shortest word that leads there.`,
      { ...drawn, selection: nerode, ...only("classes") },
    ),
    step(
      "Words as maps",
      `Each word maps the states of our first automaton to states. For example, $ab$ sends every state to 3.
      All the words give only 7 different maps, which form the **transition monoid** $M$. Each map is named by its
      shortest word, which is underlined if it is accepted. To multiply two words, write one after the other.`,
      { ...inTable, ...only("classes") },
    ),
    step(
      "Is acceptance enough?",
      String.raw`An automaton that has forgotten the difference between $u$ and $v$ cannot tell $uw$ from $vw$ either. So
      what it remembers is a **right congruence**: if $u \sim v$, then $uw \sim vw$ for every $w$. Is it enough to
      remember whether the word so far is accepted?`,
      {
        ...inTable,
        side: "right",
        tool: "test",
        guess: "ab",
        restTogether: true,
        ...only("classes", "tool"),
      },
      { asks: "congruence", hint: "Append $b$ to two words that are not accepted." },
    ),
    step(
      "What the automaton remembers",
      String.raw`The words $\varepsilon$ and $b$ both lead to state 1. Relate them, and multiply on the right only.`,
      { ...inTable, side: "right", pairs: [["1", "b"]], ...only("classes", "tool") },
      {
        asks: "generated",
        solution:
          "There is one class for each of the states 1 to 4. It holds the words that lead to that state.",
      },
    ),
    step(
      "The Myhill–Nerode theorem",
      `Relate $u$ and $v$ when no ending tells them apart. This is the **Myhill–Nerode congruence**, the greatest
      right congruence that keeps the accepted words apart from the others. **Its classes are the states of the minimal
      automaton**, so no automaton for our language has fewer than 3 states.`,
      {
        ...drawn,
        classView: "classes",
        selection: nerode,
        tool: "why",
        question: ["a", "b"],
        ...only("classes", "tool"),
      },
    ),
    step(
      "Multiply on the left too",
      "The classes can be multiplied only if the Myhill–Nerode congruence respects multiplication on both sides.",
      { ...inTable, tool: "test", guess: "1, b, bb | a, aa, ba | ab", ...only("classes", "tool") },
      { asks: "congruence", hint: "Put $a$ in front of two related words." },
    ),
    step(
      "The syntactic congruence",
      String.raw`Now relate $u$ and $v$ only when no beginning and no ending tell them apart: $suw$ is accepted exactly when
      $svw$ is. This is the **syntactic congruence** $\rho$, and it is two-sided. It splits the Myhill–Nerode class of
      $\varepsilon$ into three.`,
      {
        definition,
        classView: "classes",
        selection: syntactic,
        names: named(syntactic[0]),
        tool: "why",
        question: ["b", "bb"],
        ...only("classes", "tool"),
      },
    ),
    step(
      "The syntactic monoid",
      String.raw`The quotient $M/\rho$ is the **syntactic monoid**, which depends only on the language. Here $x^2 = x^3$ for
      every $x$. A monoid in which all powers settle is **aperiodic**. By Schützenberger's theorem, the syntactic monoid
      is aperiodic exactly when the language is **star-free**: it can be built from finite languages by union, product
      and complement. Ours is $\overline{\varnothing}\,ab$, where $\overline{\varnothing}$ is the set of all words.`,
      { ...inTable, selection: syntactic, names: named(syntactic[0]), tool: "quotient", ...only("tool") },
    ),
    step(
      "A language that counts",
      `A new automaton has four states in a ring, and the letter $a$ moves one place round it. It accepts the words of
      even length. Find the congruences of its transition monoid. Which of them is the syntactic congruence?`,
      { definition: ring, classView: "table", labels: "partition", ...only("diagram", "classes", "heading") },
      {
        asks: "all",
        solution: `The syntactic congruence is the greatest that keeps the underlined words apart from the others. It
        has two classes, the even and the odd powers of $a$.`,
      },
    ),
    step(
      "Counting needs a star",
      `The syntactic monoid of the words of even length is a group, in which the powers of $a$ never settle. So
      this language, $(aa)^*$, cannot be written without the star, even with the help of complements.`,
      {
        definition: ring,
        classView: "automaton",
        selection: [parity],
        names: named(parity),
        tool: "quotient",
        ...only("classes", "tool"),
      },
    ),
  ];
}
