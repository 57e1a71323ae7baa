import { titleOf } from "../notation/titles.ts";
import type { Work } from "./schema.ts";

/** Characters of a download's name, before its extension. */
const MAX_FILE_STEM = 80;

type Titled = Pick<Work, "title" | "definition" | "series">;

/** What a document is called: its own title, or else its semigroup's. */
export function documentTitle({ title, definition, series }: Titled): string {
  if (title.trim() || !series) return title.trim() || titleOf(definition);
  const { template, from, to } = series;
  return `${template.kind === "script" ? "Script" : titleOf(template)} for n = ${from} to ${to}`;
}

/** The title that a file gives to the document in it. */
export function titleOfFile(name: string): string {
  return name.replace(/(?<=.)\.[a-z\d]{1,5}$/i, "").trim();
}

/** A download's name, without its extension. Every file system takes it, and so does LaTeX's \input. */
export function fileStem(work: Titled): string {
  const words =
    documentTitle(work)
      .normalize("NFKC")
      .match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  return [...words.join("-")].slice(0, MAX_FILE_STEM).join("") || "congruences";
}
