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
    "The lattice contains no pentagon, just as for the normal subgroups of a group.",
    "The lattice contains a pentagon. That never happens for the normal subgroups of a group.",
  ],
  distributive: [
    "Meet and join obey the same laws as ∩ and ∪ of sets.",
    "Meet and join do not obey the distributive law of ∩ and ∪.",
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
    "Every node has an opposite: only the top is above both, and only the bottom is below both.",
    "Some node has no opposite, with only the top above both and only the bottom below both.",
  ],
  simple: [ONLY_TWO, MORE],
  "congruence-free": [ONLY_TWO, MORE],
  "subdirectly irreducible": [
    "Exactly one congruence is just above Δ.",
    "Several congruences are just above Δ.",
  ],
  "subdirect product": [
    "Its smaller quotients, taken together, tell all its elements apart.",
    "There are two elements that no smaller quotient tells apart.",
  ],
  "direct product": [
    "It is the direct product of two smaller quotients.",
    "It is not the direct product of smaller quotients.",
  ],
  "congruences permute": [
    "Two congruences always compose to the same relation in either order.",
    "Two of its congruences compose to different relations in the two orders.",
  ],
};

export type PropertyName = keyof typeof MEANINGS;

interface PropertyProps {
  readonly name: PropertyName;
  readonly answer: string | number | undefined;
  /** What the button shows, as in "a pentagon". Without it there is no button. */
  readonly witness?: string;
  readonly isShown: boolean;
  toggle(): void;
}

/** One line of the Properties drawer. */
export function Property({ name, answer, witness, isShown, toggle }: PropertyProps) {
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
      {answer !== "not decided" && <p className="hint">{MEANINGS[name][answer === "no" ? 1 : 0]}</p>}
    </li>
  );
}
