import { X } from "lucide-react";
import { degreeOf } from "../../engine/elements/concrete.ts";
import type { ConcreteElement } from "../../engine/elements/element.ts";
import { alphabet } from "../../engine/families/abstract.ts";
import { CATEGORIES } from "../../engine/semigroups/recipe.ts";
import { ELEMENT_FORMS } from "../../notation/text/element-forms.ts";
import { readElements, writeElements } from "../../notation/text/elements.ts";
import { writeMaps } from "../../notation/text/unary.ts";
import { Button, IconButton, Select, TextField } from "../common/controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { ElementEditor } from "./ElementEditor.tsx";
import { type EditorProps, useReading } from "./editing.ts";
import { ELEMENT_EDITING, identityLike, withDegree } from "./element-edits.ts";
import { Stepper } from "./Stepper.tsx";

const MAX_DRAWN_GENERATORS = 10;
const MAX_DRAWN_DEGREE = 9;
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/** One list of lists of points, which is how GAP prints partial permutations that are single chains. */
const COULD_BE_CHAINS = /^\[(?:\[[1-9]\d*(?:,[1-9]\d*)+\],?){1,100}\]$/;

export default function GeneratorsEditor({ definition, onChange }: EditorProps<"generators">) {
  const { elements, closure, prime, text } = definition;
  const { value: read = [], isStale } = useReading(text, () => readElements(elements, text, prime));
  const degree = Math.max(1, ...read.map(degreeOf));
  const isDrawn = read.length > 0 && read.length <= MAX_DRAWN_GENERATORS && degree <= MAX_DRAWN_DEGREE;
  const generators = isDrawn ? read.map((generator) => withDegree(generator, degree)) : [];
  const write = (changed: readonly ConcreteElement[]) =>
    onChange({ ...definition, text: writeElements(changed) });
  const { start, clickingHint, typingHint, offersInverses } = ELEMENT_EDITING[elements];
  const closures = CATEGORIES.filter(
    (name) => name === closure || !name.startsWith("inverse") || offersInverses,
  );
  const letters = alphabet(generators.length);
  const maps = generators.flatMap((generator, k) =>
    generator.kind === "transformation" ? { name: letters[k], table: generator.images } : [],
  );
  return (
    <>
      <div className="row fields">
        <Select
          label="They generate"
          value={closure}
          options={closures.map((name) => [name, `${/^i/.test(name) ? "an" : "a"} ${name}`])}
          onChange={(chosen) => onChange({ ...definition, closure: chosen })}
        />
        {start.prime !== undefined && (
          <Select
            label="Field order"
            value={String(prime)}
            options={[...new Set([...PRIMES, prime])].map((order) => [String(order), String(order)])}
            onChange={(order) => onChange({ ...definition, prime: Number(order) })}
          />
        )}
      </div>
      {isDrawn && (
        <div className="stack" inert={isStale}>
          <div className="cards row wrap">
            {[...generators.entries()].map(([place, item]) => (
              <div key={place} className="card">
                <div className="row apart">
                  <Tex>{letters[place]}</Tex>
                  <IconButton
                    icon={X}
                    label={`Remove generator ${letters[place]}`}
                    disabled={generators.length === 1}
                    onClick={() => write(generators.toSpliced(place, 1))}
                  />
                </div>
                <ElementEditor
                  element={item}
                  name={`Generator ${letters[place]}`}
                  onChange={(changed) => write(generators.with(place, changed))}
                />
              </div>
            ))}
          </div>
          <p className="hint">{clickingHint}</p>
          <div className="row apart">
            <Button onClick={() => write([...generators, identityLike(generators[0])])}>Add generator</Button>
            <Stepper
              noun={ELEMENT_FORMS[elements].shape === "rows" ? "rows" : "points"}
              count={degree}
              most={MAX_DRAWN_DEGREE}
              onChange={(count) => write(generators.map((generator) => withDegree(generator, count)))}
            />
          </div>
        </div>
      )}
      <TextField
        label="Generators"
        rows={2}
        value={text}
        hint={typingHint}
        isInvalid={isStale}
        onChange={(typed) => onChange({ ...definition, text: typed }, true)}
      />
      {elements === "transformation" && isDrawn && !isStale && (
        <Button look="link" onClick={() => onChange({ kind: "unary", text: writeMaps(maps) })}>
          Study these maps as a unary algebra
        </Button>
      )}
      {elements === "partial permutation" && !isStale && COULD_BE_CHAINS.test(text.replace(/\s/g, "")) && (
        <>
          <p className="hint">
            These are read as lists of images. In GAP’s output, [1,2,3] is the chain 1 → 2 → 3.
          </p>
          <Button
            onClick={() => write(readElements(elements, `${text},<empty partial perm>`, prime).slice(0, -1))}
          >
            Read them as chains
          </Button>
        </>
      )}
    </>
  );
}
