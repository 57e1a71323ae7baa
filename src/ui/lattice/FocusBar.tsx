import { type PointerEvent, useMemo } from "react";
import { boxAbout } from "../../diagram/box.ts";
import { polygon, polyline } from "../../diagram/path.ts";
import { leastBy } from "../../engine/arrays.ts";
import type { Shown } from "../../workspace/screen.ts";
import { select } from "../../workspace/selection.ts";
import { useJob, useWorkspace } from "../hooks.ts";
import { useSelectedKeys, useTally } from "../results.ts";
import { Offer } from "./DiagramCaption.tsx";

const [MAP_WIDTH, MAP_HEIGHT, MAP_MARGIN] = [112, 68, 5];

const MAP_BOX = `0 0 ${MAP_WIDTH} ${MAP_HEIGHT}`;
/** Covers past this many would only darken the map. */
const MAX_MAPPED_COVERS = 1500;

/** The whole in small, with the part that is shown picked out. A press selects the nearest node. */
function LatticeMap({ whole, diagram, lit, standIn }: Shown) {
  const workspace = useWorkspace();
  const selected = useSelectedKeys().at(-1);
  const { places, covers } = useMemo(() => {
    const { positions } = whole.layout;
    const { left, right, top, bottom } = boxAbout(
      positions,
      positions.map(() => ({ width: 1, height: 1 })),
    );
    const scaled = positions.map(({ x, y }) => ({
      x: MAP_MARGIN + ((MAP_WIDTH - 2 * MAP_MARGIN) * (x - left)) / (right - left),
      y: MAP_MARGIN + ((MAP_HEIGHT - 2 * MAP_MARGIN) * (y - top)) / (bottom - top),
    }));
    const drawn = whole.order.covers.length <= MAX_MAPPED_COVERS ? whole.order.covers : [];
    return {
      places: scaled,
      covers: drawn.map(([lower, upper]) => polyline(scaled[lower], scaled[upper])).join(""),
    };
  }, [whole]);
  const dots = (keys?: readonly (string | undefined)[]) => {
    const wanted = new Set(keys);
    return places
      .flatMap((place, node) => (!keys || wanted.has(whole.nodes[node].key) ? [polyline(place, place)] : []))
      .join("");
  };
  const choose = ({ currentTarget, clientX, clientY }: PointerEvent) => {
    const box = currentTarget.getBoundingClientRect();
    const [x, y] = [
      ((clientX - box.left) * MAP_WIDTH) / box.width,
      ((clientY - box.top) * MAP_HEIGHT) / box.height,
    ];
    const nearest = leastBy([...places.keys()], (node) => Math.hypot(places[node].x - x, places[node].y - y));
    select(workspace, whole.nodes[nearest].key);
  };
  return (
    <svg className="map" viewBox={MAP_BOX} role="img" aria-label="Map of the whole" onPointerUp={choose}>
      <path className="covers" d={covers} />
      <path d={dots()} />
      <path className="shown" d={dots(diagram.nodes.map(({ key }) => key))} />
      <path className="lit" d={dots(lit)} />
      <path className="here" d={dots([standIn ?? selected])} />
    </svg>
  );
}

/** For a lattice with no list: its outline, as wide at each number of classes as there are congruences. */
function Outline({ diagram }: Shown) {
  const most = useJob("census", ({ result }) => result?.value.mostClasses ?? 1);
  // With no tally, the outline is a line from one class to the most.
  const tally = useTally()?.toSorted(([first], [second]) => first - second) ?? [
    [1, 0],
    [most, 0],
  ];
  const selected = useSelectedKeys().at(-1);
  const here = diagram.nodes.find(({ key }) => key === selected)?.classCount ?? 1;
  const [deepest, widest] = [
    Math.max(2, here, tally.at(-1)?.[0] ?? 0),
    tally.reduce((most, [, count]) => Math.max(most, count), 1),
  ];
  const heightOf = (classCount: number) =>
    MAP_MARGIN + ((MAP_HEIGHT - 2 * MAP_MARGIN) * (classCount - 1)) / (deepest - 1);
  const side = (sign: number) =>
    tally.map(([classCount, count]) => ({
      x: MAP_WIDTH / 2 + sign * (MAP_WIDTH / 2 - MAP_MARGIN) * Math.sqrt(count / widest),
      y: heightOf(classCount),
    }));
  const centre = { x: MAP_WIDTH / 2, y: heightOf(here) };
  return (
    <svg className="map" viewBox={MAP_BOX} role="img" aria-label="Outline of the whole, by number of classes">
      {tally.length > 0 && <path className="outline" d={polygon(...side(1), ...side(-1).reverse())} />}
      <path className="here" d={polyline(centre, centre)} />
    </svg>
  );
}

/** Says which part is shown, and leads to the whole. */
export default function FocusBar({ shown }: { shown: Shown }) {
  const isListed = !shown.whole.isUnlisted;
  return (
    <div className="focus-bar row">
      {isListed ? <LatticeMap {...shown} /> : <Outline {...shown} />}
      <p className="caption">
        {shown.diagram.caption}{" "}
        {shown.diagram.nodes.some(({ continues }) => continues?.length) && (
          <span className="if-wide">Dotted lines lead to more. </span>
        )}
        {isListed && <Offer change={{ framing: "whole" }}>Show the whole diagram</Offer>}
      </p>
    </div>
  );
}
