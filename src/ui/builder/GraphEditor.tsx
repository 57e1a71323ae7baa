import { useState } from "react";
import { isDrawable, MAX_DRAWN_VERTICES } from "../../diagram/layout/digraph-scene.ts";
import { range } from "../../engine/arrays.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { readGraph, writeGraph } from "../../notation/text/graph.ts";
import { TextField } from "../common/controls.tsx";
import { GraphPicture } from "../common/GraphPicture.tsx";
import { type EditorProps, useReading } from "./editing.ts";
import { Stepper } from "./Stepper.tsx";

function withoutEdge(graph: Digraph, edge: number): Digraph {
  let number = 0;
  return graph.map((targets) => targets.filter(() => number++ !== edge));
}

export default function GraphEditor({ definition, onChange }: EditorProps<"graph">) {
  const { value: graph, isStale } = useReading(definition.text, readGraph);
  const [source, setSource] = useState<number>();
  const write = (changed: Digraph) => {
    setSource(undefined);
    onChange({ kind: "graph", text: writeGraph(changed) });
  };
  return (
    <>
      {graph && isDrawable(graph) && (
        <div className="stack" inert={isStale}>
          <GraphPicture
            graph={graph}
            active={source}
            onVertex={(vertex) => {
              if (source === undefined || source === vertex || !graph[source])
                setSource(source === vertex ? undefined : vertex);
              else write(graph.with(source, [...graph[source], vertex]));
            }}
            onEdge={(edge) => write(withoutEdge(graph, edge))}
          />
          <p className="hint">Click two vertices to add an edge, and an edge’s name to remove it.</p>
          <Stepper
            noun="vertices"
            count={graph.length}
            most={MAX_DRAWN_VERTICES}
            onChange={(count) =>
              write(range(count).map((vertex) => graph[vertex]?.filter((target) => target < count) ?? []))
            }
          />
        </div>
      )}
      <TextField
        label="Edges"
        rows={2}
        value={definition.text}
        isInvalid={isStale}
        hint="Write the edges as 1 -> 2, 1 -> 3. The elements of the semigroup are written v1, e1, e1^-1."
        onChange={(text) => onChange({ kind: "graph", text }, true)}
      />
    </>
  );
}
