import { expect, test } from "vitest";
import { writeFigure } from "../../diagram/export/writers.ts";
import { plainText } from "../../diagram/sentence.ts";
import { newWork } from "../../document/schema.ts";
import { figureOf } from "../diagram/figure.ts";
import { summarise } from "../semigroup/summary.ts";
import { inspected } from "../works.test-support.ts";

/** States p and r accept the same words, s cannot be reached, and q has no arrow for a. */
const TYPED = "start p\naccept q\ns a p; p a r; r a p; p b q; r b q; q b q";

function workOn(text, fields = {}) {
  const definition = { kind: "automaton", text };
  const selection = [summarise(definition).language.nerodeKey];
  return newWork({ definition, side: "right", selection, classView: "automaton", ...fields });
}
const viewOf = (text, fields?) => inspected(workOn(text, fields)).classes.value;
const said = (sentences) => sentences.map(plainText).join(" ");

test("each state has the colour of the state that it becomes", () => {
  const { parts, sentences, remarks } = viewOf(TYPED);
  const [typed, minimal] = parts.map(({ scene }) => scene.nodes);
  const becomes = ({ colour }) => minimal.find((node) => node.colour === colour)?.label.text;
  expect(Object.fromEntries(typed.map((node) => [node.label.text, becomes(node)]))).toEqual({
    p: "[ε]",
    r: "[ε]",
    q: "[b]",
    "∅": "[ba]",
    s: undefined,
  });
  expect(said([...sentences, ...remarks])).toMatch(
    /^States p and r merge into \[ε\]\. State s cannot be reached.* State q becomes \[b\].* has 3 states/,
  );
});

test("under another congruence only the typed automaton is drawn, even if it is not deterministic", () => {
  const { parts, isOfSelection } = viewOf("start 1 2\naccept 3\n1 a 1; 1 a 3; 2 ε 1", {
    selection: [],
    side: "two-sided",
  });
  const [{ nodes, edges }] = parts.map(({ scene }) => scene);
  expect([parts.length, isOfSelection, nodes.filter(({ start }) => start !== undefined).length]).toEqual([
    1,
    false,
    2,
  ]);
  expect(edges.map(({ label }) => label.text).sort()).toEqual(["a", "a", "ε"]);
});

test.each([
  ["svg", /class="start"/g, /class="ring"/g],
  ["tikz", /\\draw\[arrow\] \(\[shift/g, /fill=none/g],
  ["dot", /start\d+ ->/g, /peripheries=2/g],
  ["json", /"isStart":true/g, /"isAccepting":true/g],
  ["csv", /"start"/g, /"accept"/g],
])("%s has the start arrows and the double outlines", async (format, ...signs) => {
  const figure = figureOf(workOn(TYPED), viewOf(TYPED).scene, "");
  const text = await writeFigure(format, figure, { monochrome: false, standalone: true });
  expect(signs.map((sign) => text.match(sign)?.length)).toEqual([2, 2]);
});

test.each([
  ["p", "r", "States p and r merge."],
  [
    "state r",
    "state ∅",
    "The word a leads to state r, and ba leads to state ∅. Append b: ab is accepted, and bab is not.",
  ],
  ["s", "p", "The word b is accepted from state p, and not from state s. State s cannot be reached"],
  ["aaa", "b", "The word b is accepted, and aaa is not."],
  ["state p", "state x", "Expected one of the states s, p, r, q"],
])("Why? on %s and %s", (first, second, sentence) => {
  const { witness, answer } = inspected(workOn(TYPED, { tool: "why", question: [first, second] }));
  expect(answer?.fault ?? said(witness)).toContain(sentence);
});

test("words that only the selected congruence keeps apart have no witness", () => {
  const { witness } = inspected(workOn(TYPED, { selection: [], tool: "why", question: ["a", "1"] }));
  expect(said(witness)).toContain("no ending tells them apart");
});

test.each([
  ["(ab)*", true],
  ["(aa)*", false],
  // Its transition monoid has a group, but its syntactic monoid has none.
  [TYPED, true],
])("whether %j is star-free", (text, isStarFree) => {
  const { verdict } = summarise({ kind: "automaton", text }).language;
  expect(plainText(verdict)).toMatch(
    isStarFree ? /^is aperiodic, so the language is star-free:/ : /is not star-free\.$/,
  );
});
