import { range } from "../../engine/arrays.ts";
import type { Element } from "../../engine/elements/element.ts";
import type { Order } from "../../engine/lattices/poset.ts";
import { nodeSize } from "../labels/measure.ts";
import { textLabel } from "../labels/text-label.ts";
import { bendArrows } from "../layout/arrows.ts";
import { layOutOrder } from "../layout/layout.ts";
import { cube } from "../layout/orders.test-support.ts";
import {
  type EggBoxScene,
  type GraphScene,
  type Label,
  MARKS,
  type Scene,
  type TableScene,
} from "../scene.ts";
import type { Figure } from "./figure.ts";

export const LINK = "https://example.org/explorer/#d=1.AbC-_--x";

export const AWKWARD_NAMES = [
  ...[
    "a_1",
    "<b>&",
    "=c%",
    '"x\\',
    "\\input{x}",
    "$#{}^~",
    "&amp;",
    "]]>",
    "--",
    "!`",
    "\\N",
    "+1",
    "@a",
    " =1",
  ],
  ...[
    "x₁",
    "α²₃",
    "₁²₁",
    "naïve Åß",
    "Жук",
    "漢字",
    "🙂",
    "𝔄",
    "e\u0301\u0328",
    "a\nb\u0000",
    "\ud800",
    "^^M",
    "",
  ],
];

export function hasseScene(order: Order, labelOf: (node: number) => Label | undefined): GraphScene {
  const labels = range(order.size).map(labelOf);
  const sizes = labels.map(nodeSize);
  const [{ positions }] = layOutOrder(order, sizes);
  return {
    kind: "graph",
    title: "A lattice",
    directed: false,
    nodes: labels.map((label, node) => ({
      ...positions[node],
      ...sizes[node],
      label,
      marks: [],
      classCount: order.size - node,
    })),
    edges: order.covers.map(([from, to]) => ({ from, to })),
    markLegend: [],
    edgeLegend: [],
  };
}

/** Every mark and each emphasis, spread over the nodes. */
export function decorated(scene: GraphScene): GraphScene {
  const nodes = scene.nodes.map((node, index) => ({
    ...node,
    marks: MARKS.filter((_, mark) => (index + 1) % (mark + 2) === 0),
    emphasis: ([undefined, "selected", "lit"] as const)[index],
  }));
  return {
    ...scene,
    nodes,
    edges: scene.edges.map((edge, index) => ({ ...edge, lit: index === 0 })),
    markLegend: MARKS,
  };
}

/** The subsets of three points under union with each of `generators`, loops and all. */
export function cayleyScene(generators: readonly number[], labelOf: (node: number) => Label): GraphScene {
  const scene = hasseScene(cube(3), labelOf);
  const arrows = range(8).flatMap((from) =>
    generators.map((generator, colour) => ({ from, to: from | generator, colour })),
  );
  const edgeLegend = generators.map((generator, colour) => ({ colour, label: labelOf(generator) }));
  return { ...scene, directed: true, edges: bendArrows(scene.nodes, arrows), edgeLegend };
}

const cellOf = (element: Element, index: number) => ({
  element,
  colour: index % 3,
  tag: ["A", "B", "#3"][index % 3],
  classNumber: (index % 3) + 1,
});

/** Addition modulo the number of elements. */
export function tableScene(elements: readonly Element[]): TableScene {
  const rows = range(elements.length).map((a) =>
    range(elements.length).map((b) => (a + b) % elements.length),
  );
  return { kind: "table", title: "A table", headers: elements.map(cellOf), rows, blockStarts: [0, 2] };
}

/** The first element in a D-class above a square one that holds all the elements. */
export function eggBoxScene(elements: readonly Element[], pictures: boolean): EggBoxScene {
  const cells = elements.map(cellOf);
  const hClass = (place: number) => ({
    cells: cells.filter((_, index) => index % 4 === place),
    group: place % 3 === 0,
  });
  const boxes = [
    { rows: [[{ cells: cells.slice(0, 1), group: true }]], shaded: false },
    { rows: [[0, 1].map(hClass), [2, 3].map(hClass)], shaded: true },
  ];
  return { kind: "egg-box", title: "An egg-box", pictures, boxes, covers: [[1, 0]] };
}

export const ELEMENTS: Element[] = [
  { kind: "transformation", images: [0, 0, 1] },
  { kind: "transformation", images: range(13).reverse() },
  { kind: "permutation", images: [1, 2, 0, 4, 3] },
  { kind: "partial permutation", images: [1, -1, 0] },
  { kind: "bipartition", blocks: [0, 1, 1, 0, 2, 2, 0, 3] },
  {
    kind: "boolean matrix",
    rows: [
      [1, 0],
      [1, 1],
    ],
  },
  { kind: "triple", column: 0, entry: { kind: "permutation", images: [1, 0] }, row: 2 },
  { kind: "paths", forward: [0], backward: [1, 2], vertex: 0 },
  { kind: "word", letters: ["a", "x²"], word: [0, 0, 1, 1, 1, 0] },
  {
    kind: "tuple",
    parts: [
      { kind: "zero" },
      {
        kind: "field matrix",
        prime: 3,
        rows: [
          [2, 0],
          [0, 1],
        ],
      },
    ],
  },
  { kind: "class", representative: { kind: "identity" } },
];

export function namedElements(names: readonly string[]): Element[] {
  return names.map((name) => ({ kind: "name", name }));
}

export const awkwardLabel = (node: number) => textLabel(AWKWARD_NAMES[node % AWKWARD_NAMES.length]);

export function figureOf(scene: Scene): Figure {
  return { scene, link: LINK, semigroup: { name: "S", size: 6 }, side: "right" };
}
