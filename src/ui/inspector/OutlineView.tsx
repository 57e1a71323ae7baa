import type { Box } from "../../diagram/box.ts";
import { boxDimensions, gridOf } from "../../diagram/outline-grid.ts";
import type { OutlinedBox, OutlineScene } from "../../diagram/scene.ts";
import { plainText } from "../../diagram/sentence.ts";
import { classColour } from "../../diagram/style.ts";
import { grouped } from "../../engine/errors.ts";
import { useWorkspace } from "../hooks.ts";
import { EggBoxKey } from "./JCaption.tsx";
import { JOrder } from "./JOrder.tsx";

const pathOf = (boxes: readonly Box[]) =>
  boxes.map(({ left, top, right, bottom }) => `M${left} ${top}H${right}V${bottom}H${left}z`).join("");

function Outlined({ box }: { box: OutlinedBox }) {
  const workspace = useWorkspace();
  const { width, height, blocks, groups } = gridOf(box);
  const { colour, isChanged, caption, base } = box;
  const own = colour === undefined ? undefined : classColour(colour);
  return (
    <button
      type="button"
      className="outlined"
      data-changed={isChanged || undefined}
      aria-label={`Open ${plainText(caption.title)}`}
      title={`Open ${plainText(caption.title)}`}
      onClick={() => workspace.edit({ opened: base })}
    >
      <svg viewBox={`0 0 ${width} ${height}`} style={{ width: `${width / 15}em` }} aria-hidden="true">
        <path
          className="blocks"
          d={pathOf(blocks)}
          style={{ fill: own && `light-dark(${own.fill}, ${own.darkFill})` }}
        />
        <path className="groups" d={pathOf(groups)} />
      </svg>
    </button>
  );
}

export function OutlineView({ outline: { boxes, covers, omitted } }: { outline: OutlineScene }) {
  return (
    <>
      <JOrder
        captions={boxes.map(({ caption }) => caption)}
        shapes={boxes.map(boxDimensions)}
        covers={covers}
        box={(index) => <Outlined box={boxes[index]} />}
      />
      <EggBoxKey>
        Click a box to see its elements.
        {omitted > 0 && ` The ${grouped(omitted)} highest boxes are left out.`}
      </EggBoxKey>
    </>
  );
}
