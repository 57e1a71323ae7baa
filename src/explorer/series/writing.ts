// The files of a series. A picture shows the row of lattices, CSV and LaTeX hold the table, and JSON has all of it.

import Papa from "papaparse";
import type { ExportOptions, Figure } from "../../diagram/export/figure.ts";
import type { FormatKey } from "../../diagram/export/formats.ts";
import { inOneLine } from "../../diagram/export/lines.ts";
import { writeFigure } from "../../diagram/export/writers.ts";
import { plainText } from "../../diagram/sentence.ts";
import { newWork, type Work } from "../../document/schema.ts";
import { type Fit, formulaOf, type Pattern } from "../../engine/fitting.ts";
import { congruenceData, figureOf } from "../diagram/figure.ts";
import { printedDiagram } from "../diagram/printed.ts";
import type { SeriesMember } from "./members.ts";
import { patternWords, seriesRows } from "./table.ts";

function tableAsCsv(members: readonly SeriesMember[]): string {
  const rows = seriesRows(members).map(({ fact, cells, pattern }) => [
    fact,
    ...cells.map((cell) => cell.replaceAll(",", "")),
    pattern ? plainText(patternWords(pattern)) : "",
  ]);
  const heads = ["n", ...members.map(({ n }) => String(n)), "a formula that fits, and is not proved"];
  return `\ufeff${Papa.unparse([heads, ...rows], { escapeFormulae: true })}\r\n`;
}

function tableAsLatex(members: readonly SeriesMember[], isStandalone: boolean): string {
  const rows = seriesRows(members);
  const line = (cells: readonly string[]) => `${cells.join(" & ")} \\\\`;
  const fitted = rows.flatMap(({ fact, pattern }) =>
    pattern ? [`${fact}: $${inOneLine(patternWords(pattern)).tex}$`] : [],
  );
  const table = [
    `\\begin{tabular}{l|${"r".repeat(members.length)}}`,
    line(["$n$", ...members.map(({ n }) => String(n))]),
    "\\hline",
    ...rows.map(({ fact, cells }) => line([fact, ...cells])),
    "\\end{tabular}",
    ...(fitted.length > 0
      ? ["", "\\medskip", `Formulas that fit these values, and are not proved:\\\\\n${fitted.join("\\\\\n")}`]
      : []),
  ];
  const before = [
    "\\documentclass{article}",
    "\\usepackage{amsmath}",
    "\\setlength{\\parindent}{0pt}",
    "\\begin{document}",
  ];
  return `${(isStandalone ? [...before, ...table, "\\end{document}"] : table).join("\n")}\n`;
}

async function seriesAsJson(
  work: Work,
  members: readonly SeriesMember[],
  link: string,
  options: ExportOptions,
) {
  const lattices = [];
  for (const { n, definition, fault, facts } of members) {
    if (!definition || facts.congruences === undefined) lattices.push({ n, error: fault });
    else {
      const own = newWork({ ...work, definition, series: undefined, selection: [], framing: "whole" });
      const { scene } = printedDiagram(own, "page");
      const figure = figureOf(own, scene, link.split("#")[0], congruenceData(own, scene));
      lattices.push({ n, ...JSON.parse(await writeFigure("json", figure, options)) });
    }
  }
  const stated = (fit: Fit) => ({ formula: formulaOf(fit), from: fit.from });
  const statedPattern = (pattern: Pattern) =>
    "all" in pattern ? stated(pattern.all) : { even: stated(pattern.even), odd: stated(pattern.odd) };
  const patterns = seriesRows(members).map(({ fact, pattern }) => [
    fact,
    pattern ? statedPattern(pattern) : null,
  ]);
  const fields = {
    link,
    side: work.side,
    members: lattices,
    patterns: { congruences: null, ...Object.fromEntries(patterns) },
  };
  return `${JSON.stringify(fields)}\n`;
}

/** `figure` has the row of lattices as its scene. */
export async function writeSeries(
  format: FormatKey | "latex",
  figure: Figure,
  { work, members }: { work: Work; members: readonly SeriesMember[] },
  options: ExportOptions,
): Promise<string> {
  if (format === "latex") return tableAsLatex(members, options.standalone);
  if (format === "csv") return tableAsCsv(members);
  return format === "json"
    ? seriesAsJson(work, members, figure.link, options)
    : writeFigure(format, figure, options);
}
