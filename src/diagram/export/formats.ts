// The formats of a figure. The dialog, the worker and the command know a format only by its record here.

export interface ExportFormat {
  readonly name: string;
  /** The file extension, without the dot. */
  readonly extension: string;
  /** It cannot hold a table, an egg-box or any other scene that is not a graph. */
  readonly isForGraphsOnly?: boolean;
  /** It is drawn, so it has a preview and can be in black and white. */
  readonly isPicture?: boolean;
  /** It is fitted to a width on paper. */
  readonly hasWidth?: boolean;
  /** It is meant for a screen, unless the command is given a width. */
  readonly isForScreen?: boolean;
  /** It lists each congruence's name, pairs and classes, which are computed only for such a format. */
  readonly listsCongruences?: boolean;
  /** It can be a whole LaTeX document, or only the picture. */
  readonly canStandAlone?: boolean;
  /** The media type of a file that is not for reading or copying as text. */
  readonly binaryType?: string;
}

const RECORDS = {
  svg: { name: "SVG", extension: "svg", isPicture: true, hasWidth: true, isForScreen: true },
  pdf: { name: "PDF", extension: "pdf", isPicture: true, hasWidth: true, binaryType: "application/pdf" },
  tikz: { name: "TikZ", extension: "tex", isPicture: true, hasWidth: true, canStandAlone: true },
  dot: { name: "DOT", extension: "dot", isForGraphsOnly: true, isPicture: true },
  json: { name: "JSON", extension: "json", isForGraphsOnly: true, listsCongruences: true },
  csv: { name: "CSV", extension: "csv", listsCongruences: true },
} satisfies Record<string, ExportFormat>;

export type FormatKey = keyof typeof RECORDS;
export const FORMATS: Record<FormatKey, ExportFormat> = RECORDS;
export const FORMAT_KEYS = Object.keys(FORMATS) as FormatKey[];
