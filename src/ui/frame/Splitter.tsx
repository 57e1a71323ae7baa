import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import { useWorkspace } from "../hooks.ts";

const KEY_STEP = 0.03;
const KEYS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface Props {
  readonly label: string;
  /** The name of the share that it sets. */
  readonly edge: string;
  /** Where the panel that it sizes lies, as seen from the edge. */
  readonly panel: "left" | "right" | "below";
  readonly most: number;
}

const MIN_SHARE = 0.15;

/** An edge between two panels. Dragging or the arrow keys move it, and a double click or Enter puts it back. */
export function Splitter({ label, edge, panel, most }: Props) {
  const workspace = useWorkspace();
  const host = useRef<HTMLHRElement>(null);
  const [share, setShare] = useState(0);
  const resize = (wanted?: number) =>
    workspace.setScreen({
      shares: {
        ...workspace.screen.shares,
        [edge]: wanted === undefined ? undefined : Math.max(MIN_SHARE, Math.min(most, wanted)),
      },
    });
  useEffect(() => {
    const sized = panel === "left" ? host.current?.previousElementSibling : host.current?.nextElementSibling;
    const whole = host.current?.parentElement;
    if (!sized || !whole) return;
    const length = panel === "below" ? "clientHeight" : "clientWidth";
    const watcher = new ResizeObserver(() => setShare(sized[length] / whole[length] || 0));
    watcher.observe(sized);
    return () => watcher.disconnect();
  }, [panel]);
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent) => {
    const whole = currentTarget.parentElement?.getBoundingClientRect();
    if (!whole || !currentTarget.hasPointerCapture(pointerId)) return;
    const across = (clientX - whole.left) / whole.width;
    resize({ left: across, right: 1 - across, below: (whole.bottom - clientY) / whole.height }[panel]);
  };
  const press = (event: KeyboardEvent) => {
    const direction = KEYS[event.key];
    if (!direction && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    resize(direction && share + KEY_STEP * (panel === "left" ? direction : -direction));
  };
  return (
    <hr
      ref={host}
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={panel === "below" ? "horizontal" : "vertical"}
      aria-valuenow={Math.round(100 * share)}
      title="Drag to resize. Double-click to restore the usual size."
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onDoubleClick={() => resize()}
      onKeyDown={press}
    />
  );
}
