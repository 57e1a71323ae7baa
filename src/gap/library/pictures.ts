import { writeDot } from "../../diagram/export/dot.ts";
import { writeOutlineDot } from "../../diagram/export/dot-outline.ts";
import { plainLabel } from "../../diagram/labels/compose.ts";
import { structureOrProduct } from "../../diagram/labels/product-label.ts";
import { hasseSceneOf } from "../../diagram/layout/hasse-scene.ts";
import { arrowScene } from "../../diagram/layout/word-graph.ts";
import { outlineOf } from "../../diagram/outline.ts";
import type { GraphScene, OutlineScene } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import { grouped, LimitError } from "../../engine/errors.ts";
import { orderBy } from "../../engine/lattices/poset.ts";
import { asCongruence, CongruenceValue } from "../values/congruence.ts";
import { DigraphValue } from "../values/digraph.ts";
import { Text } from "../values/lists.ts";
import { type Congruences, PosetValue } from "../values/poset.ts";
import { SemigroupValue } from "../values/semigroup.ts";
import { FAIL, mismatch, type Value } from "../values/value.ts";
import { define, procedure, type Topic } from "./define.ts";

/** Vertices in a picture of a poset, and of any other digraph. */
const MAX_POSET_VERTICES = 2000;
const MAX_DIGRAPH_VERTICES = 200;

/** The picture that each of DotString's strings describes. */
const scenes = new WeakMap<Text, GraphScene | OutlineScene>();

function checkVertices(count: number, most: number): void {
  if (count <= most) return;
  throw new LimitError(
    `A picture of this kind may have at most ${grouped(most)} vertices, and this one would have ${grouped(count)}.`,
  );
}

/** A vertex has its structural name if most have one, and otherwise its number. */
function hasseScene({ size, side, semigroup, at, above }: Congruences): GraphScene {
  checkVertices(size, MAX_POSET_VERTICES);
  const filters = range(size).map((vertex) => new Set(above(vertex)));
  const vertices = range(size).sort((x, y) => filters[y].size - filters[x].size);
  const order = orderBy(size, (lower, upper) => filters[vertices[lower]].has(vertices[upper]));
  const names = vertices.map((vertex) =>
    semigroup.isListed ? structureOrProduct(at(vertex).partition())?.label : undefined,
  );
  const areNamed = 2 * names.filter(Boolean).length > size;
  const labels = vertices.map((vertex, node) => (areNamed && names[node]) || plainLabel(vertex + 1));
  return hasseSceneOf(`Poset of ${side} congruences`, order, labels);
}

function digraphScene(digraph: DigraphValue): GraphScene {
  checkVertices(digraph.vertexCount, MAX_DIGRAPH_VERTICES);
  const arrows = digraph
    .lists()
    .flatMap((targets, from) => [...new Set(targets)].map((to) => ({ from, to })));
  return arrowScene(
    "Digraph",
    range(digraph.vertexCount).map((vertex) => plainLabel(vertex + 1)),
    arrows,
  );
}

function pictureOf(value: Value): GraphScene | OutlineScene {
  if (value instanceof SemigroupValue) return outlineOf(value.listed());
  if (value instanceof CongruenceValue) return outlineOf(value.semigroup.listed(), value.partition());
  if (value instanceof PosetValue && !value.cayley?.joins) return hasseScene(value.congruences);
  return value instanceof DigraphValue
    ? digraphScene(value)
    : mismatch("a semigroup, a congruence or a digraph", value);
}

function dotString(value: Value): Text {
  const scene = pictureOf(value);
  const dot = new Text(
    scene.kind === "graph" ? writeDot(scene, { link: "" }, { monochrome: false }) : writeOutlineDot(scene),
  );
  scenes.set(dot, scene);
  return dot;
}

export const PICTURES: Topic = {
  title: "Pictures and names",
  functions: [
    define(
      "StructuralName(rho)",
      "The structural name of a congruence as a string, such as R₂, or R₁ × Δ in a direct product. It is fail if there is none. GAP does not have this function.",
      ([rho]) => {
        const name = structureOrProduct(asCongruence(rho).partition());
        return name ? new Text(name.label.text) : FAIL;
      },
    ),
    define(
      ["DotString(x[, options])", "DotDigraph"],
      "DOT text for the egg-box of a semigroup, the egg-box marked with the classes of a congruence, the Hasse diagram of a poset of congruences, or a digraph. The options are ignored.",
      ([x]) => dotString(x),
    ),
    procedure(
      "Splash(x[, options])",
      "Draws the picture that DotString describes. In a terminal it prints the DOT text instead.",
      ([x], host) => {
        const dot = x instanceof Text ? x : dotString(x);
        host.print(dot.text, scenes.get(dot) ?? mismatch("a string as DotString gave it", x));
      },
    ),
  ],
};
