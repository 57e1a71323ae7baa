import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useRef } from "react";
import type { GraphScene, Point } from "../../diagram/scene.ts";
import { counted } from "../../engine/errors.ts";
import { positionsOf, withinOrder, withMoved } from "../../explorer/diagram/arrangement.ts";
import type { DiagramNode } from "../../explorer/diagram/nodes.ts";
import type { Shown } from "../../workspace/screen.ts";
import { joinToSelection, select } from "../../workspace/selection.ts";
import { isCurrent, type Workspace } from "../../workspace/workspace.ts";
import { IconButton } from "../common/controls.tsx";
import { useScreen, useWorkspace } from "../hooks.ts";
import { useIsDark } from "../page/theme.ts";
import { useSelectedKeys } from "../results.ts";
import { DiagramCanvas, type Gestures } from "./canvas.ts";
import { FramingOffer } from "./DiagramCaption.tsx";
import { focusZoom } from "./measuring.ts";
import { DIRECTIONS, stepFrom } from "./walk.ts";

const ZOOM_STEP = 1.5;
const NUDGE = 10;

/** What is on screen, unless it is left over from another semigroup or side. */
function liveShown(workspace: Workspace): Shown | undefined {
  const { shown } = workspace.display.store.getState().screen;
  return shown && isCurrent(shown.request, workspace.work) ? shown : undefined;
}

/** An irreducible is joined to the selection unless it is under it already, and a selected orbit opens. */
function press(workspace: Workspace, node: number, together: boolean): void {
  const shown = liveShown(workspace);
  const pressed = shown?.diagram.nodes[node];
  if (!shown || !pressed) return;
  const { key, leadsTo = key, orbitSize = 1 } = pressed;
  if (workspace.work.tool === "compare") select(workspace, leadsTo, true);
  else if (shown.whole.joinsOnPress && (together || !shown.lit.includes(key)))
    joinToSelection(workspace, key);
  else if (orbitSize > 1 && shown.standIn === key && !together) workspace.edit({ orbit: key });
  else select(workspace, leadsTo, together);
}

function move(workspace: Workspace, node: number, place: Point, field?: string): void {
  const diagram = liveShown(workspace)?.diagram;
  if (diagram?.framing === "whole")
    workspace.edit({ arrangements: withMoved(diagram, workspace.work.arrangements, node, place) }, field);
}

function gesturesIn(workspace: Workspace): Gestures {
  return {
    press: (node, together) => press(workspace, node, together),
    constrain(node, wanted) {
      const diagram = liveShown(workspace)?.diagram;
      return diagram
        ? withinOrder(diagram, positionsOf(diagram, workspace.work.arrangements), node, wanted)
        : wanted;
    },
    drop: (node, place) => move(workspace, node, place),
  };
}

export function DiagramView({ shown, scene }: { shown: Shown; scene: GraphScene }) {
  const workspace = useWorkspace();
  const { diagram, whole, standIn } = shown;
  const isFocus = diagram.framing === "focus";
  /** The last node walked to, for views in which the selection has no node or several. */
  const cursor = useRef(-1);
  const host = useRef<HTMLDivElement>(null);
  const canvas = useRef<DiagramCanvas>(undefined);
  const mode = useScreen((screen) => screen.mode);
  const selected = useSelectedKeys().at(-1);
  const isHere = ({ key, leadsTo = key }: DiagramNode) => leadsTo === (standIn ?? selected);
  const focus = diagram.nodes.findIndex(isHere);

  useEffect(() => {
    if (!host.current) return;
    const made = new DiagramCanvas(host.current, gesturesIn(workspace));
    canvas.current = made;
    const unsubscribe = useIsDark.subscribe(() => made.restyle());
    return () => {
      unsubscribe();
      made.destroy();
    };
  }, [workspace]);
  useEffect(() => {
    if (canvas.current)
      canvas.current.maxFitZoom = isFocus ? 1.5 * focusZoom(mode) : mode === "explore" ? 1.5 : 2.6;
  }, [mode, isFocus]);
  useEffect(() => {
    canvas.current?.fit();
    if (mode === "present") host.current?.focus();
  }, [mode]);
  useEffect(() => canvas.current?.show(scene, diagram.layout, diagram.framing !== "whole"), [scene, diagram]);

  const zooms: Record<string, (() => void) | undefined> = {
    "+": () => canvas.current?.zoomBy(ZOOM_STEP),
    "-": () => canvas.current?.zoomBy(1 / ZOOM_STEP),
    "0": () => canvas.current?.fit(),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    // When presenting, the keys work wherever the focus is, unless the focused control uses them.
    const isAimedHere =
      event.target === host.current || (mode !== "explore" && !(event.target instanceof HTMLInputElement));
    if (!isAimedHere || event.ctrlKey || event.metaKey) return;
    zooms[event.key === "=" ? "+" : event.key]?.();
    const direction = DIRECTIONS[event.key];
    if (!direction || !liveShown(workspace)) return;
    event.preventDefault();
    const here = scene.nodes[focus];
    if (event.altKey && here)
      return move(
        workspace,
        focus,
        { x: here.x + NUDGE * direction.x, y: here.y + NUDGE * direction.y },
        "position",
      );
    const last = diagram.nodes[cursor.current];
    const from =
      last && (isHere(last) || (focus < 0 && shown.lit.includes(last.key))) ? cursor.current : focus;
    const next = stepFrom(diagram.order, scene.nodes, from, direction);
    // At the end of a row of the focus, the walk goes on in the whole.
    const isAtEnd = isFocus && direction.y === 0 && (next === undefined || scene.nodes[next].y !== here?.y);
    const beyond = isAtEnd
      ? stepFrom(whole.order, whole.layout.positions, whole.nodes.findIndex(isHere), direction)
      : undefined;
    const reached = beyond !== undefined ? whole.nodes[beyond] : diagram.nodes[next ?? -1];
    if (!reached) return;
    cursor.current = next ?? -1;
    if (event.shiftKey && shown.whole.joinsOnPress) joinToSelection(workspace, reached.key);
    else select(workspace, reached.leadsTo ?? reached.key, event.shiftKey);
  };
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  });
  const spoken = diagram.nodes[focus];
  return (
    <>
      <div
        ref={host}
        className="canvas"
        role="application"
        aria-label={`${diagram.title}. The arrow keys move to a neighbouring congruence.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys
        tabIndex={0}
      />
      <p className="visually-hidden" aria-live="polite">
        {spoken && `${spoken.name?.text ?? "Selected"}: ${counted(spoken.classCount, "class")}`}
      </p>
      <FramingOffer shown={shown} />
      <div className="zoom">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={zooms["+"]} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={zooms["-"]} />
        <IconButton icon={Maximize} label="Fit the diagram" onClick={zooms["0"]} />
      </div>
    </>
  );
}
