import { useMemo } from "react";
import type { Label } from "../../diagram/scene.ts";
import { newWork } from "../../document/schema.ts";
import type { ClassTable } from "../../explorer/classes/table.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { actionSentence, QUOTIENT, quotientSentence } from "../../explorer/teaching/answers.ts";
import type { Definition } from "../../notation/definition.ts";
import { writePairs } from "../../notation/members/lists.ts";
import { visit } from "../../workspace/documents.ts";
import { Button } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { SmallName } from "../common/SmallName.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useStructure } from "../frame/room.ts";
import { useField, useWorkspace } from "../hooks.ts";
import { useCapabilities } from "../results.ts";
import { ProductTable } from "./TableView.tsx";

function Captioned({ table, name }: { table: ClassTable; name: string | Label }) {
  return (
    <figure>
      <figcaption>
        <Tex>{name}</Tex>
      </figcaption>
      <Scroll label={`The table of ${typeof name === "string" ? name : name.text}`}>
        <ProductTable table={table} isPlain />
      </Scroll>
    </figure>
  );
}

export function QuotientTool({
  inspection: { selected, universalKey, quotient },
}: {
  inspection: Inspection;
}) {
  const workspace = useWorkspace();
  const [side, classView] = [useField("side"), useField("classView")];
  const [can, structure] = [useCapabilities(), useStructure()];
  const [base, pairs] = [useField("definition"), selected.value?.pairs];
  const definition = useMemo(
    (): Definition => ({
      kind: "quotient",
      base,
      text: writePairs(pairs?.map(([a, b]) => [a.text, b.text]) ?? []),
    }),
    [base, pairs],
  );
  const rows = quotient?.table?.rows;
  if (!selected.value) return <p className="hint">Select a congruence to see its quotient.</p>;
  const { key, classCount } = selected.value;
  const zoom = (
    <Button onClick={() => workspace.edit({ view: "lattice", interval: [key, universalKey] })}>
      Draw only the congruences that contain ρ
    </Button>
  );
  if (side !== "two-sided") {
    return (
      <>
        <p className="answer">
          <Prose>{actionSentence(side)}</Prose> The congruences of this action correspond to those that
          contain ρ, which are highlighted in the diagram.
        </p>
        <div className="row wrap">
          {can.listElements && (
            <Button onClick={() => workspace.edit({ classView: "action" })}>Show the action</Button>
          )}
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
      {quotient?.table && (
        <div className="paired-tables">
          <Captioned table={quotient.table} name={QUOTIENT} />
          {quotient.blocked && classView !== "table" && <Captioned table={quotient.blocked} name="S" />}
        </div>
      )}
      <p>
        Its congruences correspond to the congruences of S that contain ρ, which are highlighted in the
        diagram.
      </p>
      {rows && structure.isShown && <SmallName semigroup={rows} />}
      <div className="row wrap">
        {can.openQuotient && (
          <Button look="primary" onClick={open}>
            Open <Tex>{QUOTIENT}</Tex>
          </Button>
        )}
        {can.listElements && !quotient?.blocked && classView !== "table" && (
          <Button onClick={() => workspace.edit({ classView: "table" })}>
            Show the table of S in blocks
          </Button>
        )}
        {zoom}
      </div>
    </>
  );
}
