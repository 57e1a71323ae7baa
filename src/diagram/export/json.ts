import { classesIn } from "../blocks.ts";
import type { GraphScene } from "../scene.ts";
import type { Figure } from "./figure.ts";

/** Each entry of a top-level list takes one line, so that a file of thousands can be read and compared. */
function stringify(fields: Record<string, unknown>): string {
  const lines = Object.entries(fields).map(([key, value]) => {
    const entries = Array.isArray(value) ? value.map((entry) => `\n    ${JSON.stringify(entry)}`) : [];
    return `  "${key}": ${entries.length > 0 ? `[${entries.join(",")}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}

/**
 * `covers`, `edges` and `classes` refer to positions in `congruences` (in a word graph, `nodes`), from 0, and an edge's
 * `generator` is a position in `generators`. x and y are as on the screen: y grows downwards.
 */
export function writeJson(
  scene: GraphScene,
  { semigroup, isAlgebra, side, link, congruences, chosenMarks }: Figure,
): string {
  const nodes = scene.nodes.map(
    ({ classCount, orbitSize, x, y, label, marks, start, isAccepting }, index) => {
      const { name, structure, product, generatingPairs, classes } = congruences?.[index] ?? {};
      return {
        name,
        structure,
        product,
        classCount,
        orbitSize,
        x,
        y,
        label: label?.text,
        marks: marks.filter((mark) => chosenMarks?.includes(mark) ?? true),
        isStart: start === undefined ? undefined : true,
        isAccepting,
        generatingPairs,
        classes,
      };
    },
  );
  const { edgeLegend = [] } = scene;
  const generatorOf = new Map(edgeLegend.map(({ colour }, position) => [colour, position]));
  const connections = scene.directed
    ? {
        generators: edgeLegend.map(({ label }) => label.text),
        edges: scene.edges.map(({ from, to, colour = -1, label }) => ({
          from,
          to,
          generator: generatorOf.get(colour),
          label: label?.text,
        })),
      }
    : { covers: scene.edges.map(({ from, to }) => [from, to]) };
  const key = nodes.every(({ classCount }) => classCount !== undefined) ? "congruences" : "nodes";
  return stringify({
    title: scene.title,
    link,
    [isAlgebra ? "algebra" : "semigroup"]: semigroup,
    side,
    [key]: nodes,
    ...connections,
    ...(scene.blocks && { classes: classesIn(scene) }),
  });
}
