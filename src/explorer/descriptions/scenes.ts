// The pictures of descriptions, as figures to export.

import { inSet } from "../../diagram/annotations.ts";
import { joinLabels, plainLabel } from "../../diagram/labels/compose.ts";
import { digraphScene } from "../../diagram/layout/digraph-scene.ts";
import type { GraphScene, Scene } from "../../diagram/scene.ts";
import { sayList } from "../../diagram/sentence.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import type { Described } from "./description.ts";

/** The set that each vertex is in: the position of the first of `texts` that has its number, or -1. */
export const setsOfVertices = (graph: Digraph, texts: readonly string[]) =>
  graph.map((_, vertex) =>
    texts.findIndex((text) =>
      text
        .match(/\d+/g)
        ?.map(Number)
        .includes(vertex + 1),
    ),
  );

/** The graph of a Wang pair, with each vertex in its set. */
export function wangScene(graph: Digraph, sets: readonly number[]): GraphScene {
  const scene = digraphScene(graph);
  const nodes = scene.nodes.map((node, x) =>
    sets[x] < 0 ? node : inSet(node, sets[x], plainLabel("HW"[sets[x]])),
  );
  return { ...scene, title: "Wang pair", nodes };
}

export function descriptionScene({ picture, fields }: Described): Scene | undefined {
  if (picture?.kind !== "vertices") return picture;
  const texts = fields.map(({ text }) => text);
  const sets = fields.map(({ symbol, label }) => joinLabels([plainLabel(symbol), label], "=", " = "));
  return { ...wangScene(picture.graph, setsOfVertices(picture.graph, texts)), notes: [sayList(sets, ", ")] };
}
