import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useMemo, useRef, useState } from "react";
import type { Mark } from "../../diagram/scene.ts";
import { counted } from "../../engine/errors.ts";
import type { ListFilter } from "../../explorer/congruences/list.ts";
import { inputsOf, scopeOf } from "../../explorer/dependencies.ts";
import { select } from "../../workspace/selection.ts";
import { isCurrent } from "../../workspace/workspace.ts";
import { Check, Fault, Select } from "../common/controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { useAnswer, useWork, useWorkspace } from "../hooks.ts";
import { useSelectedKeys, useTally } from "../results.ts";
import { Conditions, changeQuery } from "./Conditions.tsx";
import { Distribution } from "./Distribution.tsx";

const ROW_HEIGHT = 32;

/** Rows are fetched in windows that start at a multiple of this, and are twice as long. */
const STRIDE = 20;

const RELATIONS: readonly [NonNullable<ListFilter["relation"]> | "any", string][] = [
  ["any", "Any"],
  ["above", "Contains the selected one"],
  ["below", "Is inside the selected one"],
  ["upper covers", "Is just above the selected one"],
  ["lower covers", "Is just below the selected one"],
];

export default function ListDrawer({ marks }: { marks: readonly Mark[] }) {
  const workspace = useWorkspace();
  const work = useWork((state) => state.work);
  const tally = useTally() ?? [];
  const selected = useSelectedKeys();

  const [relation, setRelation] = useState<ListFilter["relation"]>();
  const key = relation && selected.at(-1);
  const filter = useMemo(() => ({ relation, key }), [relation, key]);
  const [start, setStart] = useState(0);
  const { result, fault, phase } = useAnswer("listRows", [
    { ...inputsOf("list", work), ...scopeOf(work), filter, start, end: start + 2 * STRIDE },
  ]);
  const asked = result?.request[0];
  const found =
    asked?.filter === filter && asked.query === work.query && isCurrent(asked, work)
      ? result?.value
      : undefined;

  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: found?.size ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  });
  const items = list.getVirtualItems();
  const first = items[0]?.index ?? 0;
  useEffect(() => setStart(STRIDE * Math.floor(first / STRIDE)), [first]);

  return (
    <div className="list-drawer">
      <div className="listing">
        <Fault>{fault}</Fault>
        <div className="row wrap apart">
          <p className="hint">
            {found
              ? `${counted(found.size, "congruence")} listed${found.complete ? "." : ", and there may be more. Narrow the filter to find them."}`
              : fault
                ? ""
                : phase !== "stopped"
                  ? "Listing…"
                  : "The listing was stopped. Choose a filter to start again."}
          </p>
          {work.query && (
            <Check
              checked={work.matchesOnly}
              onChange={(checked) => workspace.edit({ matchesOnly: checked })}
            >
              Draw only these
            </Check>
          )}
        </div>
        <div ref={scroller} className="scroll">
          <ul aria-label="Congruences" style={{ height: list.getTotalSize() }}>
            {items.map(({ index, start: top }) => {
              const row = found?.rows[index - found.start];
              return (
                <li
                  key={index}
                  style={{ top, height: ROW_HEIGHT }}
                  aria-posinset={index + 1}
                  aria-setsize={found?.size}
                >
                  {row && (
                    <button
                      type="button"
                      className="row"
                      aria-pressed={selected.includes(row.key)}
                      onClick={({ shiftKey }) =>
                        select(workspace, row.key, shiftKey || work.tool === "compare")
                      }
                    >
                      {row.name && <Tex>{row.name}</Tex>}{" "}
                      <span className="count">{counted(row.classCount, "class", "classes")}</span>{" "}
                      {row.pairs.text && <Tex>{row.pairs}</Tex>}
                    </button>
                  )}
                </li>
              );
            })}
          </ul>
        </div>
      </div>
      <div className="stack">
        <h3>Filter the list</h3>
        <Conditions marks={marks}>
          <Select
            label="Place in the lattice"
            value={relation ?? "any"}
            options={RELATIONS}
            onChange={(chosen) => setRelation(chosen === "any" ? undefined : chosen)}
          />
        </Conditions>
        <Distribution
          tally={tally}
          chosen={work.query?.classCount}
          onChoose={(classCount) => changeQuery(workspace, { classCount })}
        />
      </div>
    </div>
  );
}
