import { plainLabel, withCommas, wrapLabel } from "../../diagram/labels/compose.ts";
import { isDrawable } from "../../diagram/layout/digraph-scene.ts";
import { type WangPair, wangPairFault } from "../../engine/congruences/wang-pair.ts";
import { at } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { WangCongruence } from "../../engine/model/wang.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { isEmptySet, listItems } from "../../notation/members/lists.ts";
import { setLabel } from "../congruences/labels.ts";
import type { Setting } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH, readPosition, refuse } from "./description.ts";

const graphIn = ({ subject: { recipe } }: Setting): Digraph => (recipe.kind === "graph" ? recipe.graph : []);

const vertexSet = (vertices: readonly number[], room?: number) =>
  setLabel(vertices, (vertex) => plainLabel(vertex + 1), room);

const wangPairIn = (congruence: Congruence): WangPair =>
  congruence instanceof WangCongruence ? congruence.wang : { h: [], w: [] };

function readVertices(graph: Digraph, text: string): number[] {
  const items = isEmptySet(text) ? [] : listItems(text);
  return [...new Set(items.map((item) => readPosition(item, graph.length, "vertex")))].sort((x, y) => x - y);
}

export const wangPair: Description = {
  name: "Wang pair",
  applies: ({ subject, side }) =>
    side === "two-sided" && subject.recipe.kind === "graph" && !subject.can.boundIndex,
  label(_, congruence) {
    const { h, w } = wangPairIn(congruence);
    return wrapLabel(withCommas([vertexSet(h), vertexSet(w)]), "(", ")");
  },
  describe(setting, congruence) {
    const { h, w } = wangPairIn(congruence);
    const field = (symbol: string, vertices: readonly number[]) => ({
      title: `Vertices of ${symbol}`,
      symbol,
      label: vertexSet(vertices, MAX_FIELD_LENGTH),
      text: vertices.map((vertex) => vertex + 1).join(", "),
    });
    return {
      fields: [field("H", h), field("W", w)],
      picture: isDrawable(graphIn(setting)) ? { kind: "vertices", graph: graphIn(setting) } : undefined,
    };
  },
  choose(setting, [h, w]) {
    const graph = graphIn(setting);
    const pair = { h: at("H", () => readVertices(graph, h)), w: at("W", () => readVertices(graph, w)) };
    refuse(wangPairFault(graph, pair));
    return new WangCongruence(setting.space.semigroup, graph, pair);
  },
};
