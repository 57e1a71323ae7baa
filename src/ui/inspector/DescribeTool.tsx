import { Pencil } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../engine/errors.ts";
import { scopeOf } from "../../explorer/dependencies.ts";
import type { NamedDescription } from "../../explorer/descriptions/descriptions.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { generatedBy } from "../../explorer/teaching/answers.ts";
import { select, setPairs } from "../../workspace/selection.ts";
import { Button, Fault, IconButton, TextField } from "../common/controls.tsx";
import { PairView } from "../common/ElementView.tsx";
import { Paragraph } from "../common/Prose.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useHasBuilder, useStructure } from "../frame/room.ts";
import { useWorkspace } from "../hooks.ts";
import { setUnfolded } from "../page/preferences.ts";
import { useExplanation, useNameKey } from "../results.ts";
import { DescriptionPicture } from "./DescriptionPicture.tsx";
import { Landmarks } from "./Landmarks.tsx";

const MAX_PAIRS_SHOWN = 12;

function Description({ description, congruence }: { description: NamedDescription; congruence?: string }) {
  const workspace = useWorkspace();
  const { name, fields, absence, remark, picture } = description;
  const [isEditing, setEditing] = useState(false);
  // Typed text is dropped when another congruence is selected.
  const [typed, setTyped] = useState<{ over?: string; texts: readonly string[]; fault?: string }>();
  const { texts, fault } =
    typed && typed.over === congruence ? typed : { texts: fields.map(({ text }) => text), fault: undefined };
  const choose = async (chosen: readonly string[]) => {
    setTyped({ over: congruence, texts: chosen });
    try {
      select(workspace, await workspace.ask("chooseDescribed", scopeOf(workspace.work), name, chosen));
      setTyped(undefined);
    } catch (error) {
      setTyped({ over: congruence, texts: chosen, fault: messageOf(error) });
    }
  };
  return (
    <section className="stack description" aria-label={name}>
      <div className="row apart">
        <h3>
          <Term name={name} />
        </h3>
        <IconButton
          icon={Pencil}
          label={`Edit the ${name}`}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        />
      </div>
      {absence ? (
        <p className="hint">{absence}</p>
      ) : (
        <p className="display row wrap">
          {fields.map(({ symbol, label }) => (
            <Tex key={symbol}>
              {{
                tex: `${symbol}=${label.tex}`,
                text: `${symbol.replace(/\\mathcal|[\\{}]/g, "")} = ${label.text}`,
              }}
            </Tex>
          ))}
        </p>
      )}
      {remark && <p>{remark}</p>}
      {isEditing && (
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            void choose(texts);
          }}
        >
          {[...fields.entries()].map(([place, { title }]) => (
            <TextField
              key={title}
              label={title}
              value={texts[place]}
              onChange={(text) => setTyped({ over: congruence, texts: texts.with(place, text) })}
            />
          ))}
          <div className="row wrap apart">
            <Button type="submit">Select this congruence</Button>
            <span className="hint">Put commas between items, and | between blocks.</span>
          </div>
        </form>
      )}
      <Fault>{fault}</Fault>
      {picture && <DescriptionPicture picture={picture} texts={texts} onChange={choose} />}
    </section>
  );
}

function GeneratingPairs({ pairs, isFromPairs }: NonNullable<Inspection["selected"]["value"]>) {
  const workspace = useWorkspace();
  const hasBuilder = useHasBuilder();
  if (pairs.length === 0) return <Paragraph className="answer">{generatedBy(0)}</Paragraph>;
  const texts = pairs.map(([a, b]) => [a.text, b.text] as const);
  return (
    <section className="stack answer" aria-label="Generating pairs">
      <Paragraph>{generatedBy(pairs.length)}</Paragraph>
      <p className="display row wrap">
        {[...pairs.slice(0, MAX_PAIRS_SHOWN).entries()].map(([place, item]) => (
          <PairView key={place} pair={item} />
        ))}
        {pairs.length > MAX_PAIRS_SHOWN && (
          <span className="hint">and {pairs.length - MAX_PAIRS_SHOWN} more</span>
        )}
        {!isFromPairs && hasBuilder && (
          <Button look="link" onClick={() => setPairs(workspace, texts)}>
            Use as my pairs
          </Button>
        )}
      </p>
    </section>
  );
}

export function DescribeTool({ inspection }: { inspection: Inspection }) {
  const { selected, descriptions = [] } = inspection;
  const key = selected.value?.key;
  const [explanation, nameKey] = [useExplanation(key), useNameKey()];
  const { isShown, canFold } = useStructure();
  const [showsAbsent, setShowsAbsent] = useState(false);
  const shown = descriptions.filter(({ absence }) => showsAbsent || !absence);
  const absent = descriptions.filter((description) => !shown.includes(description));
  return (
    <>
      {explanation && <Paragraph isReadWhole>{explanation}</Paragraph>}
      {selected.value && <GeneratingPairs {...selected.value} />}
      {nameKey && <p className="hint">{nameKey}</p>}
      {canFold && (
        <Button look="link" aria-expanded={isShown} onClick={() => setUnfolded("structure", !isShown)}>
          {isShown ? "Hide the structure theory" : "Show the structure theory…"}
        </Button>
      )}
      {isShown && (
        <>
          {shown.map((description) => (
            <Description key={description.name} description={description} congruence={key} />
          ))}
          <Landmarks inspection={inspection} />
          {absent.length > 0 && (
            <Button look="link" onClick={() => setShowsAbsent(true)}>
              Other ways to describe a congruence…
            </Button>
          )}
        </>
      )}
    </>
  );
}
