import type { Sentence } from "../../diagram/sentence.ts";
import { Button } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";

/** Each side of a law stays on one line. */
const equation = (...sides: string[]) => sides.map((side) => side.replaceAll(" ", "\u00a0")).join(" = ");

const [MODULAR, DISTRIBUTIVE] = [
  equation("x ∨ (y ∧ z)", "(x ∨ y) ∧ z"),
  equation("x ∧ (y ∨ z)", "(x ∧ y) ∨ (x ∧ z)"),
];

const [ONLY_TWO, MORE] = ["Δ and ∇ are its only congruences.", "It has more congruences than just Δ and ∇."];

/** What each answer says, in words that need no theory: for a number, or for yes and for no. The glossary has the definitions. */
const MEANINGS = {
  height: ["The longest path from the bottom to the top has this many steps."],
  width: ["At most this many nodes can be chosen so that none is above another."],
  atoms: ["This many nodes are just above the bottom."],
  coatoms: ["This many nodes are just below the top."],
  modular: [
    `Whenever x is below z, meet (∧) and join (∨) obey the law ${MODULAR}.`,
    `When x is below z, meet (∧) and join (∨) should obey the law ${MODULAR}, but they do not.`,
  ],
  distributive: [
    `All nodes obey the law ${DISTRIBUTIVE}.`,
    `Some three nodes break the law ${DISTRIBUTIVE}.`,
  ],
  "upper semimodular": [
    "Two nodes just above a third always have a node just above both.",
    "Some two nodes are just above a third, but have no node just above both.",
  ],
  "lower semimodular": [
    "Two nodes just below a third always have a node just below both.",
    "Some two nodes are just below a third, but have no node just below both.",
  ],
  complemented: [
    "Every node has a partner whose join with it is the top, and whose meet with it is the bottom.",
    "Some node has no partner whose join with it is the top, and whose meet with it is the bottom.",
  ],
  simple: [ONLY_TWO, MORE],
  "congruence-free": [ONLY_TWO, MORE],
  "subdirectly irreducible": [
    "It cannot be broken into smaller quotients, because only one congruence is just above Δ.",
    "It can be broken into smaller quotients, because several congruences are just above Δ.",
  ],
  "subdirect product": [
    "Knowing an element’s images in # tells you the element.",
    "There are two elements that no smaller quotient tells apart.",
  ],
  "direct product": [
    "Each combination of images in # comes from exactly one element.",
    "It is not the direct product of smaller quotients.",
  ],
  "congruences permute": [
    "Two congruences, composed as relations, always give the same result in either order.",
    "Some two congruences, composed as relations, give different results in the two orders.",
  ],
};

export type PropertyName = keyof typeof MEANINGS;

interface PropertyProps {
  readonly name: PropertyName;
  readonly answer: string | number | undefined;
  /** What the button shows, as in "a pentagon". Without it there is no button. */
  readonly witness?: string;
  /** The quotients that show it, as in "quotients with 3 and 4 elements". They replace # in its meaning. */
  readonly quotients?: string;
  /** A case of it in this lattice. */
  readonly instance?: Sentence;
  readonly isShown: boolean;
  toggle(): void;
}

/** One line of the Properties drawer. */
export function Property({
  name,
  answer,
  witness,
  quotients = "",
  instance,
  isShown,
  toggle,
}: PropertyProps) {
  return (
    <li>
      <div className="row apart">
        <span>
          <Term name={name} />: <strong>{answer}</strong>
        </span>
        {witness && (
          <Button
            look="quiet"
            aria-label={`${name}: show ${witness}`}
            aria-pressed={isShown}
            onClick={toggle}
          >
            show {witness}
          </Button>
        )}
      </div>
      {answer !== "not decided" && (
        <p className="hint">
          {MEANINGS[name][answer === "no" ? 1 : 0].replace("#", quotients)}{" "}
          {instance && <Prose>{instance}</Prose>}
        </p>
      )}
    </li>
  );
}
