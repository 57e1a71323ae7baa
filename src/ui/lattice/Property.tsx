import { Button } from "../common/controls.tsx";
import { Term } from "../common/Term.tsx";

const [ONLY_TWO, MORE] = ["Δ and ∇ are its only congruences.", "It has more congruences than just Δ and ∇."];

/** What each answer says, in words that need no theory: for a number, or for yes and for no. The glossary has the definitions. */
const MEANINGS = {
  height: ["The longest path from the bottom to the top has this many steps."],
  width: ["At most this many nodes can be chosen so that none is above another."],
  atoms: ["This many nodes are just above the bottom."],
  coatoms: ["This many nodes are just below the top."],
  modular: [
    "Whenever x is below z, meet (∧) and join (∨) obey the law x ∨ (y ∧ z) = (x ∨ y) ∧ z.",
    "Some x below z, and some y, break the law x ∨ (y ∧ z) = (x ∨ y) ∧ z for meet (∧) and join (∨).",
  ],
  distributive: [
    "All nodes obey the law x ∧ (y ∨ z) = (x ∧ y) ∨ (x ∧ z).",
    "Some three nodes break the law x ∧ (y ∨ z) = (x ∧ y) ∨ (x ∧ z).",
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
    "Every node x has a partner y for which x ∨ y is the top and x ∧ y is the bottom.",
    "Some node x has no partner y for which x ∨ y is the top and x ∧ y is the bottom.",
  ],
  simple: [ONLY_TWO, MORE],
  "congruence-free": [ONLY_TWO, MORE],
  "subdirectly irreducible": [
    "Exactly one congruence is just above Δ.",
    "Several congruences are just above Δ.",
  ],
  "subdirect product": [
    "An element is determined by its images in #.",
    "There are two elements that no smaller quotient tells apart.",
  ],
  "direct product": ["It is the direct product of #.", "It is not the direct product of smaller quotients."],
  "congruences permute": [
    "If one congruence relates x to y and another y to z, then some y′ leads from x to z by the same two in the other order.",
    "One congruence relates some x to y, and another y to z, but the two do not lead from x to z in the other order.",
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
  readonly isShown: boolean;
  toggle(): void;
}

/** One line of the Properties drawer. */
export function Property({ name, answer, witness, quotients = "", isShown, toggle }: PropertyProps) {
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
        <p className="hint">{MEANINGS[name][answer === "no" ? 1 : 0].replace("#", quotients)}</p>
      )}
    </li>
  );
}
