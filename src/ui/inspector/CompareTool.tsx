import type { Inspection } from "../../explorer/inspection/inspection.ts";
import type { Comparison } from "../../explorer/teaching/compare.ts";
import { Button } from "../common/controls.tsx";
import { PairView } from "../common/ElementView.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useWorkspace } from "../hooks.ts";
import { useNames } from "../results.ts";
import { Jump } from "./Jump.tsx";

const STAND_INS = [
  { tex: "\\alpha", text: "α" },
  { tex: "\\beta", text: "β" },
];

function Relation({ members, witnesses }: Comparison) {
  const nameOf = useNames();
  const names = members.map(({ key }, index) => nameOf(key) ?? STAND_INS[index]);
  const [first, second] = witnesses;
  return (
    <>
      <p className="answer">
        {first && second ? (
          <>
            <strong>Neither</strong> of <Tex>{names[0]}</Tex> and <Tex>{names[1]}</Tex> contains the other.
          </>
        ) : (
          <>
            <Tex>{names[first ? 1 : 0]}</Tex>{" "}
            <strong>{first || second ? "is contained in" : "equals"}</strong>{" "}
            <Tex>{names[first ? 0 : 1]}</Tex>.
          </>
        )}
      </p>
      {[0, 1].map((index) => {
        const pair = witnesses[index];
        return (
          pair && (
            <p key={index}>
              <PairView pair={pair} /> holds in <Tex>{names[index]}</Tex>, but not in{" "}
              <Tex>{names[1 - index]}</Tex>.
            </p>
          )
        );
      })}
    </>
  );
}

export function CompareTool({ inspection: { comparison } }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  if (!comparison) {
    return (
      <p className="hint">
        One congruence is selected. Click another in the diagram to see their <Term name="meet" /> and{" "}
        <Term name="join" />.
      </p>
    );
  }
  const { members, meet, join } = comparison;
  const collection = members.map(({ key }) => key);
  return (
    <>
      {members.length === 2 ? (
        <Relation {...comparison} />
      ) : (
        <p className="answer">{members.length} congruences are selected.</p>
      )}
      <div className="jumps">
        <Jump to={meet}>Their meet</Jump>
        <Jump to={join}>Their join</Jump>
      </div>
      <div className="row wrap">
        <span className="hint">Draw only</span>
        <Button onClick={() => workspace.edit({ view: "lattice", interval: [meet.key, join.key] })}>
          the interval from meet to join
        </Button>
        <Button onClick={() => workspace.edit({ view: "poset", collection })}>these congruences</Button>
        <Button onClick={() => workspace.edit({ view: "semilattice", collection })}>
          these and their joins
        </Button>
      </div>
      <Button look="link" onClick={() => workspace.edit({ selection: collection.slice(-1) })}>
        Start again from the last one selected
      </Button>
    </>
  );
}
