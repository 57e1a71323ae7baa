import { elementLabel } from "../../diagram/labels/element-label.ts";
import { labelSize } from "../../diagram/labels/measure.ts";
import { elementPicture } from "../../diagram/picture.ts";
import type { Cell } from "../../explorer/classes/colouring.ts";
import type { EggBox } from "../../explorer/classes/egg-box.ts";
import { Button } from "../common/controls.tsx";
import { ElementButton } from "../common/ElementView.tsx";
import { Term } from "../common/Term.tsx";
import { useWorkspace } from "../hooks.ts";
import { JOrder } from "./JOrder.tsx";

/** The usual width of the panel, less the captions, in ems. */
const PANEL_WIDTH = 23;

/** How many elements of an H-class stand side by side: as many as keep the box inside the panel, in even rows. */
function columnsFor(cells: readonly Cell[], boxWidth: number): number {
  const widthOf = ({ element }: Cell) =>
    (elementPicture(element)?.width ?? labelSize(elementLabel(element, "display")).width) / 15 + 1.9;
  const fitting = Math.max(1, Math.floor(PANEL_WIDTH / boxWidth / Math.max(...cells.map(widthOf))));
  return Math.ceil(cells.length / Math.ceil(cells.length / fitting));
}

export function EggBoxView({
  eggBox: { boxes, covers, part },
  lit,
}: {
  eggBox: EggBox;
  lit: readonly string[];
}) {
  const workspace = useWorkspace();
  const box = (index: number) => {
    const { rows, shaded } = boxes[index];
    const columns = Math.min(...rows[0].map(({ cells }) => columnsFor(cells, rows[0].length)));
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
              <ElementButton key={cell.text} member={cell} isLit={lit.includes(cell.text)} />
            ))}
          </div>
        ))}
      </div>
    );
  };
  return (
    <>
      <JOrder captions={boxes.map(({ caption }) => caption)} covers={covers} box={box} />
      <p className="hint centred" data-opened={part && ""}>
        {part ? (
          <>
            This is one J-class: {part}.{" "}
            <Button look="quiet" onClick={() => workspace.edit({ opened: undefined })}>
              Show all the J-classes
            </Button>
          </>
        ) : (
          <>
            In the <Term name="egg-box" />, a boxed number marks a class, and a grey cell is a group.
            {boxes.some(({ shaded }) => shaded) && " The ideal has a border."}
          </>
        )}
      </p>
    </>
  );
}
