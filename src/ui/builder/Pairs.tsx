import { Pencil, X } from "lucide-react";
import { type FormEvent, useState } from "react";
import { messageOf } from "../../engine/errors.ts";
import type { TextPair } from "../../explorer/semigroup/subject.ts";
import type { Definition } from "../../notation/definition.ts";
import { addPair, setPairs } from "../../workspace/selection.ts";
import { Button, Check, Fault, IconButton, NOT_PROSE } from "../common/controls.tsx";
import { PairView } from "../common/ElementView.tsx";
import { oneStop } from "../common/one-stop.ts";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { useField, useJob, useWork, useWorkspace } from "../hooks.ts";
import { useSummary } from "../results.ts";

const MAX_LISTED_PAIRS = 60;
const BLANK: TextPair = ["", ""];

interface Form {
  /** The definition in the editor when this was typed, which may be a draft that has not been built yet. */
  readonly definition: Definition;
  readonly typed: TextPair;
  /** The pair that is being edited. */
  readonly replaced?: TextPair;
  readonly fault?: string;
}

/** An error and an edit end with their semigroup, and an edit with its pair. A new pair's text is kept. */
function currentForm(form: Form, definition: Definition, pairs: readonly TextPair[]): Form {
  const { typed, replaced } = form;
  if (form.definition === definition && (!replaced || pairs.includes(replaced))) return form;
  return { definition, typed: replaced ? BLANK : typed };
}

export function Pairs() {
  const workspace = useWorkspace();
  const [pairs, restricted] = [useField("pairs"), useField("restricted")];
  const hasSelection = useField("selection").length > 0;
  const inspected = useJob("inspection", ({ result }) => result);
  const summary = useSummary();
  const definition = useWork(({ work }) => work.draft ?? work.definition);
  const [form, setForm] = useState<Form>({ definition, typed: BLANK });
  const { typed, replaced, fault } = currentForm(form, definition, pairs);
  const change = (pair: TextPair) => setForm({ definition, typed: pair, replaced });
  const submit = async (event: FormEvent) => {
    event.preventDefault();
    try {
      await workspace.ask("checkPair", definition, typed);
      const { pairs: now, draft, definition: built } = workspace.work;
      if ((draft ?? built) !== definition) return;
      if (replaced && now.includes(replaced)) setPairs(workspace, now.with(now.indexOf(replaced), typed));
      else addPair(workspace, typed);
      setForm({ definition, typed: BLANK });
    } catch (error) {
      setForm((now) =>
        now.typed === typed ? { definition, typed, replaced, fault: messageOf(error) } : now,
      );
    }
  };
  const samples = summary?.generators.map(({ letter, text }) => letter?.text ?? text) ?? [];
  const elementInput = (index: 0 | 1, label: string) => (
    <input
      type="text"
      {...NOT_PROSE}
      aria-label={label}
      placeholder={samples[index]}
      value={typed[index]}
      onChange={({ target: { value } }) => change(index === 0 ? [value, typed[1]] : [typed[0], value])}
    />
  );
  return (
    <section className="stack" aria-labelledby="pairs-heading">
      <h2 id="pairs-heading">
        <Term name="generating pairs">Pairs to relate</Term>
      </h2>
      <ul ref={oneStop} className="pairs" aria-label="Pairs">
        {[...pairs.slice(0, MAX_LISTED_PAIRS).entries()].map(([place, pair]) => {
          const read = inspected?.value.pairs[inspected.request.pairs.indexOf(pair)];
          const reopen = () => setForm({ definition, typed: pair, replaced: pair });
          return (
            <li key={place}>
              <div className="row">
                <span className="grow">
                  {read?.value ? <PairView pair={read.value} /> : <code>{pair.join(" ~ ")}</code>}
                </span>
                <IconButton icon={Pencil} label={`Edit pair ${place + 1}`} onClick={reopen} />
                <IconButton
                  icon={X}
                  label={`Remove pair ${place + 1}`}
                  onClick={() => setPairs(workspace, pairs.toSpliced(place, 1))}
                />
              </div>
              <Fault>{read?.fault}</Fault>
            </li>
          );
        })}
        {pairs.length > MAX_LISTED_PAIRS && (
          <li className="hint">and {pairs.length - MAX_LISTED_PAIRS} more</li>
        )}
      </ul>
      <form
        className="row"
        onSubmit={submit}
        onKeyDown={({ key }) => key === "Escape" && setForm({ definition, typed: BLANK })}
      >
        {elementInput(0, "First element")}
        <Tex>{"\\sim"}</Tex>
        {elementInput(1, "Second element")}
        <Button
          type="submit"
          // The second click of a double click would send the emptied form.
          onClick={(event) => event.detail > 1 && event.preventDefault()}
          aria-label={replaced ? "Change pair" : "Add pair"}
        >
          {replaced ? "Change" : "Add"}
        </Button>
      </form>
      <Fault>{fault}</Fault>
      <p className="hint">
        {summary?.can.listElements
          ? "Type two elements, or click them in the picture. The least congruence that relates your pairs is then selected."
          : "Type two words in the generators. The least congruence that relates your pairs is then selected."}
      </p>
      {pairs.length > 0 && hasSelection && (
        <Button onClick={() => setPairs(workspace, pairs)}>
          Select the congruence that these pairs generate
        </Button>
      )}
      {(pairs.length > 0 || restricted) && (
        <Check
          checked={restricted}
          onChange={(checked) => workspace.edit({ restricted: checked, interval: undefined })}
        >
          {summary?.can.boundIndex
            ? "Show only the congruences that contain these pairs"
            : "Show only the congruences that these pairs generate"}
        </Check>
      )}
    </section>
  );
}
