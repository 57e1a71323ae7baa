import type { Reading } from "./reading.ts";

/** A link to saved work. After a space, `#d=3` could be a GAP comment, so there the fragment must be long. */
const LINK = /(?:[^\s#]|^\s*)#(?:d|gap)=\S|#(?:d|gap)=[\w%.~-]{12}|(?:[^\s#]|^\s*)#lesson=\w*(?:&embed)?\s*$/;

/** Our own document, as JSON or as a link within any text. */
export function recogniseSaved(text: string): Reading | undefined {
  if (text.includes("{") && /"format"\s*:\s*"congruence-explorer"/.test(text)) {
    // Drop any text around the JSON, such as a Markdown code fence.
    const json = text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1);
    return { kind: "saved", isLink: false, format: "Saved work", notes: [], text: json };
  }
  if (!LINK.test(text)) return undefined;
  // In TikZ and DOT a long link goes on over several comment lines.
  const joined = text.replace(/[^\S\n]{0,9}\n\s{0,9}(?:%|\/\/)\+ /g, "");
  return { kind: "saved", isLink: true, format: "Link to saved work", notes: [], text: joined };
}
