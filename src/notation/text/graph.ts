import { InputError } from "../../engine/errors.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { MAX_GENERATORS, MAX_VERTICES } from "./limits.ts";
import { callArguments, items, listEntries, type Piece, point, readPieces } from "./pieces.ts";
import { checkAtMost, expected, fail, split } from "./tokens.ts";

/** Arrows such as `1 -> 2 -> 3, 4`, where the vertices run up to the greatest named, or lists of out-neighbours. */
export function readGraph(text: string): Digraph {
  const pieces = readPieces(text);
  const content = split(items(pieces), ";").flat();
  if (content.length === 0) throw new InputError("Expected a graph such as 1 -> 2, 1 -> 3, found none.");
  const [list, extra] = callArguments(content, "Digraph") ?? content;
  if (list?.text !== "[") return readArrows(pieces);
  if (extra)
    expected(extra, "a single list that gives the ends of the edges from each vertex, such as [[2,3],[],[]]");
  return readNeighbours(list);
}

function readNeighbours(list: Piece): Digraph {
  const lists = listEntries(list);
  checkAtMost(list, lists.length, "a graph has", MAX_VERTICES, "vertices");
  let edges = 0;
  return lists.map((neighbours) => {
    const targets = listEntries(neighbours);
    edges += targets.length;
    checkAtMost(neighbours, edges, "a graph has", MAX_GENERATORS, "edges");
    return targets.map((target) => point(target, lists.length, "a vertex"));
  });
}

function readArrows(pieces: readonly Piece[]): Digraph {
  const graph: number[][] = [];
  const vertexAt = (piece: Piece) => {
    const vertex = point(piece, MAX_VERTICES, "a vertex");
    while (graph.length <= vertex) graph.push([]);
    return vertex;
  };
  let edges = 0;
  for (const chain of split(pieces, ",", ";", "\n")) {
    let previous = vertexAt(chain[0]);
    for (let index = 1; index < chain.length; index += 2) {
      const arrow = chain[index];
      if (arrow.text !== "->" && arrow.text !== "<-") expected(arrow, '"->" or a comma');
      const next = vertexAt(chain[index + 1] ?? fail(arrow, "expected a vertex after the arrow"));
      if (arrow.text === "->") graph[previous].push(next);
      else graph[next].push(previous);
      checkAtMost(arrow, ++edges, "a graph has", MAX_GENERATORS, "edges");
      previous = next;
    }
  }
  return graph;
}

/** A line for the edges out of each vertex, and one for each vertex that meets no edge. */
export function writeGraph(graph: Digraph): string {
  const targets = new Set(graph.flat());
  const lines = graph.flatMap((neighbours, source) => {
    if (neighbours.length === 0) return targets.has(source) ? [] : [String(source + 1)];
    return [neighbours.map((target) => `${source + 1} -> ${target + 1}`).join(", ")];
  });
  return lines.join("\n") || "[]";
}
