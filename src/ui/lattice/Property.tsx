import { Button } from "../common/controls.tsx";
import { Term } from "../common/Term.tsx";

/** What each property is, in words that need no theory. The glossary has the exact definitions. */
const MEANINGS = {
  height: "The longest path from the bottom to the top has this many steps.",
  width: "At most this many nodes can be chosen so that none is above another.",
  atoms: "This many nodes are just above the bottom.",
  coatoms: "This many nodes are just below the top.",
  modular: "Modular means that no five nodes form a pentagon, with two on one side and one on the other.",
  distributive: "Distributive means that there is no pentagon, and no diamond with three nodes side by side.",
  "upper semimodular": "This asks that two nodes just above a third always have a node just above both.",
  "lower semimodular": "This asks that two nodes just below a third always have a node just below both.",
  complemented:
    "This asks that each node has an opposite: their paths up first meet at the top, and their paths down at the bottom.",
  simple: "This asks that Δ and ∇ are its only congruences.",
  "congruence-free": "This asks that Δ and ∇ are its only congruences.",
  "subdirectly irreducible": "This asks that exactly one congruence is just above Δ.",
  "subdirect product": "This asks that smaller quotients, taken together, tell all its elements apart.",
  "direct product": "This asks that it is the direct product of two smaller quotients.",
  "congruences permute":
    "This asks that a step within one congruence and then within another can always be taken in the other order.",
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
      <p className="hint">{MEANINGS[name]}</p>
    </li>
  );
}
