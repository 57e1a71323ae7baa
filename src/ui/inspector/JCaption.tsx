import { type ReactNode, useState } from "react";
import { captionLines } from "../../diagram/outline-grid.ts";
import type { Caption } from "../../diagram/scene.ts";
import { plainText, type Sentence } from "../../diagram/sentence.ts";
import { Prose } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";
import { useJob } from "../hooks.ts";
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

/** How to read an egg-box. Its children say what is particular to this one. */
export function EggBoxKey({ children }: { children: ReactNode }) {
  return (
    <p className="hint">
      In an <Term name="egg-box" />, elements share a box if they are multiples of each other, a row if they
      are right multiples, and a column if they are left multiples. A grey cell is a group. {children}
    </p>
  );
}

type Props = { caption: Caption; shape?: Sentence; isChanged: boolean };

export function JCaption({ caption, shape, isChanged }: Props) {
  const [facts, fate] = captionLines(caption, shape);
  return (
    <div className="j-caption" data-changed={isChanged || undefined}>
      <p>
        <Prose isReadWhole>{facts}</Prose>
      </p>
      {fate && (
        <p className="fate">
          <Prose isReadWhole>{fate}</Prose>
        </p>
      )}
    </div>
  );
}
