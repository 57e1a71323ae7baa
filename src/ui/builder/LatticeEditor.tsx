import { useState } from "react";
import { coversOfPoset, type NamedPoset } from "../../engine/algebras/poset.ts";
import { attempt } from "../../engine/errors.ts";
import { readChains, writeChains } from "../../notation/text/chains.ts";
import { Button, Fault, LateInput, TextField } from "../common/controls.tsx";
import { oneStop } from "../common/one-stop.ts";
import { SceneView } from "../common/SceneView.tsx";
import { useAnswer } from "../hooks.ts";
import { withLineToggled, withoutElement } from "./algebra-edits.ts";
import { type EditorProps, useReading } from "./editing.ts";
import { renaming, unusedName } from "./element-names.ts";
import { Stepper } from "./Stepper.tsx";

const MAX_DRAWN_ELEMENTS = 24;

export default function LatticeEditor({ definition, onChange }: EditorProps<"lattice">) {
  const { value: poset, isStale } = useReading(definition.text, readChains);
  const isDrawn = poset !== undefined && poset.names.length <= MAX_DRAWN_ELEMENTS;
  const { result, fault } = useAnswer("posetPicture", isDrawn ? [definition.text] : undefined);
  // The picture may lag behind the text, so an element is known by its name.
  const [{ chosen, refusal }, setClicked] = useState<{ chosen?: string; refusal?: string }>({});
  const write = (changed: NamedPoset) => {
    setClicked({});
    onChange({ kind: "lattice", text: writeChains(changed) });
  };
  const click = (before: NamedPoset, name: string) => {
    const [lower, upper] = [chosen, name].map((one) => before.names.indexOf(one ?? ""));
    if (lower < 0 || upper < 0 || lower === upper) return setClicked(lower === upper ? {} : { chosen: name });
    const { value: after } = attempt(() => withLineToggled(before, lower, upper));
    if (!after)
      setClicked({ refusal: `${chosen} cannot go below ${name}, because it is already above ${name}.` });
    else if (String(after.relations) !== String(coversOfPoset(before))) write(after);
    else setClicked({ refusal: `${chosen} is already below ${name}, so no line is needed between them.` });
  };
  const resize = (before: NamedPoset, count: number) => {
    const { names } = before;
    write(
      count < names.length
        ? withoutElement(before, count)
        : { ...before, names: [...names, unusedName(names, false)] },
    );
  };
  const rename = (before: NamedPoset, old: string, name: string) =>
    name && write({ ...before, names: before.names.map(renaming(before.names, old, name)) });
  const picture = isDrawn ? result?.value : undefined;
  const place = poset?.names.indexOf(chosen ?? "") ?? -1;
  return (
    <>
      {poset && picture && (
        <div className="stack" inert={isStale || fault !== undefined}>
          <div ref={oneStop} className="scroll poset">
            <SceneView
              scene={picture.scene}
              choice={{
                chosen: picture.names.indexOf(chosen ?? ""),
                describe: (node) => `Element ${picture.names[node]}`,
                choose: (node) => click(poset, picture.names[node]),
              }}
            />
          </div>
          <p className="hint" aria-live="polite">
            {place < 0
              ? "To draw a line or to remove it, click its lower element and then its upper one."
              : `Now click an element to go above ${chosen}. Or rename ${chosen}, or remove it.`}
          </p>
          <Fault>{refusal}</Fault>
          {place < 0 ? (
            <div className="row wrap apart">
              <Button onClick={() => write({ ...poset, relations: [] })}>Clear the lines</Button>
              <Stepper
                noun="elements"
                count={poset.names.length}
                most={MAX_DRAWN_ELEMENTS}
                onChange={(count) => resize(poset, count)}
              />
            </div>
          ) : (
            <div className="row apart">
              <LateInput
                className="short-name"
                aria-label={`Name of ${chosen}`}
                value={poset.names[place]}
                onCommit={(name) => rename(poset, poset.names[place], name.trim())}
              />
              <Button disabled={poset.names.length === 1} onClick={() => write(withoutElement(poset, place))}>
                Remove this element
              </Button>
            </div>
          )}
        </div>
      )}
      <TextField
        label="Chains"
        rows={2}
        value={definition.text}
        isInvalid={isStale}
        hint="Write one chain on each line, as in 0 < a < 1."
        onChange={(text) => onChange({ kind: "lattice", text }, true)}
      />
    </>
  );
}
