// The export dialog's controls for paper: the width, the proof at that width, and what to do if it cannot be read.

import { useId, useState } from "react";
import {
  formatPoints,
  MAX_WIDTH_CENTIMETRES,
  MIN_WIDTH_CENTIMETRES,
  ROOMS,
  readWidth,
  roomOf,
  type Width,
} from "../../diagram/export/print-size.ts";
import type { Remedy } from "../../explorer/diagram/remedies.ts";
import type { Proof } from "../../workers/figure-service.ts";
import { Button, Fault, LateInput, Select } from "../common/controls.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { SvgImage } from "../common/SvgImage.tsx";

const WIDTHS = [
  ["column", `A column, ${ROOMS.column.width} cm`],
  ["page", `A page, ${ROOMS.page.width} cm`],
  ["slide", `A slide, ${ROOMS.slide.width} × ${ROOMS.slide.height} cm`],
  ["exact", "Exactly…"],
] as const;

const REMEDY_NAMES: Record<Remedy, string> = {
  irreducibles: "Irreducibles",
  orbits: "Up to symmetry",
  factors: "Factors",
  focus: "Focus",
  dots: "Dots",
};

export function WidthChoice({ width, onChange }: { width: Width; onChange(width: Width): void }) {
  const id = useId();
  const isExact = typeof width === "number";
  const [unread, setUnread] = useState<string>();
  const commit = (typed: string) => {
    const read = readWidth(typed);
    setUnread(read === undefined ? typed : undefined);
    if (read !== undefined) onChange(read);
  };
  return (
    <>
      <div className="row fields">
        <Select
          label="Width"
          value={isExact ? "exact" : width}
          options={WIDTHS}
          onChange={(chosen) => commit(String(chosen === "exact" ? ROOMS.page.width : chosen))}
        />
        {isExact && (
          <label className="field narrow" htmlFor={id}>
            <span>Centimetres</span>
            <LateInput
              id={id}
              inputMode="decimal"
              value={unread ?? String(width)}
              aria-invalid={unread !== undefined}
              onCommit={commit}
            />
          </label>
        )}
      </div>
      {isExact && unread !== undefined && (
        <Fault>{`Type the width as a number of centimetres, from ${MIN_WIDTH_CENTIMETRES} to ${MAX_WIDTH_CENTIMETRES}. Until then the figure stays ${width} cm wide.`}</Fault>
      )}
    </>
  );
}

interface RemediesProps {
  readonly offered: readonly Remedy[];
  readonly chosen?: Remedy;
  onChange(remedy: Remedy | undefined): void;
}

export function Remedies({ offered, chosen, onChange }: RemediesProps) {
  return (
    <fieldset className="row wrap">
      <legend>Draw a simpler figure instead</legend>
      {offered.map((remedy) => (
        <Button
          key={remedy}
          aria-pressed={remedy === chosen}
          onClick={() => onChange(remedy === chosen ? undefined : remedy)}
        >
          {REMEDY_NAMES[remedy]}
        </Button>
      ))}
    </fieldset>
  );
}

/** The figure in CSS centimetres, on a sheet as wide as the room that it has. */
export function ProofView({ proof: { svg, title, size, hasLabels }, width }: { proof: Proof; width: Width }) {
  const room = roomOf(width).width;
  return (
    <Scroll label="The figure at its printed size" className="proof">
      <p className="hint centred">
        Actual size: {size.width.toFixed(1)} × {size.height.toFixed(1)} cm
        {hasLabels && `, with labels of ${formatPoints(size.labelPoints)}`}
      </p>
      <div className="paper" style={{ width: `${room}cm` }}>
        <SvgImage svg={svg} alt={`Preview: ${title}`} style={{ width: `${size.width}cm` }} />
      </div>
    </Scroll>
  );
}
