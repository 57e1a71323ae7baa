import { X } from "lucide-react";
import { useDeferredValue, useEffect, useMemo, useRef } from "react";
import { pictureRow } from "../../diagram/picture.ts";
import { CLASS_VIEWS, type Work } from "../../document/schema.ts";
import type { Side } from "../../engine/side.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import type { Member } from "../../explorer/semigroup/subject.ts";
import { argumentsOf, failuresOf } from "../../explorer/teaching/answers.ts";
import { addPair } from "../../workspace/selection.ts";
import { Button, FoldedTabs, IconButton } from "../common/controls.tsx";
import { ElementButton, ElementView } from "../common/ElementView.tsx";
import { FlagCheck } from "../common/editing-controls.tsx";
import { SceneView } from "../common/SceneView.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { useField, useScreen, useWorkspace } from "../hooks.ts";
import { useSummary } from "../results.ts";
import { AutomatonView } from "./AutomatonView.tsx";
import { ClassListView } from "./ClassListView.tsx";
import { EggBoxView } from "./EggBoxView.tsx";
import { OutlineView } from "./OutlineView.tsx";
import { revealLit } from "./reveal.ts";
import { OperationTables, TableView } from "./TableView.tsx";
import { groupTogether } from "./TestTool.tsx";

const VIEWS: readonly [Work["classView"], string][] = [
  ["table", "Table"],
  ["classes", "Classes"],
  ["egg-box", "Egg-box"],
  ["action", "Action"],
];

const MAX_PICKED_SHOWN = 4;
const MAX_LIGHT_VIEW = 40;

/** The elements that the current tool highlights. */
function litIn({ watched, verdict, answer }: Inspection, side: Side): string[] {
  const breach = verdict?.value && failuresOf(verdict.value, side)[0];
  return (watched?.value?.merge?.pair ?? breach?.products ?? answer?.value?.question ?? []).map(
    ({ text }) => text,
  );
}

/** The two entries of a table that the current tool speaks of. */
function ringsOf({ watched, verdict }: Inspection, side: Side) {
  const source = verdict?.value ? failuresOf(verdict.value, side)[0] : watched?.value?.merge?.source;
  return { ringed: source && argumentsOf(source), ringedIn: source?.translation?.operation };
}

/** Whether the view has so many elements that it is better rendered over several frames. */
function isHeavy({ classes: { value } }: Inspection): boolean {
  if (value?.kind === "egg-box")
    return (
      value.boxes.flatMap(({ rows }) => rows.flat().flatMap(({ cells }) => cells)).length > MAX_LIGHT_VIEW
    );
  if (value?.kind === "classes")
    return value.classes.flatMap(({ members }) => members).length > MAX_LIGHT_VIEW;
  if (value?.kind === "operations")
    return value.tables.flatMap(({ rows }) => rows.flat()).length > 4 * MAX_LIGHT_VIEW;
  return value?.kind === "table" && value.headers.length ** 2 > 4 * MAX_LIGHT_VIEW;
}

interface PictureProps extends Partial<ReturnType<typeof ringsOf>> {
  readonly view: NonNullable<Inspection["classes"]["value"]>;
  /** The texts of the elements that a tool speaks of. */
  readonly lit?: readonly string[];
}

export function ClassPicture({ view, lit = [], ringed, ringedIn }: PictureProps) {
  const elementAt = (member: Member) => <ElementButton member={member} isLit={lit.includes(member.text)} />;
  switch (view.kind) {
    case "egg-box":
      return <EggBoxView eggBox={view} lit={lit} />;
    case "outline":
      return <OutlineView outline={view} />;
    case "classes":
      return <ClassListView list={view} lit={lit} />;
    case "table":
      return <TableView table={view} ringed={ringed} />;
    case "operations":
      return <OperationTables tables={view} lit={lit} ringed={ringed} ringedIn={ringedIn} />;
    case "automaton":
      return <AutomatonView view={view} />;
    default:
      return (
        <>
          <SceneView
            scene={view.scene}
            nodeView={"members" in view ? (node) => elementAt(view.members[node]) : undefined}
          />
          <p className="hint centred">{view.caption}</p>
        </>
      );
  }
}

function View({ inspection }: { inspection: Inspection }) {
  const { value, fault } = inspection.classes;
  const side = useField("side");
  if (value)
    return <ClassPicture view={value} lit={litIn(inspection, side)} {...ringsOf(inspection, side)} />;
  return (
    <p className="placeholder">
      {fault ?? `${inspection.selected.fault} Select a congruence in the diagram to see its word graph.`}
    </p>
  );
}

/** What can be done with the elements that have been clicked. */
function PickedActions({ inspection }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  const picked = useScreen((screen) => screen.picked);
  const tool = useField("tool");
  const isTesting = tool === "test";
  // Why? has the picked elements in its own fields, and offers to add them in its answer.
  if (picked.length === 0 || tool === "why") return null;
  const texts = picked.map(({ text }) => text);
  const pair = [texts[0], texts[1]] as const;
  const ask = () => workspace.edit({ tool: "why", question: pair });
  return (
    <fieldset className="offer row wrap" aria-label="Picked elements">
      <span className="formula grow">
        {picked.slice(-MAX_PICKED_SHOWN).map(({ element, text }) => (
          <ElementView key={text} element={element} />
        ))}
        {picked.length === 1 && <span className="hint">Now click a second element.</span>}
      </span>
      {isTesting && (
        <Button look="primary" onClick={() => groupTogether(workspace, inspection.verdict?.value, texts)}>
          {picked.length > 1 ? "Make these one class" : "Put it in its own class"}
        </Button>
      )}
      {!isTesting && picked.length === 2 && (
        <>
          <Button look="primary" onClick={() => addPair(workspace, pair)}>
            Add as a pair
          </Button>
          <Button onClick={ask}>Are they related?</Button>
        </>
      )}
      <IconButton
        icon={X}
        label="Clear the picked elements"
        onClick={() => workspace.setScreen({ picked: [] })}
      />
    </fieldset>
  );
}

export function Classes({ inspection }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  const classView = useField("classView");
  const summary = useSummary();
  const sample = summary?.generators[0]?.element;
  const deferred = useDeferredValue(inspection);
  const shown = isHeavy(inspection) ? deferred : inspection;
  const view = useMemo(() => <View inspection={shown} />, [shown]);
  const host = useRef<HTMLDivElement>(null);
  const lit = litIn(shown, useField("side")).join(" ");
  useEffect(() => {
    const room = host.current?.querySelector(".class-view");
    if (room && lit) revealLit(room);
  }, [lit]);
  const views = summary?.classViews ?? VIEWS;
  const hasPictures = sample && pictureRow(sample.kind === "class" ? sample.representative : sample);
  return (
    <div ref={host} className="classes column" aria-busy={shown !== inspection}>
      {summary?.can.listElements && (
        <div className="toolbar row wrap apart">
          <FoldedTabs
            basic={summary.classViews ? CLASS_VIEWS : ["table", "classes"]}
            part="pictures"
            more="More pictures…"
            label="View of the classes"
            value={
              views.some(([name]) => name === classView)
                ? classView
                : (summary.classViews?.[0][0] ?? "egg-box")
            }
            options={views}
            onChange={(chosen) => workspace.edit({ classView: chosen })}
          />
          {hasPictures && <FlagCheck field="pictures">Draw the elements</FlagCheck>}
        </div>
      )}
      <Scroll label="Elements by class" className="class-view column" isPicture>
        {view}
      </Scroll>
      <PickedActions inspection={inspection} />
    </div>
  );
}
