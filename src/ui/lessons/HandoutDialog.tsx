import { fileStem } from "../../document/title.ts";
import { CopyButton } from "../common/CopyButton.tsx";
import { Button, Check, Fault, Segments } from "../common/controls.tsx";
import { Prose } from "../common/Prose.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { SvgImage } from "../common/SvgImage.tsx";
import { FileText } from "../dialogs/FileText.tsx";
import { useAnswer, useWork } from "../hooks.ts";
import { Blocks } from "./Markdown.tsx";
import { UnbuiltSteps } from "./UnbuiltSteps.tsx";
import "../styles/lessons.css";
import "../styles/handout.css";
import { useState } from "react";
import { createPortal } from "react-dom";
import type { HandoutForm, PrintedHandout } from "../../workers/handout-service.ts";
import { Dialog } from "../common/Dialog.tsx";
import { download } from "../common/download.ts";

const FORMS: readonly (readonly [HandoutForm, string])[] = [
  ["print", "Print"],
  ["article", "LaTeX article"],
  ["slides", "Beamer slides"],
];

const MAX_NAMED_CHARACTERS = 6;

function Paper({ handout: { title, steps } }: { handout: PrintedHandout }) {
  return (
    <article className="handout prose">
      <h3 className="handout-title">
        <Prose>{title}</Prose>
      </h3>
      {[...steps.entries()].map(([place, step]) => (
        <section key={place}>
          <h4>
            {place + 1}. <Prose>{step.title}</Prose>
          </h4>
          <Blocks>{step.words}</Blocks>
          {step.semigroup && (
            <figure>
              {[...step.rows.entries()].map(([line, row]) => (
                <div key={line} className="row">
                  {[...row.entries()].map(([number, { figure, scale }]) => (
                    <SvgImage
                      key={number}
                      svg={figure.text}
                      alt={figure.title}
                      style={{ width: `${scale * figure.width}cm` }}
                    />
                  ))}
                </div>
              ))}
              <figcaption>
                <Prose>{step.semigroup}</Prose>
              </figcaption>
            </figure>
          )}
          {step.solution && <Blocks>{step.solution}</Blocks>}
        </section>
      ))}
    </article>
  );
}

export default function HandoutDialog() {
  const work = useWork((state) => state.work);
  const [form, setForm] = useState<HandoutForm>("print");
  const [hasSolutions, setSolutions] = useState(false);
  const [wantsLualatex, setWantsLualatex] = useState(false);
  const { value: written, fault } = useAnswer("handout", [work, form, hasSolutions]);
  const { printed: paper, lacking = [], lualatex } = written ?? {};
  const engine = wantsLualatex && lualatex ? "lualatex" : "pdflatex";
  const latex = engine === "lualatex" ? lualatex : written?.latex;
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
            label="Form of the handout"
            value={form}
            options={FORMS}
            onChange={setForm}
          />
          <Check checked={hasSolutions} onChange={setSolutions}>
            With solutions
          </Check>
          {lualatex && (
            <Check checked={wantsLualatex} onChange={setWantsLualatex}>
              Write the file for lualatex
            </Check>
          )}
          <Fault>
            {lualatex && !wantsLualatex
              ? `pdflatex cannot print some characters of this lesson, such as ${lacking.slice(0, MAX_NAMED_CHARACTERS).join(", ")}. It would print their code numbers instead. To print them, write the file for lualatex.`
              : undefined}
          </Fault>
          <div className="row">
            <Button look="primary" disabled={!written} onClick={form === "print" ? () => print() : save}>
              {form === "print" ? "Print" : "Download"}
            </Button>
            {form !== "print" && <CopyButton label="Copy" content={latex} />}
          </div>
          <Fault>{fault}</Fault>
          <UnbuiltSteps />
          <p className="hint">
            {form === "print"
              ? "To get a PDF, press Print and choose to save it as one."
              : `This is a single file, with its figures in TikZ. Compile it with ${engine}.`}
          </p>
        </div>
        <div className="preview column" aria-busy={!written}>
          {written ? (
            <Scroll label="Preview">
              {paper && <Paper handout={paper} />}
              {latex && <FileText text={latex} />}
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
