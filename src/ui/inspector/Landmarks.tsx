import { useEffect, useState } from "react";
import type { Distinction } from "../../engine/structure/distinguished.ts";
import { type Scope, scopeOf } from "../../explorer/dependencies.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { select } from "../../workspace/selection.ts";
import { isCurrent } from "../../workspace/workspace.ts";
import { Button, Fault } from "../common/controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { useAnswer, useField, useScreen, useWork, useWorkspace } from "../hooks.ts";
import { useCapabilities } from "../results.ts";

const SYMBOLS: Record<Distinction, { tex: string; title: string; definition: string }> = {
  group: {
    tex: "\\sigma",
    title: "minimum group",
    definition: "The least congruence whose quotient is a group.",
  },
  semilattice: {
    tex: "\\eta",
    title: "semilattice",
    definition: "The least congruence whose quotient is a semilattice.",
  },
  band: {
    tex: "\\beta",
    title: "band",
    definition: "The least congruence whose quotient has only idempotents.",
  },
  commutative: {
    tex: "\\gamma",
    title: "commutative",
    definition: "The least congruence whose quotient is commutative.",
  },
  inverse: {
    tex: "\\mathcal{Y}",
    title: "inverse",
    definition: "The least congruence whose quotient is an inverse semigroup.",
  },
  "idempotent-separating": {
    tex: "\\mu",
    title: "idempotent-separating",
    definition: "The greatest congruence that relates no two idempotents.",
  },
  "idempotent-pure": {
    tex: "\\tau",
    title: "idempotent-pure",
    definition: "The greatest congruence that relates idempotents only to idempotents.",
  },
  H: {
    tex: "\\mathcal{H}^\\flat",
    title: "inside H",
    definition: "The greatest congruence that relates only elements of one cell of the egg-box.",
  },
  L: {
    tex: "\\mathcal{L}^\\flat",
    title: "inside L",
    definition: "The greatest congruence that relates only elements in one column of the egg-box.",
  },
  R: {
    tex: "\\mathcal{R}^\\flat",
    title: "inside R",
    definition: "The greatest congruence that relates only elements in one row of the egg-box.",
  },
  J: {
    tex: "\\mathcal{J}^\\flat",
    title: "inside J = D",
    definition: "The greatest congruence that relates only elements of one J-class.",
  },
};

/** Each is found when it is asked for, since on a large semigroup that takes a while. */
function Distinguished({ selected }: { selected?: string }) {
  const workspace = useWorkspace();
  const [asked, setAsked] = useState<{ scope: Scope; distinction: Distinction }>();
  const request = useWork(({ work }) => (asked && isCurrent(asked.scope, work) ? asked : undefined));
  const { value: key, fault } = useAnswer(
    "distinguishedKey",
    request && [request.scope, request.distinction],
  );
  useEffect(() => void (request && key !== undefined && select(workspace, key)), [workspace, request, key]);
  const shown = key === selected ? request?.distinction : undefined;
  return (
    <ul className="distinguished">
      {Object.entries(SYMBOLS).map(([name, { tex, title, definition }]) => (
        <li key={name} className="row wrap">
          <Button
            aria-pressed={shown === name}
            onClick={() => setAsked({ scope: scopeOf(workspace.work), distinction: name as Distinction })}
          >
            <Tex>{tex}</Tex> {title}
          </Button>
          <span className="hint">{definition}</span>
          {request?.distinction === name && <Fault>{fault}</Fault>}
        </li>
      ))}
    </ul>
  );
}

/** The congruences that have a name of their own, each a click away. */
export function Landmarks({
  inspection: { trivialKey, universalKey, selected },
}: {
  inspection: Inspection;
}) {
  const workspace = useWorkspace();
  const isOpen = useScreen(({ showsDistinguished }) => showsDistinguished);
  const [side, { listElements, useGreen }] = [useField("side"), useCapabilities()];
  const hasDistinguished = side === "two-sided" && listElements && useGreen;
  return (
    <>
      <div className="row wrap">
        <span className="hint">Select</span>
        {trivialKey !== undefined && (
          <Button onClick={() => select(workspace, trivialKey)}>
            <Tex>{"\\Delta"}</Tex> trivial
          </Button>
        )}
        <Button onClick={() => select(workspace, universalKey)}>
          <Tex>{"\\nabla"}</Tex> universal
        </Button>
        {hasDistinguished && (
          <Button
            look="link"
            aria-expanded={isOpen}
            onClick={() => workspace.setScreen({ showsDistinguished: !isOpen })}
          >
            Other special congruences…
          </Button>
        )}
      </div>
      {hasDistinguished && isOpen && <Distinguished selected={selected.value?.key} />}
    </>
  );
}
