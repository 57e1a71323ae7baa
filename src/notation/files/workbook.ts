import { Unzip, UnzipInflate } from "fflate";
import { attempt, InputError, LimitError } from "../../engine/errors.ts";
import { draftOf } from "../text/tables/entries.ts";
import { cellReader, checkCellCount, type Grid, type Sheet } from "../text/tables/grid.ts";
import { shown } from "../text/tokens.ts";
import { MAX_WORKBOOK_MEGABYTES } from "./limits.ts";
import { walkTags } from "./markup.ts";
import { builtInFormat } from "./number-formats.ts";
import { type Book, isTrue, readWorksheet, UNCOMPUTED, walkValues } from "./worksheet.ts";

// An .xlsx workbook (ECMA-376, part 1, section 18), which is a zip archive of XML.

const PART =
  /^\/?xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/i;
const CHUNK_BYTES = 4096;
const DAMAGED = "The workbook is damaged, and cannot be unpacked. Save it again, or save the table as CSV.";

/** Unpacks in chunks and counts what comes out, because the sizes that an archive declares may be false. */
function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let size = 0;
  let unfinished = 0;
  const archive = new Unzip((file) => {
    const name = PART.exec(file.name)?.[1].toLowerCase();
    if (name === undefined) return;
    const decoder = new TextDecoder();
    let text = "";
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) unfinished--;
      parts.set(name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    try {
      archive.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
    } catch {
      throw new InputError(DAMAGED);
    }
    if (size > MAX_WORKBOOK_MEGABYTES * 1_000_000) {
      throw new LimitError(
        `The workbook unpacks to more than the limit of ${MAX_WORKBOOK_MEGABYTES} MB. Save the table's sheet as CSV.`,
      );
    }
  }
  if (unfinished > 0) throw new InputError(DAMAGED);
  return parts;
}

function attributesOf(xml: string | undefined, wanted: string): Record<string, string>[] {
  const found: Record<string, string>[] = [];
  walkTags(xml ?? "", "xml", { open: (tag, attributes) => void (tag === wanted && found.push(attributes)) });
  return found;
}

/** The number format of each style that a cell may have. */
function numberFormats(styles = ""): string[] {
  const defined = new Map(
    attributesOf(styles, "numFmt").map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  const formats: string[] = [];
  let isInside = false;
  walkTags(styles, "xml", {
    open(tag, { numFmtId = "0" }) {
      isInside ||= tag === "cellXfs";
      if (isInside && tag === "xf") formats.push(defined.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
    close(tag) {
      isInside &&= tag !== "cellXfs";
    },
  });
  return formats;
}

/** A formula without a result does no harm in a remark beside the table. */
function lacksResults(grid: Grid): boolean {
  if (!grid.rows.some(({ cells }) => cells.includes(UNCOMPUTED))) return false;
  const draft = attempt(() => draftOf(grid)).value;
  return !draft || [draft.names, ...draft.cells].some((cells) => cells.includes(UNCOMPUTED));
}

/** Each sheet that is not hidden or empty is a table. Undefined for bytes that are no workbook. */
export function readWorkbook(bytes: Uint8Array): Sheet | undefined {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "PK\x03\x04") return undefined;
  const parts = unpack(bytes);
  const index = parts.get("workbook.xml");
  if (index === undefined) return undefined;
  const strings: string[] = [];
  walkValues(parts.get("sharedstrings.xml") ?? "", "si", ({ text }) => strings.push(text));
  const links = attributesOf(parts.get("_rels/workbook.xml.rels"), "Relationship");
  const paths = new Map(
    links.map(({ Id, Target = "" }) => [Id, Target.replace(/^\/?xl\//, "").toLowerCase()]),
  );
  const book: Book = {
    strings,
    formats: numberFormats(parts.get("styles.xml")),
    isStale: attributesOf(index, "calcPr").some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
    notes: new Set(),
    clean: cellReader(),
  };
  const grids: Grid[] = [];
  let cellCount = 0;
  for (const { name = "", state = "visible", ...sheet } of attributesOf(index, "sheet")) {
    if (state !== "visible") {
      book.notes.add("Hidden sheets were skipped.");
      continue;
    }
    const path = paths.get(Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1] ?? "") ?? "";
    const rows = readWorksheet(parts.get(path) ?? "", book);
    // A sheet that is listed twice is read once.
    parts.delete(path);
    for (const { cells } of rows) cellCount += cells.length;
    checkCellCount(cellCount);
    if (rows.length > 0) grids.push({ name, rows, frame: "unknown" });
  }
  const uncomputed = new Set(grids.filter(lacksResults));
  const faults = Array.from(
    uncomputed,
    ({ name = "" }) =>
      `The formulas on the sheet ${shown(name)} have never been computed, so the file does not hold their results. Open the workbook in a spreadsheet program, recalculate it, and save it again.`,
  );
  if (grids.length === uncomputed.size)
    throw new InputError(faults[0] ?? "The workbook has no visible cell with a value in it.");
  return {
    format: "Excel workbook",
    notes: [...book.notes, ...faults],
    grids: grids.filter((grid) => !uncomputed.has(grid)),
  };
}
