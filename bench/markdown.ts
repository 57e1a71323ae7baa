import { readFileSync, writeFileSync } from "node:fs";

export const NOT_MEASURED = "–";

/** Two figures are all that a timing on a shared machine supports. */
export const rounded = (value: number): string =>
  Number(value.toPrecision(2)).toLocaleString("en-US", { maximumFractionDigits: 6 });

export const duration = (seconds: number): string =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;

export const megabytes = (bytes?: number): string =>
  bytes === undefined ? NOT_MEASURED : `${Math.round(bytes / 1e6).toLocaleString("en-US")} MB`;

export const verdict = (target: string, isMet?: boolean): string =>
  isMet === undefined ? target : `${target}, ${isMet ? "met" : "**missed**"}`;

const line = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;

/** Prints lines as they come, since a run is long, and keeps them for the page. */
export class Tables {
  private readonly lines: string[] = [];
  private heading: string[] = [];

  add(...lines: string[]): void {
    this.lines.push(...lines);
    console.log(lines.join("\n"));
  }

  /** The heading waits for the first row, as a filter may leave none. */
  begin(title: string, columns: readonly string[]): void {
    this.heading = ["", `### ${title}`, "", line(columns), `|${"---|".repeat(columns.length)}`];
  }

  row(...cells: string[]): void {
    this.add(...this.heading.splice(0), line(cells));
  }

  /** The last row of a table that has eight columns, and ends in a ratio and a target. */
  meanRow(ratios: readonly number[], target: number): void {
    const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
    this.row(
      "Geometric mean",
      "",
      "",
      "",
      "",
      "",
      `${rounded(mean)}×`,
      verdict(`${target}×`, mean >= target),
    );
  }

  /** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
  writeInto(path: string, name: string): void {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const page = readFileSync(path, "utf8");
    const [start, end] = [page.indexOf(open), page.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`${path}: expected the lines ${open} and ${close}.`);
    writeFileSync(path, [page.slice(0, start) + open, "", ...this.lines, "", page.slice(end)].join("\n"));
  }
}
