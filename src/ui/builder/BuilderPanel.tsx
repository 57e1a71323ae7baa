import { useMemo } from "react";
import { elementPicture } from "../../diagram/picture.ts";
import type { Element } from "../../engine/elements/element.ts";
import { counted, messageOf } from "../../engine/errors.ts";
import { type Definition, definesAlgebra } from "../../notation/definition.ts";
import { titleOf } from "../../notation/titles.ts";
import { editedIn, leaveQuotient, redefine } from "../../workspace/documents.ts";
import { earlierVersions } from "../../workspace/variations.ts";
import { Button, TextField } from "../common/controls.tsx";
import { ElementButton } from "../common/ElementView.tsx";
import { EditButton } from "../common/editing-controls.tsx";
import { useLasting } from "../common/lasting.ts";
import { oneStop } from "../common/one-stop.ts";
import { SmallName } from "../common/SmallName.tsx";
import { Tex } from "../common/Tex.tsx";
import { useStructure } from "../frame/room.ts";
import { useField, useJob, useScreen, useWork, useWorkspace } from "../hooks.ts";
import { useSummary } from "../results.ts";
import { DefinitionEditor } from "./DefinitionEditor.tsx";
import { DefinitionFault } from "./DefinitionFault.tsx";
import { capitalised } from "./editing.ts";
import { Pairs } from "./Pairs.tsx";

/** An edit that makes another semigroup puts away the names that were given, and this leads back to them. */
function EarlierVersions() {
  const workspace = useWorkspace();
  const [definition, filing] = [useField("definition"), useWork((state) => state.filing)];
  const versions = useMemo(
    () => earlierVersions({ work: { ...workspace.work, definition }, filing }),
    [workspace, definition, filing],
  );
  if (versions.length === 0) return null;
  return (
    <details>
      <summary>Earlier versions with your names or positions</summary>
      <ul className="stack">
        {[...versions.entries()].map(([place, { work, size }]) => (
          <li key={place}>
            <EditButton change={{ draft: work.definition, pairs: work.pairs }}>
              {[titleOf(work.definition), size, work.names.length > 0 && counted(work.names.length, "name")]
                .filter(Boolean)
                .join(", ")}
            </EditButton>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** The elements stay the same, so the document keeps its pairs and names. */
function EditTables({ definition }: { definition: Definition }) {
  const workspace = useWorkspace();
  const edit = async () => {
    workspace.setScreen({ isEditorUnfolded: true });
    const draft = await workspace.ask("byTables", definition);
    if (workspace.work.definition === definition) workspace.edit({ draft, series: undefined });
  };
  return (
    <Button
      look="link"
      onClick={() =>
        edit().catch((error) => workspace.showError("The tables cannot be written", messageOf(error)))
      }
    >
      Change or switch off its operations
    </Button>
  );
}

/** How to read the picture of a generator, and how two are multiplied. */
const pictureHint = ({ kind }: Element) =>
  kind === "bipartition"
    ? "Every element is a product of these diagrams. To multiply two, put the first on top of the second and follow the lines."
    : `Every element is a product of these maps. A line leads from a point down to its image.${kind === "permutation" ? "" : " The rank of a map is the number of values that it takes."}`;

function Facts() {
  const summary = useSummary();
  const hasDraft = useField("draft") !== undefined;
  const isSlow = useLasting(hasDraft);
  const hasFailed = useJob("draft", ({ phase }) => phase === "failed");
  const isUnbuilt = useJob("summary", ({ phase }) => phase === "failed");
  const [{ kind }, structure] = [useField("definition"), useStructure()];
  const summarised = useJob("summary", ({ result }) => result?.request.definition);
  // They stand under the editor, so they would be read as facts about what it now holds.
  if (!summary || isSlow || isUnbuilt || (hasDraft && hasFailed)) return null;
  const { symbol, size, nature, note, generators, generatorCount } = summary;
  const drawn = generators.find(({ element }) => elementPicture(element));
  const hasLetters = kind !== "generators" && generators.some(({ letter }) => letter);
  return (
    <div className="facts stack">
      <p>
        <span className="symbol">
          <Tex>{symbol}</Tex>
        </span>
        <strong>{size}</strong>
        {structure.isShown && <span className="nature">{nature}</span>}
      </p>
      {summarised && summary.can.findInCatalogue && structure.isShown && <SmallName semigroup={summarised} />}
      {summarised && kind !== "algebra" && summary.classViews?.some(([view]) => view === "table") && (
        <EditTables definition={summarised} />
      )}
      {note && <p className="hint">{note}</p>}
      {hasLetters && (
        <ul ref={oneStop} className="generators row wrap" aria-label="Letters for the generators">
          {[...generators.entries()].map(([place, item]) => (
            <li key={place} className="formula">
              {item.letter && <Tex>{`${item.letter.tex}\\,{=}`}</Tex>}
              <ElementButton member={item} />
            </li>
          ))}
          {generatorCount > generators.length && (
            <li className="hint">and {generatorCount - generators.length} more</li>
          )}
        </ul>
      )}
      {hasLetters && drawn && <p className="hint">{pictureHint(drawn.element)}</p>}
    </div>
  );
}

export function BuilderPanel() {
  const workspace = useWorkspace();
  const isFolded = !useScreen((screen) => screen.isEditorUnfolded);
  const [definition, series, edited] = [
    useField("definition"),
    useField("series"),
    useWork(({ work }) => editedIn(work)),
  ];
  const [noun, letter, relation] = definesAlgebra(edited)
    ? ["algebra", "A", { tex: "\\theta", text: "θ" }]
    : ["semigroup", "S", { tex: "\\rho", text: "ρ" }];
  const script = series?.template.kind === "script" && series.template;
  return (
    <div className="panel builder column scroll" data-folded={isFolded || undefined}>
      <section className="stack" aria-labelledby="semigroup-heading">
        <div className="row apart">
          <h2 id="semigroup-heading">{capitalised(noun)}</h2>
          <span className="unfold">
            <Button
              aria-expanded={!isFolded}
              onClick={() => workspace.setScreen({ isEditorUnfolded: isFolded })}
            >
              Edit the {noun} and its pairs
            </Button>
          </span>
        </div>
        {!series && definition.kind === "quotient" && (
          <Button onClick={() => leaveQuotient(workspace, definition)}>
            Back from <Tex>{{ tex: `${letter}/${relation.tex}`, text: `${letter}/${relation.text}` }}</Tex> to{" "}
            <Tex>{{ tex: letter, text: letter }}</Tex>
          </Button>
        )}
        <div className="editor">
          {script ? (
            <TextField
              label="GAP script"
              rows={4}
              value={script.text}
              hint="The script is run once for each value of n."
              onChange={(text) =>
                workspace.edit({ series: { ...series, template: { ...script, text } } }, "definition")
              }
            />
          ) : (
            <DefinitionEditor
              definition={edited}
              onChange={(changed, isTyping) => redefine(workspace, changed, isTyping)}
            />
          )}
        </div>
        {/* A table shows its fault under its own cells. */}
        {edited.kind !== "table" && <DefinitionFault />}
        <Facts />
        <EarlierVersions />
      </section>
      {!series && <Pairs />}
    </div>
  );
}
