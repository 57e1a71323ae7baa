import { useMemo, useState } from "react";
import { readWidth, type Width } from "../../diagram/export/print-size.ts";
import type { Scene } from "../../diagram/scene.ts";
import { fileStem } from "../../document/title.ts";
import { classScene, figureName } from "../../explorer/classes/scene.ts";
import { descriptionScene } from "../../explorer/descriptions/scenes.ts";
import type { Remedy } from "../../explorer/diagram/remedies.ts";
import { rowScene } from "../../explorer/series/row-figure.ts";
import { partIn } from "../../workspace/job.ts";
import { CopyButton } from "../common/CopyButton.tsx";
import { Button, Check, Fault, Segments, Select } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { download } from "../common/download.ts";
import { Scroll } from "../common/Scroll.tsx";
import { useAnswer, useJob, useOwnJob, useScreen, useWork } from "../hooks.ts";
import { recall, remember } from "../page/preferences.ts";
import { useCapabilities, useInspection, useNoun, useScene } from "../results.ts";
import { EXPORTS, type ExportKey, exportJob } from "./exporting.ts";
import { FileText } from "./FileText.tsx";
import { ProofView, Remedies, WidthChoice } from "./PrintChoices.tsx";

const RESOLUTIONS = ["150", "300", "600", "1200"].map((dots) => [dots, `${dots} dpi`] as const);

interface Choice {
  /** The diagram, the classes, or the name of a description. */
  readonly figure: string;
  readonly format: ExportKey;
  readonly width: Width;
  readonly remedy?: Remedy;
  readonly monochrome: boolean;
  readonly standalone: boolean;
  readonly showsSelection: boolean;
  readonly dotsPerInch: number;
}

const FIRST_CHOICE: Choice = {
  figure: "diagram",
  format: "svg",
  width: "page",
  monochrome: false,
  standalone: true,
  showsSelection: false,
  dotsPerInch: 300,
};

/** The pictures on screen, by the names that `Choice.figure` gives them. */
function useFigures(showsSelection: boolean, pictures: boolean): [string, Scene][] {
  const [drawn, inspection] = [useScene(showsSelection), useInspection()];
  const diagram = useJob("diagram", ({ phase }) => phase === "done") ? drawn : undefined;
  const series = useJob("series", partIn);
  return useMemo(() => {
    const figures: (readonly [string, Scene | undefined])[] = [
      ["series", series && rowScene(series.members, series.scenes)],
      ["diagram", diagram],
      ["classes", classScene(inspection?.classes.value, pictures)],
      ...(inspection?.descriptions ?? []).map(
        (described) => [described.name, descriptionScene(described)] as const,
      ),
    ];
    return figures.flatMap(([name, scene]): [string, Scene][] => (scene ? [[name, scene]] : []));
  }, [series, diagram, inspection, pictures]);
}

export default function ExportDialog() {
  const work = useWork((state) => state.work);
  const [choice, setChoice] = useState(() => ({
    ...FIRST_CHOICE,
    width: readWidth(recall("width") ?? "") ?? FIRST_CHOICE.width,
  }));
  const change = (changed: Partial<Choice>) => setChoice({ ...choice, ...changed });
  const chooseWidth = (width: Width) => {
    remember("width", String(width));
    change({ width });
  };
  const option = (name: "monochrome" | "showsSelection" | "standalone", label: string) => (
    <Check checked={choice[name]} onChange={(checked) => change({ [name]: checked })}>
      {label}
    </Check>
  );
  const figures = useFigures(choice.showsSelection, work.pictures);
  const [name, scene] = figures.find(([other]) => other === choice.figure) ?? figures.at(0) ?? [];
  const members = useJob("series", (state) => (name === "series" ? partIn(state)?.members : undefined));
  const [{ useGap = true }, noun] = [useCapabilities(), useNoun()];
  const isOffered: Partial<Record<ExportKey, boolean>> = {
    latex: members !== undefined,
    gap: !members && useGap,
    ua: !members && !useGap,
  };
  const formats = (Object.keys(EXPORTS) as ExportKey[]).filter(
    (key) => isOffered[key] ?? (scene && (scene.kind === "graph" || !EXPORTS[key].isForGraphsOnly)),
  );
  const format = formats.includes(choice.format) ? choice.format : formats[0];
  const { extension, isPicture, hasWidth, canStandAlone, binaryType, definitionHint } = EXPORTS[format];
  const { monochrome, standalone, width, dotsPerInch } = choice;
  const isDiagram = name === "diagram";
  const remedy = isDiagram && hasWidth ? choice.remedy : undefined;
  const classes = useInspection()?.classes.value;
  const isWholeList = name === "classes" && classes?.kind === "classes" && classes.page.opened === undefined;

  const figure = useMemo(
    () => scene && { scene, members, isDiagram, remedy, isWholeList, monochrome, standalone, width },
    [scene, members, isDiagram, remedy, isWholeList, monochrome, standalone, width],
  );
  const { value: exported, result, fault } = useOwnJob(exportJob, { work, figure, format, dotsPerInch });

  const { proof, text } = (!fault && result?.value) || {};
  const isEmpty = !definitionHint && scene?.kind === "graph" && scene.nodes.length === 0;
  const warning = isEmpty
    ? "This figure is empty, because the diagram has no congruences in it."
    : hasWidth && proof?.warning;
  const whole = useScreen(({ shown }) => shown?.whole);

  const needsRemedy = isDiagram && !isEmpty && (warning || remedy);
  const { value: remedies = [] } = useAnswer(
    "helpfulRemedies",
    needsRemedy && whole && scene ? [work, scene, width, whole.remedies] : undefined,
  );

  // The diagram has the document's name alone, and each other figure adds its own.
  const suffix = definitionHint || !scene ? undefined : isDiagram ? remedy : figureName(scene);
  const fileName = [fileStem(work), suffix?.toLowerCase().replace(/\W+/g, "-")].filter(Boolean).join("-");
  return (
    <Dialog title="Export" isWide>
      <div className="export">
        <div className="stack">
          {name && (
            <Select
              label="Figure"
              value={name}
              options={figures.map(([key, one]) => [key, figureName(one)])}
              onChange={(figure) => change({ figure })}
            />
          )}
          <Segments
            look="switch"
            label="Format"
            value={format}
            options={formats.map((key) => [key, EXPORTS[key].name])}
            onChange={(chosen) => change({ format: chosen })}
          />
          {hasWidth && <WidthChoice width={width} onChange={chooseWidth} />}
          {format === "png" && (
            <Select
              label="Resolution"
              value={String(dotsPerInch)}
              options={RESOLUTIONS}
              onChange={(chosen) => change({ dotsPerInch: Number(chosen) })}
            />
          )}
          {isPicture && option("monochrome", "Black and white")}
          {isPicture &&
            isDiagram &&
            !remedy &&
            option("showsSelection", "Show what is selected and highlighted")}
          {canStandAlone && option("standalone", "A whole LaTeX document")}
          <div className="row">
            <Button
              look="primary"
              disabled={!exported}
              onClick={() => exported && download(`${fileName}.${extension}`, exported.file)}
            >
              Download
            </Button>
            {!binaryType && <CopyButton label="Copy" content={exported?.text ?? exported?.file} />}
          </div>
          {warning && (
            <p role="alert" className="warning">
              {warning}
            </p>
          )}
          {needsRemedy && (remedy || remedies.length > 0) && (
            <Remedies
              offered={remedy && !remedies.includes(remedy) ? [...remedies, remedy] : remedies}
              chosen={remedy}
              onChange={(chosen) => change({ remedy: chosen })}
            />
          )}
          <Fault>
            {fault ??
              (work.draft &&
                `Your last edit cannot be built yet, so this figure shows the ${noun} from before it.`)}
          </Fault>
          <p className="hint">
            {definitionHint ??
              proof?.caption ??
              "Any picture on screen can be exported. SVG, PDF, TikZ, DOT and JSON files open here again."}
          </p>
        </div>
        <div className="preview column" aria-busy={!exported}>
          {proof && <ProofView proof={proof} width={result?.request.figure?.width ?? width} />}
          {text !== undefined && result?.request.format !== "svg" && (
            <Scroll label="Text of the file">
              <FileText text={text} />
            </Scroll>
          )}
          {!result && !fault && <p className="placeholder">Writing the figure…</p>}
        </div>
      </div>
    </Dialog>
  );
}
