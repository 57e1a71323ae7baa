import { compareLists, range } from "../../engine/arrays.ts";
import { counted } from "../../engine/errors.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { allocate, checkLength } from "../budget.ts";
import { expecting, GapObject, type Value } from "./value.ts";

/** A digraph that may compute a vertex's edges only when asked. */
export class DigraphValue extends GapObject {
  readonly noun = "a digraph";
  private storedCells = 0;

  constructor(
    readonly vertexCount: number,
    readonly neighbours: (vertex: number) => readonly number[],
  ) {
    super();
  }

  static of(graph: Digraph): DigraphValue {
    const digraph = new DigraphValue(graph.length, (vertex) => graph[vertex]);
    digraph.storedCells = digraph.edgeCount() + 8 * graph.length;
    return digraph;
  }

  edgeCount(): number {
    let count = 0;
    for (let vertex = 0; vertex < this.vertexCount; vertex++) count += this.neighbours(vertex).length;
    return count;
  }

  /** All the edges at once. */
  lists(): Digraph {
    let count = 0;
    return range(this.vertexCount).map((vertex) => {
      const targets = this.neighbours(vertex);
      count += targets.length + 1;
      checkLength(count);
      allocate(targets.length + 8);
      return targets;
    });
  }

  view(): string {
    return `<digraph with ${counted(this.vertexCount, "vertex")}, ${counted(this.edgeCount(), "edge")}>`;
  }

  override compare(other: DigraphValue): number {
    let order = this.vertexCount - other.vertexCount;
    for (let vertex = 0; vertex < this.vertexCount && order === 0; vertex++) {
      const [first, second] = [this, other].map((digraph) =>
        digraph.neighbours(vertex).toSorted((x, y) => x - y),
      );
      order = compareLists(first, second);
    }
    return order;
  }

  override cells(): number {
    return this.storedCells;
  }
}

export const asDigraph = expecting(DigraphValue, "a digraph");

export const listsOf = (value: Value): Digraph => asDigraph(value).lists();
