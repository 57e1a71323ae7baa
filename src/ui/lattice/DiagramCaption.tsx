import type { ReactNode } from "react";
import type { Work } from "../../document/schema.ts";
import { isReadable } from "../../explorer/diagram/framing.ts";
import type { Shown } from "../../workspace/screen.ts";
import { EditButton } from "../common/editing-controls.tsx";
import { useField, useScreen } from "../hooks.ts";

export function Offer({ change, children }: { change?: Partial<Work>; children: ReactNode }) {
  return (
    <>
      {" "}
      <EditButton look="quiet" change={change}>
        {children}
      </EditButton>
    </>
  );
}

/** Says which congruences the diagram has, and offers the ways into and out of a part of them. */
export function DiagramCaption({ shown }: { shown: Shown | undefined }) {
  const [interval, query, orbit] = [useField("interval"), useField("query"), useField("orbit")];
  const { whole, diagram, standIn } = shown ?? {};
  const { orbitSize = 1 } = whole?.nodes.find(({ key }) => key === standIn) ?? {};
  // An open drawer leaves the diagram little room, and the caption of all the congruences can be spared.
  const isCramped = useScreen(({ drawer }) => drawer !== undefined) && whole?.isEverything;
  const canOpen = orbitSize > 1;
  return (
    <p className="caption">
      {!isCramped && ((diagram !== whole && diagram?.arrows?.caption) || whole?.caption)}
      {!isCramped && whole?.joinsOnPress && " Click another to combine it with them."}
      {whole?.hasFactors &&
        (diagram?.framing === "factors" ? (
          <Offer change={{ framing: undefined }}>Show the whole lattice</Offer>
        ) : (
          <Offer change={{ framing: "factors" }}>Show the lattice as a product</Offer>
        ))}
      {whole?.nodes.some((node) => node.orbitSize) &&
        (orbit !== undefined && !canOpen ? (
          <Offer change={{ orbit: undefined }}>Show this orbit as one node</Offer>
        ) : (
          <Offer change={canOpen ? { orbit: standIn } : undefined}>Show the congruences in this orbit</Offer>
        ))}
      {interval && <Offer change={{ interval: undefined }}>Show all the congruences</Offer>}
      {query && <Offer change={{ query: undefined, matchesOnly: false }}>Clear the filter</Offer>}
    </p>
  );
}

/** Lies in a corner of the canvas, so that it never changes the room. */
export function FramingOffer({ shown: { whole, diagram } }: { shown: Shown }) {
  const isSmall = useScreen(({ stage }) => diagram === whole && !isReadable(whole, stage.whole));
  return (
    isSmall && (
      <p className="caption from-afar">
        <Offer change={{ framing: "focus" }}>Show only the part near the selected congruence</Offer>
      </p>
    )
  );
}
