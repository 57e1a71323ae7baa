import { ChevronLeft, ChevronRight } from "lucide-react";
import { counted, grouped } from "../../engine/errors.ts";
import type { ClassList } from "../../explorer/classes/class-list.ts";
import { Button, IconButton, NumberInput } from "../common/controls.tsx";
import { ElementButton, tint } from "../common/ElementView.tsx";
import { useWorkspace } from "../hooks.ts";

/** Elements in a list that has room for larger type. */
const MAX_SMALL = 6;

export function ClassListView({ list, lit }: { list: ClassList; lit: readonly string[] }) {
  const workspace = useWorkspace();
  const { classes, page, pageCount } = list;
  const turn = (number: number) => workspace.setScreen({ page: { ...page, number } });
  const isOpened = page.opened !== undefined;
  const isSmall = pageCount === 1 && classes.reduce((sum, { size }) => sum + size, 0) <= MAX_SMALL;
  return (
    <div className="stack">
      {(pageCount > 1 || isOpened) && (
        <div className="row wrap pager">
          {isOpened && (
            <Button onClick={() => workspace.setScreen({ page: { number: 0 } })}>Show all the classes</Button>
          )}
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            disabled={page.number === 0}
            onClick={() => turn(page.number - 1)}
          />
          <NumberInput
            label="Page"
            value={page.number + 1}
            least={1}
            most={pageCount}
            onChange={(number) => turn(number - 1)}
          />
          of {grouped(pageCount)}
          <IconButton
            icon={ChevronRight}
            label="Next page"
            disabled={page.number + 1 === pageCount}
            onClick={() => turn(page.number + 1)}
          />
        </div>
      )}
      <ul className="class-list" aria-label="Classes" data-small={isSmall || undefined}>
        {classes.map(({ number, tag, colour, size, members }) => (
          <li key={number} data-alone={size === 1 || undefined} style={tint(colour)}>
            <span className="class-number">
              <span className={isSmall ? undefined : "visually-hidden"}>Class </span>
              {tag}
            </span>
            <div className="members row wrap">
              {members.map((member) => (
                <ElementButton key={member.text} member={member} isLit={lit.includes(member.text)} />
              ))}
              {size > members.length && !isOpened && (
                <Button onClick={() => workspace.setScreen({ page: { number: 0, opened: number - 1 } })}>
                  Show all {counted(size, "element")}
                </Button>
              )}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
