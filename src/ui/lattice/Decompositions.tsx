import { useEffect, useState } from "react";
import { type Finding, findingsOf } from "../../explorer/decompositions/findings.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Button, Fault } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { useAnswer, useField, useScreen, useWorkspace } from "../hooks.ts";
import { useCapabilities, useNames } from "../results.ts";
import { Property } from "./Property.tsx";

const keysOf = ({ congruences = [] }: Finding) => congruences.map(({ key }) => key);

const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

/** Why a finding holds. Its congruences can be selected, since the diagram may leave them out. */
function Explanation({ finding, diagram }: { finding: Finding; diagram: Diagram }) {
  const workspace = useWorkspace();
  const selection = keysOf(finding);
  const isDrawn = selection.every((key) => diagram.nodes.some((node) => node.key === key));
  const select = () => workspace.edit({ selection, tool: selection.length > 1 ? "compare" : "describe" });
  return (
    <p ref={reveal} className="answer">
      <Prose>{finding.reason}</Prose>{" "}
      {!isDrawn && (
        <Button look="link" onClick={select}>
          Select {selection.length > 1 ? "these congruences" : "this congruence"}
        </Button>
      )}
    </p>
  );
}

/** What the two-sided congruences say of the semigroup or algebra itself. */
export default function Decompositions({ diagram }: { diagram: Diagram }) {
  const workspace = useWorkspace();
  const [definition, side, can] = [useField("definition"), useField("side"), useCapabilities()];
  const isOffered = can.listElements && (side === "two-sided" || !can.chooseSide);
  const { value, fault } = useAnswer("decompositions", isOffered ? [definition] : undefined);
  const [opened, setOpened] = useState<{ name: Finding["name"]; lit: readonly string[] }>();
  const lit = useScreen((screen) => screen.lit);
  const noun = can.useGreen ? "semigroup" : "algebra";
  const nameOf = useNames();
  useEffect(() => () => workspace.setScreen({ lit: [] }), [workspace]);
  const findings = value && findingsOf(value, { noun, nameOf });
  if (!isOffered || findings?.length === 0) return null;
  // A finding is closed by whatever else changes what is lit.
  const shown = findings?.find(({ name }) => name === opened?.name && lit === opened.lit);
  const toggle = (finding: Finding) => {
    const keys = finding === shown ? [] : keysOf(finding);
    setOpened(finding === shown ? undefined : { name: finding.name, lit: keys });
    workspace.setScreen({ lit: keys, picked: (finding !== shown && finding.elements) || [] });
  };
  return (
    <section className="decompositions" aria-label={`Properties of the ${noun}`}>
      <h3>The {noun}</h3>
      <Fault>{fault}</Fault>
      {!findings && !fault && <p className="hint">Examining the {noun}…</p>}
      <ul className="properties">
        {findings?.map((finding) => (
          <Property
            key={finding.name}
            {...finding}
            witness="why"
            isShown={finding === shown}
            toggle={() => toggle(finding)}
          />
        ))}
      </ul>
      {shown && <Explanation key={shown.name} finding={shown} diagram={diagram} />}
    </section>
  );
}
