// Runs on the main thread at each click and drag, so it does no mathematics and no layout.

import type { GraphScene, Mark } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { closureOf } from "../../engine/arrays.ts";
import { neighbours } from "../../engine/lattices/poset.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { positionsOf } from "./arrangement.ts";
import type { Diagram } from "./diagram.ts";

/** A witness of up to this many nodes, lit on its own, has its sides lit even where they are not covers. */
const MAX_JOINED = 8;

/** Keys. */
export interface Emphasis {
  readonly selected: readonly string[];
  readonly lit: readonly string[];
  /** Lights all that lies above the last selected one. */
  readonly litAbove?: boolean;
}

const reachable = (adjacent: Digraph, start: number) =>
  closureOf(adjacent[start] ?? [], (node) => adjacent[node]);

/** The covers on a shortest way up from each lit node to each lit one above it that the others do not lead to. */
function waysBetween(above: readonly (readonly number[])[], lit: readonly number[]): Set<string> {
  const covers = new Set<string>();
  const filters = lit.map((node) => reachable(above, node));
  for (const [k, start] of lit.entries()) {
    const cameFrom = new Map([[start, start]]);
    for (const node of cameFrom.keys())
      for (const next of above[node]) if (!cameFrom.has(next)) cameFrom.set(next, node);
    const isNext = (end: number) =>
      filters[k].has(end) && !lit.some((middle, m) => filters[k].has(middle) && filters[m].has(end));
    for (const end of lit.filter(isNext)) {
      for (let node = end; node !== start; node = cameFrom.get(node) ?? start)
        covers.add(`${cameFrom.get(node)} ${node}`);
    }
  }
  return covers;
}

export function sceneOf(
  diagram: Diagram,
  arrangements: Work["arrangements"],
  emphasis: Emphasis,
): GraphScene {
  const { nodes, order, marks, arrows, title } = diagram;
  const positions = positionsOf(diagram, arrangements);
  const focus = nodes.findIndex(({ key }) => key === emphasis.selected.at(-1));
  const { below, above } = neighbours(order);
  const ideal = new Set(diagram.comparable?.ideal ?? reachable(below, focus));
  const filter = new Set(diagram.comparable?.filter ?? reachable(above, focus));
  const [selected, litKeys] = [new Set(emphasis.selected), new Set(emphasis.lit)];
  const isLit = (node: number) =>
    litKeys.has(nodes[node].key) || (emphasis.litAbove === true && (filter.has(node) || node === focus));
  const shares = (node: number, part: "trace" | "kernel") => nodes[node][part] === nodes[focus]?.[part];
  const relativeMarks = (node: number): Mark[] =>
    marks.filter((mark) =>
      mark === "trace" || mark === "kernel"
        ? shares(node, mark)
        : (mark === "ideal" && ideal.has(node)) || (mark === "filter" && filter.has(node)),
    );
  const lit = [...nodes.keys()].filter(isLit);
  const ways = waysBetween(above, selected.size === 0 && lit.length <= MAX_JOINED ? lit : []);
  return {
    kind: "graph",
    title,
    directed: arrows !== undefined,
    nodes: nodes.map((whole, node) => {
      const { name, explanation, trace, kernel, leadsTo, ...own } = whole;
      return {
        ...positions[node],
        ...own,
        marks: [...own.marks, ...relativeMarks(node)],
        emphasis: selected.has(leadsTo ?? own.key) ? "selected" : isLit(node) ? "lit" : undefined,
      };
    }),
    edges:
      arrows?.edges ??
      order.covers.map(([from, to]) => ({
        from,
        to,
        lit:
          (isLit(from) && isLit(to)) ||
          ways.has(`${from} ${to}`) ||
          (diagram.framing === "focus" && (from === focus || to === focus)),
      })),
    markLegend: marks,
    notes: [
      ...(diagram.printedCaption ? [[diagram.printedCaption]] : []),
      ...diagram.notes,
      ...diagram.definitions,
    ],
    edgeLegend:
      arrows?.generators.flatMap(({ label, isDrawn }, colour) => (isDrawn ? [{ colour, label }] : [])) ?? [],
  };
}
