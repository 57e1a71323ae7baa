import { withSide } from "../../document/edits.ts";
import { SIDES } from "../../engine/side.ts";
import { Segments } from "../common/controls.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useField, useWorkspace } from "../hooks.ts";
import { useCapabilities } from "../results.ts";

const CONDITIONS = { left: "sx\\sim sy", right: "xs\\sim ys" };

export function SideSwitch() {
  const workspace = useWorkspace();
  const [side, { chooseSide }] = [useField("side"), useCapabilities()];
  if (chooseSide === false)
    return (
      <p className="hint">
        Its <Term name="congruence">congruences</Term>
      </p>
    );
  return (
    <div className="row">
      <Segments
        look="switch"
        label="Side"
        value={side}
        options={SIDES.map((name) => [name, name])}
        onChange={(chosen) => workspace.edit(withSide(workspace.work, chosen))}
      />
      <span className="hint side-noun">
        <Term name="congruence">congruences</Term>
        {side !== "two-sided" && (
          <span className="if-wide">
            , in which <Tex>{"x\\sim y"}</Tex> gives <Tex>{CONDITIONS[side]}</Tex>
          </span>
        )}
      </span>
    </div>
  );
}
