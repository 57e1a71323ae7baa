import { Pencil } from "lucide-react";
import { type ComponentType, useState } from "react";
import { textLabel } from "../../diagram/labels/text-label.ts";
import { userLabel } from "../../diagram/labels/user-label.ts";
import { MAX_CHOSEN } from "../../document/limits.ts";
import type { Work } from "../../document/schema.ts";
import { counted, grouped } from "../../engine/errors.ts";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { Button, Fault, IconButton, Segments, TextField } from "../common/controls.tsx";
import { isTerm } from "../common/glossary.ts";
import { Scroll } from "../common/Scroll.tsx";
import { Term } from "../common/Term.tsx";
import { Tex } from "../common/Tex.tsx";
import { Maximise } from "../frame/Maximise.tsx";
import { ToolSplitter } from "../frame/Panels.tsx";
import { useIsToolShown, useStructure } from "../frame/room.ts";
import { useField, useJob, useWorkspace } from "../hooks.ts";
import { useCapabilities, useIsStale, useNames } from "../results.ts";
import { Classes } from "./Classes.tsx";
import { CompareTool } from "./CompareTool.tsx";
import { DescribeTool } from "./DescribeTool.tsx";
import { QuotientTool } from "./QuotientTool.tsx";
import { TestTool } from "./TestTool.tsx";
import { WatchTool } from "./WatchTool.tsx";
import { WhyTool } from "./WhyTool.tsx";

interface Tool {
  readonly title: string;
  /** The sentence that it opens with. */
  readonly purpose: string;
  readonly View: ComponentType<{ inspection: Inspection }>;
  readonly needsElements?: boolean;
}

const TOOLS: Record<Work["tool"], Tool> = {
  describe: {
    title: "Describe",
    purpose: "Click a congruence in the diagram to read about it.",
    View: DescribeTool,
  },
  why: {
    title: "Why?",
    purpose: "Find out whether the selected congruence relates two elements, and why.",
    View: WhyTool,
  },
  watch: {
    title: "Watch",
    purpose: "Watch the selected congruence grow from its pairs, one merge of classes at a time.",
    View: WatchTool,
    needsElements: true,
  },
  test: {
    title: "Test",
    purpose: "Test whether a partition of your own is a congruence.",
    View: TestTool,
    needsElements: true,
  },
  compare: {
    title: "Compare",
    purpose: "Compare two or more congruences, and find their meet and join.",
    View: CompareTool,
  },
  quotient: {
    title: "Quotient",
    purpose: "See what the semigroup S becomes when each class of the selected congruence ρ is one element.",
    View: QuotientTool,
  },
};

function NameField({ congruence }: { congruence: string }) {
  const workspace = useWorkspace();
  const [names, side] = [useField("names"), useField("side")];
  const own = names.find((name) => name.side === side && name.key === congruence);
  const latex = own?.latex ?? "";
  const isLiteral = /[\\{}]/.test(latex) && userLabel(latex).tex === textLabel(latex).tex;
  const others = names.filter((name) => name !== own);
  const rename = (latex: string) =>
    workspace.edit(
      { names: latex ? [...others, { side, key: congruence, latex }].slice(-MAX_CHOSEN) : others },
      "name",
    );
  return (
    <TextField
      label="Name, in LaTeX"
      placeholder="\rho_I"
      value={latex}
      onChange={rename}
      takesFocus
      isInvalid={isLiteral}
      hint={
        isLiteral && "This LaTeX is incomplete or has an unknown command, so it is shown as you typed it."
      }
    />
  );
}

/** Test and Watch colour the elements by a partition of their own, in every view but the action and the automaton. */
function ownPartition({ watched, verdict, classes }: Inspection) {
  if (classes.value?.kind === "action" || classes.value?.kind === "automaton") return undefined;
  if (verdict?.value) return { title: "Your partition", classCount: verdict.value.classCount };
  if (!watched?.value || watched.value.stepCount === 0) return undefined;
  const { step, stepCount, classCount } = watched.value;
  return { title: `After ${grouped(step)} of ${counted(stepCount, "merge")}`, classCount };
}

function Heading({ inspection }: { inspection: Inspection }) {
  const selected = inspection.selected.value;
  const name = useNames()(selected?.key);
  const [isNaming, setNaming] = useState(false);
  const own = ownPartition(inspection);
  const structure = useStructure();
  const { value: view } = inspection.classes;
  if (view?.kind === "automaton" && !view.isOfSelection) return <h2>The automaton</h2>;
  if (own) {
    return (
      <>
        <h2>{inspection.watched ? "The classes so far" : "The partition being tested"}</h2>
        <p className="row" data-testid="pictured">
          <strong>{own.title}</strong> · {counted(own.classCount, "class")}
        </p>
      </>
    );
  }
  return (
    <>
      <h2>
        Selected <Term name="congruence" />
      </h2>
      {selected && (
        <div className="row">
          <p className="grow" data-testid="selected">
            {name && (
              <span className="symbol">
                <Tex>{name}</Tex>
              </span>
            )}
            <strong>{counted(selected.classCount, "class")}</strong>
            {structure.isVolunteered &&
              selected.facts.filter(isTerm).map((fact) => (
                <span key={fact}>
                  {" · "}
                  <Term name={fact} />
                </span>
              ))}
          </p>
          <IconButton
            icon={Pencil}
            label="Name this congruence"
            aria-expanded={isNaming}
            onClick={() => setNaming(!isNaming)}
          />
        </div>
      )}
      {selected && isNaming && <NameField congruence={selected.key} />}
    </>
  );
}

export function InspectorPanel() {
  const workspace = useWorkspace();
  const { result: last, fault, phase } = useJob("inspection");
  const isUnfinished = phase === "stopped" || phase === "failed";
  const isUnbuilt = useJob("summary", (summary) => summary.phase === "stopped" || summary.phase === "failed");
  const result = isUnfinished || isUnbuilt ? undefined : last;
  const tool = useField("tool");
  const isToolShown = useIsToolShown();
  const choose = (chosen: Work["tool"]) => {
    // Only Compare speaks of several congruences, so another tool keeps the last of them.
    const { selection } = workspace.work;
    const kept = selection.length > 1 && chosen !== "compare" ? selection.slice(-1) : selection;
    workspace.edit({ tool: chosen, selection: kept });
    workspace.setScreen({ showsDescription: chosen === "describe" && workspace.screen.mode !== "explore" });
  };
  const isListed = useCapabilities().listElements;
  const isStale = useIsStale(result?.request);
  const offered = Object.entries(TOOLS).filter(
    ([name, { needsElements }]) => isListed || !needsElements || name === tool,
  );
  const { View, purpose } = TOOLS[result?.request.tool ?? tool];
  return (
    <section
      className="panel inspector"
      aria-label="Selected congruence"
      data-tool={tool}
      data-stale={isStale || undefined}
    >
      <Fault>{fault}</Fault>
      {result ? (
        <>
          <div className="pane classes-pane">
            <div className="stack inspector-head">
              <Heading inspection={result.value} />
            </div>
            <Classes inspection={result.value} />
            <Maximise pane="classes" />
          </div>
          <ToolSplitter />
          <div className="pane tools" data-closed={!isToolShown || undefined}>
            <div className="toolbar row">
              <Segments
                label="Tool"
                value={isToolShown ? tool : ("" as Work["tool"])}
                options={offered.map(([name, { title }]) => [name as Work["tool"], title])}
                onChange={choose}
              />
            </div>
            {isToolShown && (
              <>
                <Scroll key={tool} label={TOOLS[tool].title} className="stack tool">
                  <p className="hint purpose">{purpose}</p>
                  <View inspection={result.value} />
                </Scroll>
                <Maximise pane="tool" />
              </>
            )}
          </div>
        </>
      ) : (
        <div className="placeholder">
          <p>
            {phase === "stopped"
              ? "The computation was stopped before the classes were found."
              : "The classes of the selected congruence appear here."}
          </p>
          {isUnfinished && (
            <Button onClick={() => workspace.jobs.inspection.resume()}>Find the classes</Button>
          )}
        </div>
      )}
    </section>
  );
}
