import { sceneBounds } from "../../diagram/geometry.ts";
import { sayList } from "../../diagram/sentence.ts";
import type { AutomatonView as View } from "../../explorer/classes/automaton.ts";
import { pick } from "../../workspace/selection.ts";
import { Paragraph } from "../common/Prose.tsx";
import { SceneView } from "../common/SceneView.tsx";
import { useWorkspace } from "../hooks.ts";

export function AutomatonView({ view: { parts, sentences, remarks } }: { view: View }) {
  const workspace = useWorkspace();
  const ask = (text: string) => {
    if (workspace.work.tool !== "why") workspace.edit({ tool: "why", question: ["", ""] });
    pick(workspace, { text, element: { kind: "name", name: text } });
    workspace.setScreen({ picked: [] });
  };
  return (
    <>
      {sentences.length > 0 && <Paragraph className="states centred">{sayList(sentences, " ")}</Paragraph>}
      <div className="automata row wrap">
        {parts.map(({ scene, questions }) => {
          // Side by side, they grow and shrink together.
          const { width } = sceneBounds(scene);
          return (
            <div key={scene.title} style={{ flex: `${width} 1 ${0.9 * width}px`, maxWidth: 1.8 * width }}>
              <SceneView
                scene={scene}
                choice={
                  questions && {
                    describe: (node) => `Ask about ${questions[node]}`,
                    choose: (node) => ask(questions[node]),
                  }
                }
              />
              {parts.length > 1 && <p className="hint centred">{scene.title}</p>}
            </div>
          );
        })}
      </div>
      {remarks.length > 0 && <Paragraph className="hint centred">{sayList(remarks, " ")}</Paragraph>}
    </>
  );
}
