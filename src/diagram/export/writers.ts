// The writers stand apart from the formats' records, which the page reads. If a record named its writer, even by
// `import()`, the page's build would get a second copy of the typesetter, and every visitor would fetch 3 MB more.

import { InputError } from "../../engine/errors.ts";
import type { GraphScene } from "../scene.ts";
import { writeCsv } from "./csv.ts";
import { writeDot } from "./dot.ts";
import type { ExportOptions, Figure } from "./figure.ts";
import type { FormatKey } from "./formats.ts";
import { writeJson } from "./json.ts";
import { writePdf } from "./pdf.ts";
import { writeSvg } from "./svg.ts";
import { writeTikz } from "./tikz.ts";

function graphIn({ scene }: Figure): GraphScene {
  if (scene.kind === "graph") return scene;
  throw new InputError(`This format holds only graphs. Export the ${scene.kind} as SVG, PDF, TikZ or CSV.`);
}

const WRITERS: Record<FormatKey, (figure: Figure, options: ExportOptions) => string | Promise<string>> = {
  svg: writeSvg,
  pdf: writePdf,
  tikz: writeTikz,
  dot: (figure, options) => writeDot(graphIn(figure), figure, options),
  json: (figure) => writeJson(graphIn(figure), figure),
  csv: writeCsv,
};

export const writeFigure = async (format: FormatKey, figure: Figure, options: ExportOptions) =>
  WRITERS[format](figure, options);
