import { type ExportFormat, FORMATS, type FormatKey } from "../../diagram/export/formats.ts";
import type { Work } from "../../document/schema.ts";
import { totalOfTally } from "../../engine/model/tally.ts";
import type { FigureRequest, Proof } from "../../workers/figure-service.ts";
import { call } from "../../workers/lanes.ts";
import { Job } from "../../workspace/job.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { appAddress } from "../page/bringing.ts";
import { pngOf, svgBlob } from "./raster.ts";

export type ExportKey = FormatKey | "png" | "gap" | "latex" | "ua";

const { svg, pdf, ...otherFormats } = FORMATS;

/**
 * The formats of a figure, and the files that only the app makes. One with a `definitionHint` holds what is under study,
 * and no figure.
 */
export const EXPORTS: Record<ExportKey, ExportFormat & { definitionHint?: string }> = {
  svg,
  pdf,
  png: { name: "PNG", extension: "png", isPicture: true, hasWidth: true },
  ...otherFormats,
  latex: { name: "LaTeX table", extension: "tex", canStandAlone: true },
  gap: {
    name: "GAP",
    extension: "g",
    definitionHint:
      "The script rebuilds the semigroup and the selected congruence, and asks GAP for the numbers on screen.",
  },
  ua: {
    name: "UACalc",
    extension: "ua",
    definitionHint:
      "The file holds the tables of the operations that are switched on. It opens in UACalc, and here again.",
  },
};

export interface ExportRequest {
  readonly work: Work;
  readonly figure?: Omit<FigureRequest, "work" | "address">;
  readonly format: ExportKey;
  readonly dotsPerInch: number;
}

export interface Exported {
  readonly file: Blob;
  /** Absent where it is not for reading or copying. */
  readonly text?: string;
  readonly proof?: Proof;
}

const textFile = (text: string) => ({ text, file: new Blob([text], { type: "text/plain" }) });

export const exportJob = ({ lanes, jobs }: Workspace) =>
  new Job<ExportRequest, Exported>(
    "Writing the figure",
    async ({ work, figure, format, dotsPerInch }, { signal }) => {
      if (format === "ua") return textFile(await call(lanes, "writeUacalc", [work.definition], signal));
      if (format === "gap" || !figure) {
        const tally = jobs.census.value?.tally;
        return textFile(await call(lanes, "writeScript", [work, tally && totalOfTally(tally)], signal));
      }
      const request = { ...figure, work, address: appAddress() };
      const write = (key: FormatKey | "latex") => call(lanes, "write", [request, key], signal);
      if (format !== "png" && !EXPORTS[format].isPicture) return textFile(await write(format));
      const proof = await call(lanes, "proof", [request], signal);
      const { svg } = proof;
      if (format === "svg") return { text: svg, file: svgBlob(svg), proof };
      if (format === "png") return { file: await pngOf(svg, proof.size, dotsPerInch), proof };
      const text = await write(format);
      const { binaryType } = EXPORTS[format];
      return binaryType
        ? { file: new Blob([text], { type: binaryType }), proof }
        : { ...textFile(text), proof };
    },
  );
