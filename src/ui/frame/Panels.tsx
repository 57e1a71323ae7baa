import {
  type CSSProperties,
  createContext,
  type ReactNode,
  type RefObject,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { MIN_READABLE_ZOOM } from "../../diagram/geometry.ts";
import type { Work } from "../../document/schema.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { useField, useJob, useScreen, useWorkspace } from "../hooks.ts";
import { PADDING } from "../lattice/style.ts";
import { type Arrangement, arrange } from "./arrangement.ts";
import { Boundary } from "./Boundary.tsx";
import { Maximise } from "./Maximise.tsx";
import { isTeaching, useHiddenParts, useIsFirstScreen, useIsToolShown, useMaximised } from "./room.ts";
import { Splitter } from "./Splitter.tsx";

/** In ems. */
const BUILDER_WIDTH = 19;
const DRAWER_WIDTH = 38;
const ZOOM_BUTTONS = 2.6;
/** In pixels. In a narrower window the panels follow one another, and the page scrolls as a whole. */
const MIN_WINDOW = { explore: 940, present: 620, embed: 0 };
/** In pixels. A narrower window has no room for three columns of large type. */
const MIN_WINDOW_BESIDE = 800;

/** The zoom at which labels can just be read, and the one at which a diagram looks at ease. */
const ZOOMS = { readable: 1.02 * MIN_READABLE_ZOOM, ample: 1.4 };
const MAX_MEASURED_NODES = 100;

const ToolEdge = createContext<ReactNode>(null);

/** The edge between the classes and the tool. */
export const ToolSplitter = () => use(ToolEdge);

function useMeasures(host: RefObject<HTMLElement | null>) {
  const [measures, setMeasures] = useState({ width: innerWidth, em: 15 });
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const measure = () =>
      setMeasures({ width: element.clientWidth, em: Number.parseFloat(getComputedStyle(element).fontSize) });
    measure();
    const watcher = new ResizeObserver(measure);
    watcher.observe(element);
    return () => watcher.disconnect();
  }, [host]);
  return measures;
}

/** The diagram's width before any zoom. A focus changes at each click, which must not move the panels. */
function useDiagramWidth(): number {
  const isSeries = useField("series") !== undefined;
  const diagram = useJob("diagram", ({ result }) => (isSeries ? undefined : result?.value));
  return useMemo(
    () =>
      !diagram || diagram.isUnlisted || diagram.nodes.length > MAX_MEASURED_NODES
        ? Infinity
        : diagram.size.width,
    [diagram],
  );
}

/** The picture in which a tool takes its clicks. */
const pictureOf = (tool: Work["tool"]) =>
  tool === "compare" || tool === "quotient" ? ".stage" : ".classes-pane";

/**
 * On a page that scrolls, choosing a node brings the diagram and the classes into sight together. A tool in use
 * stays at the foot of the window (page.css), so choosing one brings its picture to the top.
 */
function keepInSight({ history }: Workspace, panels: HTMLElement): () => void {
  return history.store.subscribe(({ work }, before) => {
    const [stage, focused] = [panels.querySelector(".stage"), document.activeElement];
    if (work.tool !== before.work.tool && panels.contains(focused)) {
      requestAnimationFrame(() =>
        panels.querySelector(pictureOf(work.tool))?.scrollIntoView({ block: "start" }),
      );
    } else if (work.selection !== before.work.selection && stage?.contains(focused)) {
      const classes = panels.querySelector(".class-view")?.getBoundingClientRect();
      if (classes && classes.bottom > innerHeight) stage.scrollIntoView({ block: "start" });
      else if (classes && classes.top < 0 && work.tool === "describe") scrollBy(0, classes.top);
    }
  });
}

const percent = (share: number | undefined) => (share === undefined ? undefined : `${100 * share}%`);

type Props = { builder: ReactNode; diagram: ReactNode; inspector: ReactNode };

/** Shares the room among the panels: by what is in use, unless the user has dragged an edge. */
export function Panels({ builder, diagram, inspector }: Props) {
  const workspace = useWorkspace();
  const host = useRef<HTMLDivElement>(null);
  const { width, em } = useMeasures(host);
  const mode = useScreen((screen) => screen.mode);
  const hasDrawer = useScreen(({ drawer }) => drawer !== undefined);
  const [shares, maximised] = [useScreen((screen) => screen.shares), useMaximised()];
  const [isToolInUse, isToolShown] = [isTeaching(useField("tool")), useIsToolShown()];
  const [diagramWidth, hides] = [useDiagramWidth(), useHiddenParts()];
  const drawn =
    (hides.includes("diagram") ? 0 : diagramWidth) * (isToolInUse ? ZOOMS.readable : ZOOMS.ample) +
    2 * PADDING;
  const share = useField("series") ? 0.36 : 0.52;
  const isBeside = isToolShown && width >= MIN_WINDOW_BESIDE;
  const { toolPlace, inspector: inspectorWidth }: Arrangement =
    mode === "explore"
      ? arrange({
          width: width / em,
          builder: !builder ? 0 : shares.builder ? (shares.builder * width) / em : BUILDER_WIDTH,
          diagram: Math.max(drawn / em + ZOOM_BUTTONS, hasDrawer ? DRAWER_WIDTH : 0),
          isToolInUse,
        })
      : {
          toolPlace: isBeside ? "beside" : "below",
          inspector:
            (isBeside ? Math.max(0.62 * width, Math.min(0.74 * width, width - drawn)) : share * width) / em,
        };
  const isFirst = useIsFirstScreen();
  // A lesson's words leave a narrow frame too little height for both pictures.
  const isLesson = useField("lesson") !== undefined;
  const isPage = innerWidth < MIN_WINDOW[isLesson && mode === "embed" ? "present" : mode];
  useEffect(
    () => (isPage && host.current ? keepInSight(workspace, host.current) : undefined),
    [workspace, isPage],
  );

  const [inspectorEdge, toolEdge] = ["inspector", "tool"].map((name) => `${mode} ${toolPlace} ${name}`);
  const sizes = {
    "--builder": percent(shares.builder) ?? `${BUILDER_WIDTH}em`,
    "--inspector": percent(shares[inspectorEdge] ?? (inspectorWidth * em) / width),
    "--tool": percent(shares[toolEdge] ?? (toolPlace === "beside" ? 0.46 : isToolInUse ? 0.47 : 0.36)),
  };
  const toolSplitter = isToolShown && (
    <Splitter
      label="Size of the tool"
      edge={toolEdge}
      panel={toolPlace === "beside" ? "right" : "below"}
      most={0.8}
    />
  );
  return (
    <div
      ref={host}
      className="panels"
      data-arrangement={isPage ? "page" : toolPlace}
      data-grows={(toolPlace === "below" && shares[toolEdge] === undefined) || undefined}
      data-classes-first={(isPage && (isFirst || maximised === "classes")) || undefined}
      data-maximised={isPage ? undefined : maximised}
      style={sizes as CSSProperties}
    >
      {builder && (
        <>
          <div className="pane builder-pane">
            <Boundary>{builder}</Boundary>
            <Maximise pane="editor" />
          </div>
          <Splitter label="Width of the editor" edge="builder" panel="left" most={0.5} />
        </>
      )}
      <div className="pane diagram-pane">
        <Boundary>{diagram}</Boundary>
        <Maximise pane="diagram" />
      </div>
      <Splitter label="Width of the classes" edge={inspectorEdge} panel="right" most={0.8} />
      <div className="inspector-pane">
        <ToolEdge value={toolSplitter}>
          <Boundary>{inspector}</Boundary>
        </ToolEdge>
      </div>
    </div>
  );
}
