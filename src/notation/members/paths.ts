import type { PathPair } from "../../engine/elements/element.ts";
import { counted, InputError } from "../../engine/errors.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import {
  edgesOf,
  type GraphElement,
  graphGenerators,
  multiplyPaths,
} from "../../engine/semigroups/graph-inverse.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { withoutScripts } from "../text/latex-names.ts";
import { shown } from "../text/tokens.ts";

const FACTOR = /[\s*·]*(?:([evE])_?(\d+)(\^?-1)?|[0z])[\s*·]*/y;

/** A product such as `e1*e2^-1`, as a word in the letters of the graph's presentation. */
export function readPathWord(graph: Digraph, source: string): Word {
  const text = withoutScripts(source).replace(/[{}]/g, "");
  const edgeCount = edgesOf(graph).length;
  const word: number[] = [];
  for (let position = 0; position === 0 || position < text.length; position = FACTOR.lastIndex) {
    FACTOR.lastIndex = position;
    const match = FACTOR.exec(text);
    if (!match) {
      throw new InputError(
        `Expected a vertex such as v1, an edge such as e1, an inverse such as e1^-1, or 0, found ${shown(text.slice(position))}.`,
      );
    }
    const [, letter, digits, inverse] = match;
    const index = Number(digits) - 1;
    const [count, noun, nouns] =
      letter === "v" ? [graph.length, "vertex", "vertices"] : [edgeCount, "edge", "edges"];
    if (index < 0 || index >= count) {
      throw new InputError(
        `There is no ${noun} ${shown(digits)}: the graph has ${counted(count, noun, nouns)}.`,
      );
    }
    if (!letter) word.push(2 * edgeCount + graph.length);
    else if (letter === "v") word.push(edgeCount + index);
    else word.push((letter === "E") === Boolean(inverse) ? index : edgeCount + graph.length + index);
  }
  return word;
}

export function readPath(graph: Digraph, text: string): GraphElement {
  const generators: GraphElement[] = [...graphGenerators(graph), { kind: "zero" }];
  return readPathWord(graph, text)
    .map((letter) => generators[letter])
    .reduce((product, factor) => multiplyPaths(graph, product, factor));
}

export function writePath({ forward, backward, vertex }: PathPair): string {
  const factors = [
    ...forward.map((edge) => `e${edge + 1}`),
    ...backward.toReversed().map((edge) => `e${edge + 1}^-1`),
  ];
  return factors.join("*") || `v${vertex + 1}`;
}
