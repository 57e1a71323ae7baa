import { fileStem } from "../../document/title.ts";
import { CopyButton } from "../common/CopyButton.tsx";
import { Button, Check, Fault, Segments } from "../common/controls.tsx";
import { useSvgAddress } from "../common/object-url.ts";
import { Prose } from "../common/Prose.tsx";
import { withPlaces } from "../common/places.ts";
import { Scroll } from "../common/Scroll.tsx";
import { useAnswer, useWork } from "../hooks.ts";
import { Blocks } from "./Markdown.tsx";
import "../styles/lessons.css";
import "../styles/handout.css";
import { useState } from "react";
import { createPortal } from "react-dom";
import type { WrittenHandout, WrittenStep } from "../../explorer/lessons/handout.ts";
import type { HandoutForm } from "../../workers/handout-service.ts";
import { Dialog } from "../common/Dialog.tsx";
import { download } from "../common/download.ts";

const FORMS: readonly (readonly [HandoutForm, string])[] = [
  ["print", "Print"],
  ["article", "LaTeX article"],
  ["slides", "Beamer slides"],
];

const MAX_PREVIEW_CHARACTERS = 20_000;

function Figure({ title, text }: WrittenStep["figures"][number]) {
  const source = useSvgAddress(text);
  return source && <img src={source} alt={title} />;
}

function Paper({ handout: { title, steps } }: { handout: WrittenHandout }) {
  return (
    <article className="handout prose">
      <h3 className="handout-title">
        <Prose>{title}</Prose>
      </h3>
      {withPlaces(steps).map(({ item: step, place }) => (
        <section key={place}>
          <h4>
            {place + 1}. <Prose>{step.title}</Prose>
          </h4>
          <Blocks>{step.words}</Blocks>
          {step.question && (
            <p>
              <strong>Exercise.</strong> <Prose>{step.question}</Prose>
            </p>
          )}
          {step.note && (
            <p>
              <em>{step.note}</em>
            </p>
          )}
          {step.semigroup && (
            <figure>
              <div className="row">
                {withPlaces(step.figures).map(({ item, place: number }) => (
                  <Figure key={number} {...item} />
                ))}
              </div>
              <figcaption>
                <Prose>{step.semigroup}</Prose>
              </figcaption>
            </figure>
          )}
          {step.solution && (
            <div className="worked">
              <strong>Solution.</strong> <Blocks>{step.solution}</Blocks>
            </div>
          )}
        </section>
      ))}
    </article>
  );
}

export default function HandoutDialog() {
  const work = useWork((state) => state.work);
  const [form, setForm] = useState<HandoutForm>("print");
  const [hasSolutions, setSolutions] = useState(false);
  const { value: written, fault } = useAnswer("handout", [work, form, hasSolutions]);
  const [latex, paper] = typeof written === "string" ? [written] : [undefined, written];
  const name = [
    fileStem({ ...work, title: work.title.trim() || "lesson" }),
    form === "slides" && "slides",
    hasSolutions && "solutions",
  ];
  const save = () =>
    latex &&
    download(`${name.filter(Boolean).join("-")}.tex`, new Blob([latex], { type: "application/x-tex" }));
  return (
    <Dialog title="Handout" isWide>
      <div className="export">
        <div className="stack">
          <Segments
            look="switch"
            label="Form"
            value={form}
            options={FORMS}
            onChange={(chosen) => setForm(chosen)}
          />
          <Check checked={hasSolutions} onChange={setSolutions}>
            With solutions
          </Check>
          <div className="row">
            <Button look="primary" disabled={!written} onClick={form === "print" ? () => print() : save}>
              {form === "print" ? "Print" : "Download"}
            </Button>
            {form !== "print" && <CopyButton label="Copy" content={latex} />}
          </div>
          <Fault>{fault}</Fault>
          <p className="hint">
            {form === "print"
              ? "The browser's Print can save a PDF too."
              : "One file for pdflatex, with the figures in TikZ."}
          </p>
        </div>
        <div className="preview column" aria-busy={!written}>
          {written ? (
            <Scroll label="Preview">
              {paper && <Paper handout={paper} />}
              {latex && (
                <pre>
                  {latex.length > MAX_PREVIEW_CHARACTERS
                    ? `${latex.slice(0, MAX_PREVIEW_CHARACTERS)}\n…`
                    : latex}
                </pre>
              )}
            </Scroll>
          ) : (
            !fault && <p className="placeholder">Writing the handout…</p>
          )}
        </div>
      </div>
      {paper &&
        createPortal(
          <div className="printed">
            <Paper handout={paper} />
          </div>,
          document.body,
        )}
    </Dialog>
  );
}
