import { useMemo, useState } from "react";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import { labelSize } from "../../diagram/labels/measure.ts";
import { pictureRow } from "../../diagram/picture.ts";
import type { Size } from "../../diagram/scene.ts";
import { leastBy } from "../../engine/arrays.ts";
import type { Cell } from "../../explorer/classes/colouring.ts";
import type { EggBox } from "../../explorer/classes/egg-box.ts";
import { ElementButton } from "../common/ElementView.tsx";
import { EditButton } from "../common/editing-controls.tsx";
import { MIN_FONT_PIXELS } from "./fit-table.ts";
import { EggBoxKey } from "./JCaption.tsx";
import { JOrder } from "./JOrder.tsx";

/** In ems: the widths to which a box may spread, and the room that a caption takes beside it. */
const SPREADS = [23, 30, 38, 48];
const CAPTION_WIDTH = 11;

type Rows = EggBox["boxes"][number]["rows"];

/** In ems, with its margins. */
function sizeOf({ element }: Cell): Size {
  const { width, height } = pictureRow(element) ?? labelSize(elementLabel(element, "display"));
  return { width: width / 15 + 1.9, height: Math.max(1.8, height / 15 + 0.3) };
}

/** How many elements of an H-class stand side by side, in even rows, and the size that the box then has. */
function shapeOf(rows: Rows, spread: number): Size & { columns: number } {
  const [sizes, count] = [rows[0].flatMap(({ cells }) => cells.map(sizeOf)), rows[0][0].cells.length];
  const widest = Math.max(...sizes.map(({ width }) => width));
  const lines = Math.ceil(count / Math.max(1, Math.floor(spread / rows[0].length / widest)));
  const columns = Math.ceil(count / lines);
  return {
    columns,
    width: rows[0].length * columns * widest,
    height: rows.length * (lines * sizes[0].height + 0.6),
  };
}

/** The spread at which the whole egg-box can be drawn largest in the room. */
function bestSpread(boxes: EggBox["boxes"], room: Size): number {
  const shrinking = (spread: number) => {
    const shapes = boxes.map(({ rows }) => shapeOf(rows, spread));
    const width = Math.max(...shapes.map((shape) => shape.width)) + CAPTION_WIDTH;
    const height = shapes.reduce((sum, shape) => sum + shape.height + 1.1, 0);
    // A picture that cannot fit scrolls down rather than sideways.
    const isTooWide = spread > SPREADS[0] && width * MIN_FONT_PIXELS > room.width;
    return isTooWide ? Infinity : Math.max(width / room.width, height / room.height);
  };
  return leastBy(SPREADS, shrinking);
}

export function EggBoxView({
  eggBox: { boxes, covers, part },
  lit,
}: {
  eggBox: EggBox;
  lit: readonly string[];
}) {
  const [room, setRoom] = useState<Size>();
  const spread = useMemo(() => (room ? bestSpread(boxes, room) : SPREADS[0]), [boxes, room]);
  const box = (index: number) => {
    const { rows, shaded } = boxes[index];
    const { columns } = shapeOf(rows, spread);
    return (
      <div
        className="d-class"
        data-shaded={shaded || undefined}
        style={{ gridTemplateColumns: `repeat(${rows[0].length}, auto)` }}
      >
        {rows.flat().map(({ cells, group }) => (
          <div
            key={cells[0].text}
            className="h-class"
            data-group={group || undefined}
            style={{ gridTemplateColumns: `repeat(${columns}, auto)` }}
          >
            {cells.map((cell) => (
              <ElementButton key={cell.text} member={cell} isLit={lit.includes(cell.text)} isClear />
            ))}
          </div>
        ))}
      </div>
    );
  };
  // Most changes of the room leave the spread as it is.
  const order = useMemo(
    () => (
      <JOrder captions={boxes.map(({ caption }) => caption)} covers={covers} box={box} onRoom={setRoom} />
    ),
    [boxes, covers, lit, spread],
  );
  return (
    <>
      {order}
      {part ? (
        <p className="hint centred" data-opened>
          This is one box: {part}.{" "}
          <EditButton look="quiet" change={{ opened: undefined }}>
            Show all the boxes
          </EditButton>
        </p>
      ) : (
        <EggBoxKey>
          {boxes.some(({ rows }) => rows.flat().some(({ cells }) => cells.some(({ tag }) => tag))) &&
            "Related elements have the same mark."}
          {boxes.some(({ shaded }) => shaded) && " The blue border marks an ideal."}
        </EggBoxKey>
      )}
    </>
  );
}
