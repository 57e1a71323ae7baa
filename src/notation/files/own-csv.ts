import Papa from "papaparse";
import { InputError } from "../../engine/errors.ts";
import { checkedText } from "../text/tables/formats.ts";
import { checkCellCount } from "../text/tables/grid.ts";
import type { Definitions } from "./reading.ts";
import { readTables } from "./tables.ts";

/** The headings of our other CSV exports, with or without their quotation marks. */
const LISTING = /^"?(?:congruence"?[,;]"?class|element"?[,;]"?D-class|from"?[,;]"?to"?[,;]"?label)/;

/** A table as we export it, with every name in quotes. Its names are taken literally, whatever they look like. */
export function readOwnCsv(text: string): Definitions | undefined {
  if (LISTING.test(text)) {
    throw new InputError(
      "This CSV file was exported from a diagram, and does not hold the semigroup itself. Open the CSV file of the multiplication table, or the diagram's SVG or JSON file.",
    );
  }
  if (!text.startsWith('"","')) return undefined;
  checkCellCount(text.length - text.replaceAll(",", "").length);
  const { data, errors } = Papa.parse<string[]>(checkedText(text), { delimiter: ",", skipEmptyLines: true });
  const [header] = data;
  const names = new Set(header.slice(1));
  const isWhole = (cells: string[], row: number) =>
    cells.length === data.length &&
    cells[0] === header[row] &&
    cells.slice(1).every((cell) => names.has(cell));
  if (errors.length > 0 || names.has("") || !data.every(isWhole)) return undefined;
  const rows = data.map((cells, index) => ({ line: index + 1, cells }));
  return readTables({ format: "CSV", isCsv: true, notes: [], grids: [{ rows, frame: "labelled" }] });
}
