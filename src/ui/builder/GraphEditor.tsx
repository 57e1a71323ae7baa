import { useState } from "react";
import { digraphScene, isDrawable, MAX_DRAWN_VERTICES } from "../../diagram/layout/digraph-scene.ts";
import { range } from "../../engine/arrays.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { readGraph, writeGraph } from "../../notation/text/graph.ts";
import { TextField } from "../common/controls.tsx";
import { oneStop } from "../common/one-stop.ts";
import { SceneView } from "../common/SceneView.tsx";
import { type EditorProps, useReading } from "./editing.ts";
import { Stepper } from "./Stepper.tsx";

function withoutEdge(graph: Digraph, edge: number): Digraph {
  let number = 0;
  return graph.map((targets) => targets.filter(() => number++ !== edge));
}

export default function GraphEditor({ definition, onChange }: EditorProps<"graph">) {
  const { value: graph, isStale } = useReading(definition.text, readGraph);
  const [source, setSource] = useState(-1);
  const write = (changed: Digraph) => {
    setSource(-1);
    onChange({ kind: "graph", text: writeGraph(changed) });
  };
  const choose = (vertex: number) =>
    graph?.[source] && source !== vertex
      ? write(graph.with(source, [...graph[source], vertex]))
      : setSource(source === vertex ? -1 : vertex);
  return (
    <>
      {graph && isDrawable(graph) && (
        <div className="stack" inert={isStale}>
          <div ref={oneStop}>
            <SceneView
              scene={digraphScene(graph)}
              choice={{ chosen: source, describe: (vertex) => `Vertex ${vertex + 1}`, choose }}
              onRemoveEdge={(edge) => write(withoutEdge(graph, edge))}
            />
          </div>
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
