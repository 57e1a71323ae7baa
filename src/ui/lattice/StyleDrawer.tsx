import { MARK_STYLES, marksSkew } from "../../diagram/marks.ts";
import { MARKS } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { counted } from "../../engine/errors.ts";
import type { Diagram } from "../../explorer/diagram/diagram.ts";
import { Button, Check, Select } from "../common/controls.tsx";
import { useWork, useWorkspace } from "../hooks.ts";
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

export function StyleDrawer({ diagram }: { diagram: Diagram }) {
  const workspace = useWorkspace();
  const { labels, legend, layout, marks, arrangements } = useWork(({ work }) => work);

  const { useGreen, describe } = useCapabilities();
  const isOffered: Partial<Record<Work["labels"], boolean>> = { anatomy: useGreen, description: describe };
  const others = arrangements.filter((arrangement) => arrangement.diagram !== diagram.id);
  const optionalMarks = diagram.offeredMarks.filter((mark) => mark !== "skew" || !marksSkew(labels));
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
        <Button
          disabled={others.length === arrangements.length}
          onClick={() => workspace.edit({ arrangements: others })}
        >
          Undo all dragging
        </Button>
      </div>
      {diagram.offeredMarks.includes("distinguished") && (labels === "auto" || labels === "structure") && (
        <Check checked={legend} onChange={(checked) => workspace.edit({ legend: checked })}>
          Explain the structural names in a legend
        </Check>
      )}
      <fieldset className="checks">
        <legend>Mark these congruences in the diagram</legend>
        {optionalMarks.map((mark) => (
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
          </Check>
        ))}
      </fieldset>
    </div>
  );
}
