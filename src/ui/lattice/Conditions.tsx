import type { ReactNode } from "react";
import { MARK_STYLES, spareMarks } from "../../diagram/marks.ts";
import type { Mark } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { counted, grouped } from "../../engine/errors.ts";
import type { Tally } from "../../engine/model/tally.ts";
import type { QuotientProperty } from "../../engine/structure/quotient-properties.ts";
import type { Query } from "../../explorer/diagram/query.ts";
import type { TextPair } from "../../explorer/semigroup/subject.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { LateInput, Select } from "../common/controls.tsx";
import { useField, useJob, useWorkspace } from "../hooks.ts";
import { useCapabilities, useTally } from "../results.ts";

const MAX_CLASS_COUNTS = 500;

/** Those that do not depend on the selection. */
const isAskable = (mark: Mark) => spareMarks([mark]) === 0;

const QUOTIENTS: Record<QuotientProperty, string> = {
  group: "A group",
  semilattice: "A semilattice",
  band: "A band",
  commutative: "Commutative",
  inverse: "Inverse",
};

export function changeQuery(workspace: Workspace, change: Query): void {
  const conditions = Object.entries({ ...workspace.work.query, ...change }).filter(
    ([, value]) => value !== undefined,
  );
  workspace.edit(
    conditions.length > 0
      ? { query: Object.fromEntries(conditions) }
      : { query: undefined, matchesOnly: false },
  );
}

function PairCondition({ name, title }: { name: "relates" | "apart"; title: string }) {
  const workspace = useWorkspace();
  const pair = useField("query")?.[name] ?? ["", ""];
  const field = (position: 0 | 1) => (
    <LateInput
      aria-label={`${title}: ${position === 0 ? "one element" : "the other"}`}
      value={pair[position]}
      onCommit={(text) => {
        const typed: TextPair = position === 0 ? [text, pair[1]] : [pair[0], text];
        changeQuery(workspace, { [name]: typed.some(Boolean) ? typed : undefined });
      }}
    />
  );
  return (
    <div className="field">
      <span className="label">{title}</span>
      <span className="row">
        {field(0)} and {field(1)}
      </span>
    </div>
  );
}

/** What the user asks of the lattice. The matches are listed, and lit in the diagram or drawn alone. */
export function Conditions({ marks, children }: { marks: readonly Mark[]; children: ReactNode }) {
  const workspace = useWorkspace();
  const [query = {}, tally = []] = [useField("query"), useTally()];
  const { listElements, useGreen } = useCapabilities();
  const { classCount, mostClasses } = query;
  const most = useJob("census", ({ result }) => result?.value.mostClasses ?? 0);
  // Where there are too many congruences for a tally, every number is on offer.
  const counts: Tally =
    tally.length > 0
      ? tally.slice(0, MAX_CLASS_COUNTS)
      : range(Math.min(most, MAX_CLASS_COUNTS)).map((less) => [less + 1, 0]);
  // A chosen number stays on offer while the count has not reached it.
  if (classCount && !counts.some(([classes]) => classes === classCount))
    counts.push(tally.find(([classes]) => classes === classCount) ?? [classCount, 0]);
  const largest = Math.min(MAX_CLASS_COUNTS, Math.max(most, ...counts.map(([classes]) => classes)));
  const bounds = [...new Set([...range(largest).map((less) => less + 1), mostClasses ?? 1])];
  const any = ["any", "Any"] as const;
  const tallied = ([classes, count]: Tally[number]) =>
    [String(classes), grouped(classes) + (count > 0 ? ` (${grouped(count)})` : "")] as const;

  return (
    <div className="conditions">
      <Select
        label="Number of classes"
        value={String(classCount ?? "any")}
        options={[any, ...counts.map(tallied)]}
        onChange={(chosen) => changeQuery(workspace, { classCount: Number(chosen) || undefined })}
      />
      <Select
        label="Largest number of classes"
        value={String(mostClasses ?? "any")}
        options={[any, ...bounds.map((classes) => [String(classes), counted(classes, "class")] as const)]}
        onChange={(chosen) => changeQuery(workspace, { mostClasses: Number(chosen) || undefined })}
      />
      <Select
        label="The congruence is"
        value={query.mark ?? "any"}
        options={[any, ...marks.filter(isAskable).map((mark) => [mark, MARK_STYLES[mark].name] as const)]}
        onChange={(chosen) => changeQuery(workspace, { mark: chosen === "any" ? undefined : chosen })}
      />
      {listElements && useGreen && (
        <Select
          label="The quotient is"
          value={query.quotient ?? "any"}
          options={[any, ...(Object.entries(QUOTIENTS) as [QuotientProperty, string][])]}
          onChange={(chosen) => changeQuery(workspace, { quotient: chosen === "any" ? undefined : chosen })}
        />
      )}
      {children}
      <PairCondition name="relates" title="Relates" />
      <PairCondition name="apart" title="Keeps apart" />
    </div>
  );
}
