import { ListChecks, ListFilter, type LucideIcon, Palette } from "lucide-react";
import { lazy, type ReactNode, Suspense, useRef } from "react";
import { MAX_BOUND, type Work } from "../../document/schema.ts";
import type { Screen } from "../../workspace/screen.ts";
import { Button, FoldedTabs, NumberInput } from "../common/controls.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { useField, useJob, useScreen, useWorkspace } from "../hooks.ts";
import { useIsStale, useNoun, useScene, useSummary } from "../results.ts";
import { DiagramCaption } from "./DiagramCaption.tsx";
import { DiagramView } from "./DiagramView.tsx";
import { Legend } from "./Legend.tsx";
import { useMeasuredStage } from "./measuring.ts";
import { PropertiesDrawer } from "./PropertiesDrawer.tsx";
import { SideSwitch } from "./SideSwitch.tsx";
import { StyleDrawer } from "./StyleDrawer.tsx";

const ListDrawer = lazy(() => import("./ListDrawer.tsx"));

const Decompositions = lazy(() => import("./Decompositions.tsx"));

const FocusBar = lazy(() => import("./FocusBar.tsx"));

const DRAWERS: readonly [NonNullable<Screen["drawer"]>, string, LucideIcon][] = [
  ["style", "Style", Palette],
  ["properties", "Properties", ListChecks],
  ["list", "List", ListFilter],
];

/** In a narrow pane only the first word of this tab shows. */
function spared(tab: string): ReactNode {
  const [first, ...rest] = tab.split(" ");
  return (
    <>
      {first}
      <small className="spared"> {rest.join(" ")}</small>
    </>
  );
}

function Toolbar() {
  const workspace = useWorkspace();
  const [view, bound] = [useField("view"), useField("bound")];
  const hasCollection = useField("collection").length > 0;
  const isRestricted = useField("restricted");
  const summary = useSummary();
  const views = Object.entries(summary?.views ?? {})
    .filter(([name, { isOffered, isOfChosen, needsEverything }]) =>
      isOfChosen ? hasCollection : name === view || (isOffered && !(needsEverything && isRestricted)),
    )
    .map(([name, { tab, hasLongTab }]) => [name as Work["view"], hasLongTab ? spared(tab) : tab] as const);
  return (
    <div className="toolbar row wrap apart">
      <SideSwitch />
      {summary?.can.boundIndex && (
        <div className="row wrap">
          At most
          <NumberInput
            label="Greatest number of classes"
            least={1}
            most={MAX_BOUND}
            value={bound}
            onChange={(chosen) => workspace.edit({ bound: chosen }, "bound")}
          />
          classes
        </div>
      )}
      <FoldedTabs
        label="Diagram"
        value={view}
        options={views}
        basic={["lattice"]}
        part="diagrams"
        more="More diagrams…"
        onChange={(chosen) => workspace.edit({ view: chosen })}
      />
    </div>
  );
}

/** Why there is no diagram to show, if there is none. */
function useObstacle(): { text: string; canResume: boolean } | undefined {
  const [summary, census, whole, frame] = [
    useJob("summary"),
    useJob("census"),
    useJob("diagram"),
    useJob("frame"),
  ];
  const diagram = whole.phase === "done" && frame.phase !== "idle" ? frame : whole;
  if (useScreen((screen) => screen.isPaused))
    return {
      text: "This work was left unfinished last time, so it has not been started again.",
      canResume: true,
    };
  if (summary.fault) return { text: "There is nothing to draw yet.", canResume: false };
  if (diagram.phase === "done" || diagram.phase === "running") return undefined;
  const { fault, faultKind } = census.fault ? census : diagram;
  // A limit's own message says what can still be done.
  const advice =
    faultKind === "limit"
      ? ""
      : " You can still add pairs and see the classes of the congruence that they generate.";
  if (fault) return { text: fault + advice, canResume: faultKind === "worker" };
  return [summary, census, diagram].some(({ phase }) => phase === "stopped")
    ? { text: "The computation was stopped before the diagram was ready.", canResume: true }
    : undefined;
}

export function LatticePanel() {
  const noun = useNoun();
  const workspace = useWorkspace();
  const shown = useScreen((screen) => screen.shown);
  const stage = useRef<HTMLDivElement>(null);
  useMeasuredStage(stage);
  const scene = useScene();
  const obstacle = useObstacle();
  const drawer = useScreen((screen) => screen.drawer);
  const isStale = useIsStale(shown?.request);
  const isDraftStuck = useJob("draft", ({ phase }) => phase === "failed" || phase === "stopped");
  // What stands round the stage is the same for the whole and a part, or else choosing one would change the room.
  const diagram = shown?.whole.isUnlisted || shown?.whole.arrows ? shown.diagram : shown?.whole;
  const isShown = shown && diagram && scene && !obstacle;
  return (
    <section className="panel lattice column" aria-labelledby="lattice-heading">
      <h2 id="lattice-heading" className="visually-hidden">
        Diagram of congruences
      </h2>
      <Toolbar />
      <div className="stage" ref={stage}>
        <div className="drawing" data-stale={isStale || undefined}>
          {isShown && <DiagramView shown={shown} scene={scene} />}
          {isShown && shown.diagram.framing === "focus" && (
            <Suspense fallback={<div className="focus-bar" />}>
              <FocusBar shown={shown} />
            </Suspense>
          )}
        </div>
        {!isShown && (
          <div className="placeholder">
            <p>{obstacle?.text ?? "Finding the congruences…"}</p>
            {obstacle?.canResume && (
              <Button look="primary" onClick={() => workspace.resume()}>
                Resume
              </Button>
            )}
          </div>
        )}
      </div>
      {isShown && <Legend diagram={diagram} />}
      <div className="toolbar foot row wrap apart">
        {isDraftStuck && isShown ? (
          <p className="caption stale">This diagram shows the {noun} as it was before your edit.</p>
        ) : (
          <DiagramCaption shown={isShown ? shown : undefined} />
        )}
        <div className="row drawer-buttons">
          {DRAWERS.map(([name, title, Icon]) => (
            <Button
              key={name}
              look="quiet"
              disabled={!isShown}
              aria-expanded={drawer === name}
              onClick={() => workspace.setScreen({ drawer: drawer === name ? undefined : name })}
            >
              <Icon aria-hidden /> {title}
            </Button>
          ))}
        </div>
      </div>
      {isShown && drawer && (
        <Scroll label={`The diagram's ${drawer}`} className="drawer">
          {drawer === "style" && <StyleDrawer diagram={shown.whole} />}
          {drawer === "properties" && <PropertiesDrawer diagram={shown.whole} />}
          <Suspense>{drawer === "properties" && <Decompositions diagram={shown.whole} />}</Suspense>
          <Suspense
            fallback={
              <div className="list-drawer">
                <div className="listing" />
              </div>
            }
          >
            {drawer === "list" && <ListDrawer marks={diagram.offeredMarks} />}
          </Suspense>
        </Scroll>
      )}
    </section>
  );
}
