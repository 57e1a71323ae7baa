import { plainLabel, withCommas, wrapLabel } from "../../diagram/labels/compose.ts";
import { type WangPair, wangPairFault } from "../../engine/congruences/wang-pair.ts";
import { at } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { WangCongruence } from "../../engine/model/wang.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { setLabel } from "../congruences/labels.ts";
import type { Setting } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH, readPositions, refuse } from "./description.ts";

const graphIn = ({ subject: { recipe } }: Setting): Digraph => (recipe.kind === "graph" ? recipe.graph : []);

const vertexSet = (vertices: readonly number[], room?: number) =>
  setLabel(vertices, (vertex) => plainLabel(vertex + 1), room);

const wangPairIn = (congruence: Congruence): WangPair =>
  congruence instanceof WangCongruence ? congruence.wang : { h: [], w: [] };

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
      picture: { kind: "graph", graph: graphIn(setting) },
    };
  },
  choose(setting, [h, w]) {
    const graph = graphIn(setting);
    const read = (symbol: string, text: string) =>
      at(symbol, () => readPositions(text, graph.length, "vertex"));
    const pair = { h: read("H", h), w: read("W", w) };
    refuse(wangPairFault(graph, pair));
    return new WangCongruence(setting.space.semigroup, graph, pair);
  },
};
