import { useEffect } from "react";
import { shallow } from "zustand/shallow";
import { type Sentence, say } from "../../diagram/sentence.ts";
import { grouped } from "../../engine/errors.ts";
import type { LatticeProperties } from "../../engine/lattices/lattice-properties.ts";
import type { UnlistedProperties } from "../../explorer/congruences/unlisted-properties.ts";
import { scopeOf } from "../../explorer/dependencies.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Button, Fault } from "../common/controls.tsx";
import { useAnswer, useScreen, useWork, useWorkspace } from "../hooks.ts";
import { Property, type PropertyName } from "./Property.tsx";

/** The witness is a list of keys. */
type Finding = readonly [
  name: PropertyName,
  answer?: string | number,
  keys?: readonly string[],
  witness?: string,
  instance?: Sentence,
];

/** The three middle nodes of a pentagon break the modular law. */
function modularFailure(pentagon: readonly number[] = [], nodes: Diagram["nodes"]): Sentence | undefined {
  const [, x, z, y] = pentagon.map((node) => nodes[node].name);
  return (
    x && y && z && say`Take x = ${x}; y = ${y}; z = ${z}. Then the left side is x, and the right side is z.`
  );
}

function findingsOf(found: LatticeProperties, { nodes }: Diagram): Finding[] {
  const keys = (witness?: readonly number[]) => witness?.map((node) => nodes[node].key);
  const law = (
    name: PropertyName,
    witness: number[] | undefined,
    witnessName: string,
    instance?: Sentence,
  ): Finding => [name, witness ? "no" : "yes", keys(witness), witnessName, instance];
  return [
    ["height", found.chain.length - 1, keys(found.chain), "a path"],
    ["width", found.antichain.length, keys(found.antichain), "them"],
    ["atoms", found.atoms.length, keys(found.atoms), "them"],
    ["coatoms", found.coatoms.length, keys(found.coatoms), "them"],
    law("modular", found.pentagon, "a pentagon", modularFailure(found.pentagon, nodes)),
    law("distributive", found.pentagon ?? found.diamond, found.pentagon ? "a pentagon" : "a diamond"),

    law("upper semimodular", found.notUpperSemimodular, "why"),
    law("lower semimodular", found.notLowerSemimodular, "why"),
    law("complemented", found.notComplemented, "why"),
  ];
}

/** One without an answer is not decided. */
function unlistedFindings({
  atomCount,
  atoms,
  isDistributive,
  height,
  pentagon,
}: UnlistedProperties): Finding[] {
  const implied = isDistributive ? "yes" : undefined;
  return [
    ["atoms", grouped(atomCount), atoms, "them"],
    ["modular", pentagon ? "no" : implied, pentagon, "a pentagon"],
    ["distributive", implied ?? "no", pentagon, "a pentagon"],

    ["height", height],
    ["width"],
    ["coatoms"],
    ["upper semimodular", implied],
    ["lower semimodular", implied],
    ["complemented"],
  ];
}

/** `shown` has the keys of the witness that is in the picture. With no keys, `show` takes the witness away. */
function listOf(
  findings: readonly Finding[],
  shown: readonly string[],
  show: (keys: readonly string[]) => void,
) {
  return (
    <ul className="properties">
      {findings.map(([name, answer, keys = [], witness, instance]) => {
        const isShown = shallow(keys, shown);
        return (
          <Property
            key={name}
            {...{ name, answer, instance, isShown }}
            witness={keys.length > 0 ? witness : undefined}
            toggle={() => show(isShown ? [] : keys)}
          />
        );
      })}
    </ul>
  );
}

function Waiting({ phase, fault, job }: { phase: string; fault?: string; job: { resume(): void } }) {
  if (fault) return <Fault>{fault}</Fault>;
  if (phase !== "stopped") return <p className="hint">Examining the lattice…</p>;
  return (
    <p className="hint">
      You stopped this before the properties were decided.{" "}
      <Button look="link" onClick={() => job.resume()}>
        Examine the lattice again
      </Button>
    </p>
  );
}

/** A witness is lit among the nodes. */
function DrawnProperties({ diagram }: { diagram: Diagram }) {
  const workspace = useWorkspace();
  const { value, ...state } = useAnswer("latticeProperties", [diagram.order]);
  const lit = useScreen((screen) => screen.lit);
  useEffect(() => value && (() => workspace.setScreen({ lit: [] })), [workspace, value]);
  if (!value) return <Waiting {...state} />;
  return listOf(findingsOf(value, diagram), lit, (keys) => workspace.setScreen({ lit: keys }));
}

/** There are no nodes to light, so a witness is drawn by itself, as chosen congruences are. */
function UndrawnProperties() {
  const workspace = useWorkspace();
  const work = useWork((state) => state.work);
  const { value, ...state } = useAnswer("unlistedProperties", [scopeOf(work)]);
  if (value === undefined) return <Waiting {...state} />;
  if (value === null)
    return (
      <p className="hint">
        These are properties of a lattice. Draw a whole lattice, or an interval of one, to see them.
      </p>
    );
  const findings = unlistedFindings(value);
  const decided = findings.filter(([, answer]) => answer !== undefined);
  const show = (keys: readonly string[]) =>
    workspace.edit(keys.length > 0 ? { view: "poset", collection: [...keys] } : { view: "lattice" });
  const undecided = findings.filter(([, answer]) => answer === undefined).map(([name]) => name);
  return (
    <>
      {listOf(decided, work.view === "poset" ? work.collection : [], show)}
      <p className="hint">
        The whole lattice is too large to list, so these are not decided: {undecided.join(", ")}.
      </p>
    </>
  );
}

export function PropertiesDrawer({ diagram }: { diagram: Diagram }) {
  return (
    <>
      <h3>The lattice of congruences</h3>
      {diagram.isLattice ? <DrawnProperties diagram={diagram} /> : <UndrawnProperties />}
    </>
  );
}
