import { presentationLabel } from "../../diagram/labels/presentation-label.ts";
import { hasFreeN } from "../../notation/free-n.ts";
import { readPresentation } from "../../notation/text/presentation.ts";
import { TextField } from "../common/controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { type EditorProps, useReading } from "./editing.ts";

export default function PresentationEditor({ definition, onChange }: EditorProps<"presentation">) {
  const { value: presentation, isStale } = useReading(definition.text, (text) =>
    hasFreeN(definition) ? undefined : readPresentation(text),
  );
  const label = presentation && presentationLabel(presentation);
  return (
    <>
      <TextField
        label="Relations"
        rows={3}
        value={definition.text}
        isInvalid={isStale}
        hint="Write them as on paper: a^2 = a, bab = b. Use 1 in a relation to get a monoid, or a^-1 to get a group. For a free semigroup, write <a, b | >."
        onChange={(text) => onChange({ kind: "presentation", text }, true)}
      />
      {label && (
        <p className="display row wrap" inert={isStale}>
          <Tex>{label}</Tex>
        </p>
      )}
    </>
  );
}
