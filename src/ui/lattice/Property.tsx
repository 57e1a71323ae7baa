import { Button } from "../common/controls.tsx";
import { Term } from "../common/Term.tsx";

/** What each property asks, in words that need no theory. The glossary has the exact definitions. */
const QUESTIONS = {
  height: "How many steps does the longest path from the bottom to the top have?",
  width: "How many nodes can be chosen so that none is above another?",
  atoms: "How many nodes are just above the bottom?",
  coatoms: "How many nodes are just below the top?",
  distributive: "Is the lattice free of both pentagons and diamonds?",
  modular: "Is the lattice free of pentagons?",
  "upper semimodular": "If two nodes are just above a third, is some node always just above both?",
  "lower semimodular": "If two nodes are just below a third, is some node always just below both?",
  complemented: "Does each node have a partner, with only the top above both and only the bottom below both?",
  simple: "Are Δ and ∇ its only congruences?",
  "congruence-free": "Are Δ and ∇ its only congruences?",
  "subdirectly irreducible": "Is there exactly one congruence just above Δ?",
  "subdirect product": "Does it fit inside a direct product of smaller quotients?",
  "direct product": "Is it the direct product of two smaller quotients?",
  "congruences permute": "Do two congruences, composed as relations, always give the same in either order?",
};

export type PropertyName = keyof typeof QUESTIONS;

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
      <p className="hint">{QUESTIONS[name]}</p>
    </li>
  );
}
