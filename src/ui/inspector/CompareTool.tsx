import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { comparisonSentences } from "../../explorer/teaching/answers.ts";
import { EditButton } from "../common/editing-controls.tsx";
import { Paragraph, Paragraphs } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";
import { useNames } from "../results.ts";
import { Jump } from "./Jump.tsx";

export function CompareTool({ inspection: { comparison } }: { inspection: Inspection }) {
  const nameOf = useNames();
  if (!comparison) {
    return (
      <p className="hint">
        One congruence is selected. Click another in the diagram to see their <Term name="meet" /> and{" "}
        <Term name="join" />.
      </p>
    );
  }
  const { members, meet, join } = comparison;
  const [relation, ...witnesses] = comparisonSentences(comparison, nameOf);
  const collection = members.map(({ key }) => key);
  return (
    <>
      <Paragraph className="answer">{relation}</Paragraph>
      <Paragraphs of={witnesses} />
      <div className="jumps row wrap">
        <Jump to={meet}>Their meet (the intersection)</Jump>
        <Jump to={join}>Their join (the least one above {members.length > 2 ? "all" : "both"})</Jump>
      </div>
      <div className="row wrap">
        <span className="hint">Draw only</span>
        <EditButton change={{ view: "lattice", interval: [meet.key, join.key] }}>
          the interval from meet to join
        </EditButton>
        <EditButton change={{ view: "poset", collection }}>these congruences</EditButton>
        <EditButton change={{ view: "semilattice", collection }}>these and their joins</EditButton>
      </div>
      <EditButton look="link" change={{ selection: collection.slice(-1) }}>
        Start again from the last one selected
      </EditButton>
    </>
  );
}
