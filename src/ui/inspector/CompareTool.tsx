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

const APART = { tex: "\\parallel", text: "∥" };
const ABOVE = { tex: "\\supset", text: "⊃" };
const BELOW = { tex: "\\subset", text: "⊂" };
const EQUAL = { tex: "=", text: "=" };

function Relation({ members, witnesses }: Comparison) {
  const nameOf = useNames();
  const names = members.map(({ key }, index) => nameOf(key) ?? STAND_INS[index]);
  const [first, second] = witnesses;
  const { tex, text } = first ? (second ? APART : ABOVE) : second ? BELOW : EQUAL;
  return (
    <>
      <p>
        <Tex>
          {{
            tex: `{${names[0].tex}}${tex} {${names[1].tex}}`,
            text: `${names[0].text} ${text} ${names[1].text}`,
          }}
        </Tex>
        {first && second ? ": neither contains the other." : ": they are comparable."}
      </p>
      {[0, 1].map((index) => {
        const pair = witnesses[index];
        return (
          pair && (
            <p key={index} className="narration">
              <PairView pair={pair} /> only in <Tex>{names[index]}</Tex>.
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
        Click more congruences, in the diagram or the list, to see their <Term name="meet" /> and{" "}
        <Term name="join" />. Shift-click does this under any tool.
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
        <p>{members.length} congruences are selected.</p>
      )}
      <div className="row wrap">
        <Jump to={meet}>Meet</Jump>
        <Jump to={join}>Join</Jump>
      </div>
      <div className="row wrap">
        <span className="hint">Draw</span>
        <Button onClick={() => workspace.edit({ view: "lattice", interval: [meet.key, join.key] })}>
          the interval
        </Button>
        <Button onClick={() => workspace.edit({ view: "poset", collection })}>their poset</Button>
        <Button onClick={() => workspace.edit({ view: "semilattice", collection })}>their joins</Button>
      </div>
      <Button look="quiet" onClick={() => workspace.edit({ selection: collection.slice(-1) })}>
        Keep only the last one selected
      </Button>
    </>
  );
}
