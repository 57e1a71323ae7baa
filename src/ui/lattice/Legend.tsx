import { MARK_STYLES, markSymbol } from "../../diagram/marks.ts";
import { EditButton, FlagCheck } from "../common/editing-controls.tsx";
import { Paragraphs } from "../common/Prose.tsx";
import { useField, useWorkspace } from "../hooks.ts";
import "../styles/anatomy.css";
import type { Mark } from "../../diagram/scene.ts";
import { edgeColour } from "../../diagram/style.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Check } from "../common/controls.tsx";
import { isTerm } from "../common/glossary.ts";
import { Scroll } from "../common/Scroll.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";

export function MarkSymbol({ mark }: { mark: Mark }) {
  const { path, filled } = markSymbol(mark);
  return (
    <svg className="mark" viewBox="-7 -7 14 14" aria-hidden="true">
      <path d={path} className={filled ? "solid" : "stroke"} />
    </svg>
  );
}

/** Where a pair has more characters, the colours go by the names of the congruences that their pairs generate. */
const MAX_PAIR_LENGTH = 24;

function ArrowSwitches({ generators }: NonNullable<Diagram["arrows"]>) {
  const workspace = useWorkspace();
  const chosen = useField("arrows");
  const on = chosen ?? generators.filter(({ isDrawn }) => isDrawn).map(({ key }) => key);
  const hasShortPairs = generators.every(({ pair }) => pair.text.length <= MAX_PAIR_LENGTH);
  return (
    <>
      <fieldset className="legend scroll switches row wrap" aria-label="Principal congruences">
        {generators.map(({ key, label, pair }, colour) => (
          <Check
            key={key}
            checked={on.includes(key)}
            onChange={(checked) =>
              workspace.edit({ arrows: checked ? [...on, key] : on.filter((other) => other !== key) })
            }
          >
            <span className="swatch" style={{ borderColor: edgeColour(colour) }}>
              <Tex>{hasShortPairs ? pair : label}</Tex>
            </span>
          </Check>
        ))}
      </fieldset>
      <div className="legend scroll row wrap">
        <EditButton look="link" change={{ arrows: generators.map(({ key }) => key) }}>
          Draw all colours
        </EditButton>
        <EditButton look="link" change={{ arrows: [] }}>
          Draw none
        </EditButton>
        <FlagCheck field="loops">Show loops</FlagCheck>
      </div>
    </>
  );
}

export function Legend({ diagram: { marks, arrows, notes, definitions } }: { diagram: Diagram }) {
  return (
    <>
      {arrows && <ArrowSwitches {...arrows} />}
      {marks.length > 0 && (
        <ul className="legend scroll row wrap" aria-label="Legend">
          {marks.map((mark) => {
            const { name } = MARK_STYLES[mark];
            const term = [name, mark].find(isTerm);
            return (
              <li key={mark}>
                <MarkSymbol mark={mark} /> {term ? <Term name={term}>{name}</Term> : name}
              </li>
            );
          })}
        </ul>
      )}
      {notes.length + definitions.length > 0 && (
        <Scroll label="Notes on the labels" className="notes">
          {definitions.length > 0 && (
            <p>
              Each θ is the least congruence that relates one pair, and θ₁&nbsp;∨&nbsp;θ₂ is the least that
              contains both. Click a node with no label to see which θs it combines.
            </p>
          )}
          <Paragraphs of={notes} isReadWhole />
          {definitions.length > 0 && (
            <details>
              <summary>The pair of each θ</summary>
              <Paragraphs of={definitions} isReadWhole />
            </details>
          )}
        </Scroll>
      )}
    </>
  );
}
