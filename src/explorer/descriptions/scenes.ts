// The pictures of descriptions, as figures to export.

import { joinLabels, plainLabel } from "../../diagram/labels/compose.ts";
import { labelSize } from "../../diagram/labels/measure.ts";
import { tagLabel } from "../../diagram/labels/tag-label.ts";
import { digraphScene, isDrawable } from "../../diagram/layout/digraph-scene.ts";
import type { Label, Scene, SceneNode } from "../../diagram/scene.ts";
import { sayList } from "../../diagram/sentence.ts";
import type { Described } from "./description.ts";

/** A node in the colour of its set, with the set's name on its right for those who cannot see colour. */
function inSet(node: SceneNode, colour: number | undefined, label: Label): SceneNode {
  return { ...node, colour, asides: [{ label, x: (node.width + labelSize(label).width) / 2 + 3, y: 0 }] };
}

export function descriptionScene({ picture, fields }: Described): Scene | undefined {
  if (picture?.kind === "matrix") return picture;
  if (picture?.kind === "trace") {
    const nodes = picture.scene.nodes.map((node, index) => {
      const { colour, tag } = picture.tints[index];
      return tag ? inSet(node, colour, tagLabel(tag)) : node;
    });
    return { ...picture.scene, title: "Trace on the idempotents", nodes };
  }
  if (!picture || !isDrawable(picture.graph)) return undefined;
  const scene = digraphScene(picture.graph);
  const nodes = scene.nodes.map((node, vertex) => {
    const set = fields.findIndex(({ text }) => text.split(", ").includes(String(vertex + 1)));
    return set < 0 ? node : inSet(node, set, plainLabel(fields[set].symbol));
  });
  const sets = fields.map(({ symbol, label }) => joinLabels([plainLabel(symbol), label], "=", " = "));
  return { ...scene, title: "Wang pair", nodes, notes: [sayList(sets, ", ")] };
}
