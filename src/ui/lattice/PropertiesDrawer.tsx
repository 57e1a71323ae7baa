import { useEffect } from "react";
import type { LatticeProperties } from "../../engine/lattices/lattice-properties.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Button, Fault } from "../common/controls.tsx";
import type { TermName } from "../common/glossary.ts";
import { Term } from "../common/Term.tsx";
import { useAnswer, useScreen, useWorkspace } from "../hooks.ts";

type Finding = readonly [
  name: TermName,
  answer: string | number,
  witness?: readonly number[],
  witnessName?: string,
];

function findingsOf(found: LatticeProperties): Finding[] {
  const law = (name: TermName, witness: number[] | undefined, witnessName: string): Finding => [
    name,
    witness ? "no" : "yes",
    witness,
    witnessName,
  ];
  return [
    ["height", found.chain.length - 1, found.chain, "a chain"],
    ["width", found.antichain.length, found.antichain, "an antichain"],
    ["atoms", found.atoms.length, found.atoms, "the atoms"],
    ["coatoms", found.coatoms.length, found.coatoms, "the coatoms"],
    law("distributive", found.pentagon ?? found.diamond, found.pentagon ? "a pentagon" : "a diamond"),
    law("modular", found.pentagon, "a pentagon"),
    law("upper semimodular", found.notUpperSemimodular, "why not"),
    law("lower semimodular", found.notLowerSemimodular, "why not"),
    law("complemented", found.notComplemented, "why not"),
  ];
}

export function PropertiesDrawer({ diagram }: { diagram: Diagram }) {
  const workspace = useWorkspace();
  const { isLattice, order, nodes } = diagram;
  const { value, fault } = useAnswer("latticeProperties", isLattice ? [order] : undefined);
  const lit = useScreen((screen) => screen.lit);
  useEffect(() => value && (() => workspace.setScreen({ lit: [] })), [workspace, value]);
  if (!isLattice)
    return (
      <p className="hint">
        These are properties of a lattice. Draw a whole lattice, or an interval of one, to see them.
      </p>
    );
  if (!value) return fault ? <Fault>{fault}</Fault> : <p className="hint">Examining the lattice…</p>;
  return (
    <ul className="properties">
      {findingsOf(value).map(([name, answer, witness = [], witnessName]) => {
        const keys = witness.map((node) => nodes[node].key);
        const isLit = keys.join(" ") === lit.join(" ") && keys.length === lit.length;
        return (
          <li key={name} className="row apart">
            <span>
              <Term name={name} /> <strong>{answer}</strong>
            </span>
            {keys.length > 0 && (
              <Button
                look="quiet"
                aria-label={`${name}: show ${witnessName}`}
                aria-pressed={isLit}
                onClick={() => workspace.setScreen({ lit: isLit ? [] : keys })}
              >
                show {witnessName}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
