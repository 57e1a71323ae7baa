import { fromLatex } from "../text/latex-names.ts";
import { cellReader, type Grid, lineCounter, plainCell, type Sheet } from "../text/tables/grid.ts";
import { type TagHandler, walkTags } from "./markup.ts";
import { layOutSpans, type WrittenRow } from "./spans.ts";

const STRUCTURE = new Set(["table", "caption", "thead", "tbody", "tfoot", "tr", "td", "th"]);
const HIDDEN_TAGS = new Set(["script", "style", "template", "noscript", "annotation", "annotation-xml"]);

const SCRIPT_SIGNS = new Map(Object.entries({ sub: "_", sup: "^", super: "^" }));

/** The value that an element's own `style` gives to a property. Style sheets are not read. */
function styleOf({ style = "" }: Record<string, string>, property: string): string | undefined {
  const rules = style
    .toLowerCase()
    .split(";")
    .map((rule) => rule.split(/[:!]/).map((part) => part.trim()));
  return rules.findLast(([name]) => name === property)?.[1];
}

/** Gathers the text that a browser would show, with its subscripts and superscripts. */
class ShownText implements TagHandler {
  private pieces: string[] = [];
  /** For each open tag: whether it takes up no room, whether its text is unseen, and where that text starts. */
  private readonly tags: { isAbsent: boolean; isHidden: boolean; start: number; script?: string }[] = [];

  /** Whether the innermost open tag is left out of the page's layout. */
  get isAbsent(): boolean {
    return this.tags.at(-1)?.isAbsent ?? false;
  }

  open = (tag: string, attributes: Record<string, string>): void => {
    const style = (property: string) => attributes.style && styleOf(attributes, property);
    const isAbsent =
      this.isAbsent || HIDDEN_TAGS.has(tag) || "hidden" in attributes || style("display") === "none";
    const isHidden =
      isAbsent ||
      this.tags.at(-1)?.isHidden ||
      attributes["aria-hidden"] === "true" ||
      style("visibility") === "hidden";
    const script = SCRIPT_SIGNS.get((tag === "span" && style("vertical-align")) || tag);
    this.tags.push({ isAbsent, isHidden, start: this.pieces.length, script });
    if (tag === "br") this.text(" ");
  };

  text = (text: string): void => {
    if (!this.tags.at(-1)?.isHidden) this.pieces.push(text);
  };

  close = (tag: string): void => {
    const { start = 0, script: sign } = this.tags.pop() ?? {};
    if (sign) {
      const script = plainCell(this.pieces.splice(start).join("")).replace("−", "-");
      // A superscript such as [1] points to a footnote.
      if (script !== "" && !script.startsWith("[")) this.pieces.push(fromLatex(`${sign}{${script}}`));
    } else if (tag === "msub" || tag === "msup") {
      const parts = this.pieces.splice(start).map((piece) => piece.trim());
      const [base, ...script] = parts.filter(Boolean);
      if (base) this.pieces.push(base + fromLatex(`${tag === "msub" ? "_" : "^"}{${script.join("")}}`));
    }
  };

  take(): string {
    return this.pieces.splice(0).join("");
  }
}

/** The text that a fragment of HTML shows. */
export function shownText(html: string): string {
  const shown = new ShownText();
  walkTags(html, "html", shown);
  return shown.take();
}

/** Each `<table>` of a web page's source, except those that only hold others. */
export function readHtml(text: string): Sheet | undefined {
  if (!/<table[\s>]/i.test(text) && !/^\s*<t(?:r|head|body)[\s>]/i.test(text)) return undefined;
  const lineAt = lineCounter(text);
  const cell = cellReader();
  const shown = new ShownText();
  const grids: Grid[] = [];
  /** A browser shows the head first and the foot last, wherever they are written. */
  const newTable = () => ({
    thead: [] as WrittenRow[],
    tbody: [] as WrittenRow[],
    tfoot: [] as WrittenRow[],
  });
  let table = newTable();
  let section: keyof typeof table = "tbody";
  let name: string | undefined;
  /** The attributes of the cell that is open. Its closing tag may be missing. */
  let openCell: Record<string, string> | undefined;
  const endCell = () => {
    const content = shown.take();
    if (openCell) table[section].at(-1)?.cells.push({ text: cell(content), attributes: openCell });
    openCell = undefined;
  };
  const endTable = () => {
    const { thead, tbody, tfoot } = table;
    const namesOf = (row?: WrittenRow) =>
      row?.cells
        .map((written) => written.text)
        .filter(Boolean)
        .join("\n");
    // A foot may repeat the header.
    const header = namesOf(thead.at(-1) ?? tbody[0]);
    const rows = layOutSpans([...thead, ...tbody, ...tfoot.filter((row) => namesOf(row) !== header)]);
    if (rows.length > 0) grids.push({ name, rows, frame: "unknown" });
    [table, section, name] = [newTable(), "tbody", undefined];
  };
  walkTags(text, "html", {
    open(tag, attributes, offset) {
      shown.open(tag, attributes);
      if (shown.isAbsent) return;
      if (STRUCTURE.has(tag)) endCell();
      if (tag === "table") [table, section, name] = [newTable(), "tbody", undefined];
      if (tag === "thead" || tag === "tbody" || tag === "tfoot") section = tag;
      if (tag === "tr") table[section].push({ line: lineAt(offset), cells: [] });
      if (tag === "td" || tag === "th") openCell = attributes;
    },
    text: shown.text,
    close(tag) {
      const { isAbsent } = shown;
      shown.close(tag);
      if (isAbsent) return;
      if (tag === "td" || tag === "th") endCell();
      if (tag === section) section = "tbody";
      if (tag === "caption") name = plainCell(shown.take());
      if (tag === "table") endTable();
    },
  });
  endTable();
  return grids.length > 0 ? { format: "Table in a web page", notes: [], grids } : undefined;
}
