import { type RefObject, useLayoutEffect } from "react";
import { shallow } from "zustand/shallow";
import { MIN_READABLE_ZOOM } from "../../diagram/geometry.ts";
import type { Screen } from "../../workspace/screen.ts";
import { useScreen, useWorkspace } from "../hooks.ts";
import { PADDING } from "./style.ts";

/** In ems, as in the style sheet: the column of zoom buttons, and the bar under a focus or beside it. */
const [ZOOM_COLUMN, BAR_HEIGHT, BAR_WIDTH] = [2.6, 4.6, 10];

/** A stage that is wider than this for its height, as it is over a drawer, has the bar at its side. */
const MAX_ASPECT = 2;

/** A diagram that is at most this wide, before any zoom, can be read beside a drawer. */
const MAX_SLIM_WIDTH = 335;

/** A focus is made again only when its room has changed by this many pixels. */
const STEP = 20;

/** The least zoom that a focus is made for. It is enlarged by up to a half if it has room to spare. */
export const focusZoom = (mode: Screen["mode"]) => (mode === "explore" ? 0.71 : 1);

/** Tells the workspace the size of the stage. */
export function useMeasuredStage(stage: RefObject<HTMLElement | null>): void {
  const workspace = useWorkspace();
  const mode = useScreen((screen) => screen.mode);
  const size = useScreen(({ shown }) => (shown?.whole.isUnlisted ? undefined : shown?.whole.size));
  // The style sheet places a drawer by these, so that the labels can still be read.
  useLayoutEffect(() => {
    stage.current?.toggleAttribute("data-slim", size !== undefined && size.width <= MAX_SLIM_WIDTH);
    stage.current?.style.setProperty(
      "--readable",
      `${Math.ceil(MIN_READABLE_ZOOM * (size?.height ?? 0)) + 2 * PADDING}px`,
    );
  }, [stage, size]);
  useLayoutEffect(() => {
    const element = stage.current;
    if (!element) return;
    const measure = () => {
      if (element.clientWidth === 0) return;
      const em = Number.parseFloat(getComputedStyle(element).fontSize);
      const width = element.clientWidth - (mode === "explore" ? ZOOM_COLUMN * em : 0) - 2 * PADDING;
      const height = element.clientHeight - 2 * PADDING;
      // Opening a drawer must not turn a whole lattice into a part of it.
      const drawer =
        getComputedStyle(element).flexGrow === "0" ? null : element.parentElement?.querySelector(".drawer");
      const isBeside = drawer instanceof HTMLElement && drawer.offsetLeft > element.offsetLeft;
      const covered = {
        width: isBeside ? drawer.offsetWidth : 0,
        height: isBeside ? 0 : (drawer?.clientHeight ?? 0),
      };
      const inSteps = (length: number) => (STEP * Math.max(1, Math.floor(length / STEP))) / focusZoom(mode);
      const isFlat = element.clientWidth > MAX_ASPECT * element.clientHeight;
      element.toggleAttribute("data-flat", isFlat);
      const focus = {
        width: inSteps(width - (isFlat ? BAR_WIDTH * em : 0)),
        height: inSteps(height - (isFlat ? 0 : BAR_HEIGHT * em)),
      };
      const before = workspace.screen.stage.focus;
      const whole = { width: width + covered.width, height: height + covered.height };
      workspace.setScreen({ stage: { whole, focus: shallow(focus, before) ? before : focus } });
    };
    measure();
    const watcher = new ResizeObserver(measure);
    watcher.observe(element);
    return () => watcher.disconnect();
  }, [workspace, stage, mode]);
}
