import { useMemo } from "react";
import { plainLabel } from "../../diagram/labels/compose.ts";
import { newWork } from "../../document/schema.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { actionSentence, quotientSentence, quotientSymbol } from "../../explorer/teaching/answers.ts";
import type { Definition } from "../../notation/definition.ts";
import { writePairs } from "../../notation/members/lists.ts";
import { visit } from "../../workspace/documents.ts";
import { Button } from "../common/controls.tsx";
import { EditButton } from "../common/editing-controls.tsx";
import { Paragraph, Prose } from "../common/Prose.tsx";
import { SmallName } from "../common/SmallName.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useHiddenParts, useStructure } from "../frame/room.ts";
import { useField, useWorkspace } from "../hooks.ts";
import { useCapabilities } from "../results.ts";
import { HomomorphismTool } from "./HomomorphismTool.tsx";
import { PairedTables } from "./TableView.tsx";

/** The target that a map starts with, on a semigroup. An algebra starts with itself, which has the right operations. */
const FIRST_TARGET: Definition = { kind: "table", text: "* | 0 1\n0 | 0 0\n1 | 0 1" };

function Quotient({
  inspection: { selected, universalKey, quotient, ofLanguage },
}: {
  inspection: Inspection;
}) {
  const workspace = useWorkspace();
  const [side, classView] = [useField("side"), useField("classView")];
  const [can, structure] = [useCapabilities(), useStructure()];
  const hidden = useHiddenParts();
  const [base, pairs] = [useField("definition"), selected.value?.pairs];
  const definition = useMemo(
    (): Definition => ({
      kind: "quotient",
      base,
      text: writePairs(pairs?.map(([a, b]) => [a.text, b.text]) ?? []),
    }),
    [base, pairs],
  );
  const rows = can.findInCatalogue ? quotient?.tables[0]?.rows : undefined;
  const [whole, rho] = [quotient?.letter ?? "S", quotient?.isAlgebra ? "θ" : "ρ"];
  const symbol = quotientSymbol(quotient);
  if (!selected.value) return <p className="hint">Select a congruence to see its quotient.</p>;
  const { key, classCount } = selected.value;
  const zoom = (
    <EditButton change={{ view: "lattice", interval: [key, universalKey] }}>
      Draw only the congruences that contain {rho}
    </EditButton>
  );
  if (side !== "two-sided" && can.chooseSide) {
    return (
      <>
        <p className="answer">
          <Prose>{actionSentence(side)}</Prose> The congruences of this action correspond to those that
          contain ρ. Those above ρ are orange in the diagram.
        </p>
        <div className="row wrap">
          {can.listElements && <EditButton change={{ classView: "action" }}>Show the action</EditButton>}
          {zoom}
        </div>
      </>
    );
  }
  const open = () => {
    const { pictures, labels, marks, tool } = workspace.work;
    visit(workspace, newWork({ definition, pictures, classView, labels, marks, tool }));
  };
  return (
    <>
      <p className="answer">
        The <Term name="quotient" /> <Prose isReadWhole>{quotientSentence(quotient, classCount)}</Prose>
      </p>
      {ofLanguage && <Paragraph className="star-free">{ofLanguage}</Paragraph>}
      <PairedTables
        tables={[
          ...(quotient?.tables ?? []).map((table) => ({ name: symbol, table })),
          ...(quotient?.blocked && classView !== "table"
            ? [{ name: plainLabel(whole), table: quotient.blocked }]
            : []),
        ]}
      />
      {!hidden.includes("diagram") && (
        <p>
          The congruences of the quotient correspond to those of {whole} that contain {rho}. In the diagram,
          the nodes above {rho} are orange.
        </p>
      )}
      {rows && structure.isShown && <SmallName semigroup={rows} />}
      {!hidden.includes("choices") && (
        <div className="row wrap">
          {can.openQuotient && (
            <Button look="primary" onClick={open}>
              Open <Tex>{symbol}</Tex>
            </Button>
          )}
          {can.listElements && !quotient?.blocked && classView !== "table" && (
            <EditButton change={{ classView: "table" }}>Show the table of {whole} in blocks</EditButton>
          )}
          {zoom}
        </div>
      )}
    </>
  );
}

export function QuotientTool({ inspection }: { inspection: Inspection }) {
  const [map, side, definition] = [useField("homomorphism"), useField("side"), useField("definition")];
  const [can, hidden] = [useCapabilities(), useHiddenParts()];
  const { report, selected } = inspection;
  if (map && report) {
    const isElsewhere = report.kernel && report.kernel.key !== selected.value?.key;
    return (
      <>
        <HomomorphismTool map={map} inspection={inspection} />
        {isElsewhere && <Quotient inspection={inspection} />}
      </>
    );
  }
  const target = can.chooseSide ? FIRST_TARGET : definition;
  const canMap = (side === "two-sided" || !can.chooseSide) && can.openQuotient && !hidden.includes("choices");
  return (
    <>
      <Quotient inspection={inspection} />
      {canMap && (
        <div className="row">
          <EditButton change={{ homomorphism: { target, generators: "", images: [] } }}>
            Find the kernel of a homomorphism
          </EditButton>
        </div>
      )}
    </>
  );
}
