import { type ReactNode, useState } from "react";
import { captionLines } from "../../diagram/outline-grid.ts";
import type { Caption } from "../../diagram/scene.ts";
import { plainText, type Sentence } from "../../diagram/sentence.ts";
import type { Element } from "../../engine/elements/element.ts";
import { Paragraph } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";
import { useField, useJob } from "../hooks.ts";
import { useSummary } from "../results.ts";
import "../styles/anatomy.css";

/** Which captions say something else than they did for the congruence before. None do for a new semigroup. */
export function useChanged(captions: readonly (Caption | undefined)[]): readonly boolean[] {
  const request = useJob("inspection", ({ result }) => result?.request);
  const fates = captions.map((caption) => caption?.fate && plainText(caption.fate));
  const [last, setLast] = useState({ request, fates, changed: fates.map(() => false) });
  if (fates.join() === last.fates.join() && request?.definition === last.request?.definition)
    return last.changed;
  const isStep = request?.definition === last.request?.definition && fates.length === last.fates.length;
  const changed = fates.map(
    (fate, index) => isStep && fate !== last.fates[index] && ![fate, last.fates[index]].includes(undefined),
  );
  setLast({ request, fates, changed });
  return changed;
}

/** What Green's relations force on each kind of element, in any semigroup of them. */
const SHARED: Partial<Record<Element["kind"], string>> = {
  transformation:
    "the maps in a box have one rank. Those in a row merge the same points, and those in a column have the same image",
  "partial permutation":
    "the maps in a box have one rank. Those in a row have the same domain, and those in a column have the same image",
  bipartition:
    "the diagrams in a box have one rank. Those in a row have the same top half, and those in a column have the same bottom half",
};
const IN_GENERAL =
  "two elements share a row if multiplying on the right can turn each into the other, a column if multiplying on the left can, and a box if multiplying on both sides can";

/** How to read an egg-box. Its children say what is particular to this one. */
export function EggBoxKey({ children }: { children: ReactNode }) {
  const kind = useSummary()?.generators[0]?.element.kind;
  // A construction may keep the elements and change their product, as a dual does.
  const isConcrete = ["family", "generators"].includes(useField("definition").kind);
  return (
    <p className="hint">
      In this <Term name="egg-box" />, {(isConcrete && kind && SHARED[kind]) || IN_GENERAL}. A cell is grey if
      products of its elements stay in it, which makes it a group. {children}
    </p>
  );
}

type Props = { caption: Caption; shape?: Sentence; isChanged: boolean };

export function JCaption({ caption, shape, isChanged }: Props) {
  const [facts, fate] = captionLines(caption, shape);
  return (
    <div className="j-caption" data-changed={isChanged || undefined}>
      <Paragraph isReadWhole>{facts}</Paragraph>
      {fate && (
        <Paragraph className="fate" isReadWhole>
          {fate}
        </Paragraph>
      )}
    </div>
  );
}
