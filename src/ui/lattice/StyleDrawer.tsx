import { MARK_STYLES, marksSkew } from "../../diagram/marks.ts";
import { MARKS, type Mark } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { counted } from "../../engine/errors.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Button, Check, Select } from "../common/controls.tsx";
import { EditButton, FlagCheck } from "../common/editing-controls.tsx";
import { useStructure } from "../frame/room.ts";
import { useWork, useWorkspace } from "../hooks.ts";
import { setUnfolded } from "../page/preferences.ts";
import { useCapabilities } from "../results.ts";
import { MarkSymbol } from "./Legend.tsx";

const LABELS: readonly [Work["labels"], string][] = [
  ["auto", "Automatic"],
  ["structure", "Structural name"],
  ["anatomy", "Picture of the J-classes"],
  ["name", "Name"],
  ["classes", "Number of classes"],
  ["partition", "Partition"],
  ["pairs", "Generating pairs"],
  ["description", "Description"],
  ["none", "None"],
];

/** What a mark means, where its name does not say so. */
const MEANINGS: Partial<Record<Mark, string>> = {
  principal: "one pair of elements generates it",
  minimal: "only Δ is below it",
  "join-irreducible": "exactly one line goes down from it",
  "meet-irreducible": "exactly one line goes up from it",
  "two-sided": "it is both a left and a right congruence",
  rees: "it relates only the elements of one ideal",
  skew: "it does not come from the factors",
};

/** These marks wait until structure theory is asked for. */
const STRUCTURAL: readonly Mark[] = ["rees", "distinguished", "trace", "kernel", "involution"];

export function StyleDrawer({ diagram }: { diagram: Diagram }) {
  const workspace = useWorkspace();
  const { labels, layout, marks, arrangements } = useWork(({ work }) => work);

  const { useGreen, describe } = useCapabilities();
  const isOffered: Partial<Record<Work["labels"], boolean>> = { anatomy: useGreen, description: describe };
  const others = arrangements.filter((arrangement) => arrangement.diagram !== diagram.id);
  const optionalMarks = diagram.offeredMarks.filter((mark) => mark !== "skew" || !marksSkew(labels));
  const isFolded = !useStructure().isShown;
  const shownMarks = optionalMarks.filter(
    (mark) => !isFolded || !STRUCTURAL.includes(mark) || marks.includes(mark),
  );
  const layouts = diagram.methods.map(({ method, crossings }): [Work["layout"], string] => [
    method,
    `${method}, ${counted(crossings, "crossing")}`,
  ]);

  return (
    <div className="stack">
      <div className="row fields">
        <Select
          label="Labels"
          value={labels}
          options={LABELS.filter(([name]) => isOffered[name] !== false || name === labels)}
          onChange={(chosen) => workspace.edit({ labels: chosen })}
        />
        <Select
          label="Layout"
          value={layout}
          options={[["best", `Best (${diagram.methods[0].method})`], ...layouts]}
          onChange={(chosen) => workspace.edit({ layout: chosen, arrangements: others })}
        />
        <EditButton change={others.length < arrangements.length ? { arrangements: others } : undefined}>
          Undo all dragging
        </EditButton>
      </div>
      {diagram.offeredMarks.includes("distinguished") && (labels === "auto" || labels === "structure") && (
        <FlagCheck field="legend">Explain the structural names in a legend</FlagCheck>
      )}
      <fieldset className="checks">
        <legend>Mark these congruences in the diagram</legend>
        {shownMarks.map((mark) => (
          <Check
            key={mark}
            checked={marks.includes(mark)}
            onChange={(checked) =>
              workspace.edit({
                marks: MARKS.filter((other) => (other === mark ? checked : marks.includes(other))),
              })
            }
          >
            <MarkSymbol mark={mark} /> {MARK_STYLES[mark].name}
            {MEANINGS[mark] && <span className="hint">({MEANINGS[mark]})</span>}
          </Check>
        ))}
        {shownMarks.length < optionalMarks.length && (
          <Button look="link" onClick={() => setUnfolded("structure", true)}>
            More marks…
          </Button>
        )}
      </fieldset>
    </div>
  );
}
