// Whether a diagram is shown whole. The main thread asks this at each change of the window, so it is only arithmetic.

import { MIN_READABLE_ZOOM, zoomToFit } from "../../diagram/geometry.ts";
import type { Size } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import type { Diagram, Framing } from "./diagram.ts";

/** Whether the labels can be read when all of the diagram is fitted to `room`. */
export function isReadable({ size, nodes }: Diagram, room: Size): boolean {
  return nodes.length < 2 || zoomToFit(size, room) >= MIN_READABLE_ZOOM || nodes.every(({ label }) => !label);
}

/** The user's choice where it can be met. Otherwise the whole, if it can be read or the user has arranged it. */
export function framingOf(
  diagram: Diagram,
  { framing, arrangements }: Pick<Work, "framing" | "arrangements">,
  room: Size,
): Framing {
  if (diagram.isUnlisted) return "focus";
  if (diagram.nodes.length === 0) return "whole";
  if (framing && (framing !== "factors" || diagram.hasFactors)) return framing;
  const isArranged = arrangements.some((arrangement) => arrangement.diagram === diagram.id);
  return isArranged || isReadable(diagram, room) ? "whole" : "focus";
}
