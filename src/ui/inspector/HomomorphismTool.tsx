import { useEffect, useRef, useState } from "react";
import type { Homomorphism } from "../../document/schema.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { titleOf } from "../../notation/titles.ts";
import { DefinitionEditor } from "../builder/DefinitionEditor.tsx";
import { Button, Fault, TextField } from "../common/controls.tsx";
import { EditButton } from "../common/editing-controls.tsx";
import { Paragraphs } from "../common/Prose.tsx";
import { useJob, useWorkspace } from "../hooks.ts";
import { useCapabilities } from "../results.ts";
import { PairedTables } from "./TableView.tsx";

/** Typing, and the selection that follows from it, are undone as one. */
const EDIT = "homomorphism";

/** The part of the Quotient tool in which a map is given by the images of generators. */
export function HomomorphismTool({
  map,
  inspection: { report, selected },
}: {
  map: Homomorphism;
  inspection: Inspection;
}) {
  const workspace = useWorkspace();
  const can = useCapabilities();
  const [isOpen, setOpen] = useState(map.images.length === 0);
  /** The map as the user last edited it, until its kernel has been selected. */
  const edited = useRef<Homomorphism>(undefined);
  const change = (fields: Partial<Homomorphism>) => {
    edited.current = { ...map, ...fields };
    workspace.edit({ homomorphism: edited.current }, EDIT);
  };
  const answered = useJob("inspection", ({ result }) => result?.request.homomorphism);
  const kernel = report?.kernel?.key;
  const selectKernel = (key: string) => workspace.edit({ selection: [key], step: 0 }, EDIT);
  useEffect(() => {
    if (kernel === undefined || answered !== map || map !== edited.current) return;
    edited.current = undefined;
    selectKernel(kernel);
  });
  const images = new Map(map.images);
  const setImage = (generator: string, image: string) =>
    change({ images: [...new Map(images).set(generator, image)].filter(([, text]) => text !== "") });
  const { generators = [], sentences = [], tables = [], hint, fault } = report ?? {};
  return (
    <>
      <div className="images">
        {generators.map(({ text, usual }) => (
          <TextField
            key={text}
            label={`φ(${text})`}
            value={images.get(text) ?? ""}
            placeholder={usual}
            onChange={(image) => setImage(text, image)}
          />
        ))}
      </div>
      <Fault>{fault}</Fault>
      <Paragraphs className="answer" of={sentences.slice(0, 1)} />
      {sentences.length === 0 && hint && (
        <p className="hint">
          Type the image of each generator under the map φ. {hint} You can change the target below.
        </p>
      )}
      <PairedTables tables={tables} />
      <Paragraphs of={sentences.slice(1)} />
      <details className="target" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>The target: {titleOf(map.target)}</summary>
        {isOpen && (
          <div className="stack">
            <DefinitionEditor depth={1} definition={map.target} onChange={(target) => change({ target })} />
            {can.listElements && (
              <TextField
                label="The generators to map"
                value={map.generators}
                placeholder={generators.map(({ text }) => text).join(", ")}
                onChange={(text) => change({ generators: text })}
              />
            )}
          </div>
        )}
      </details>
      <div className="row wrap">
        {kernel !== undefined && kernel !== selected.value?.key && (
          <Button look="primary" onClick={() => selectKernel(kernel)}>
            Select the kernel
          </Button>
        )}
        <EditButton change={{ homomorphism: undefined }}>Remove the map</EditButton>
      </div>
    </>
  );
}
