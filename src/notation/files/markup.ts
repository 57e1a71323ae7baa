import { type Handler, Parser } from "htmlparser2";
import { grouped, LimitError } from "../../engine/errors.ts";
import { MAX_TAG_DEPTH } from "./limits.ts";

export interface TagHandler {
  open?(tag: string, attributes: Record<string, string>, offset: number): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Walks through HTML or XML without building a tree. Tags lose their namespace prefixes. */
export function walkTags(source: string, syntax: "html" | "xml", { open, text, close }: TagHandler): void {
  let depth = 0;
  const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
  const handler: Partial<Handler> = {
    onopentag(tag, attributes) {
      if (++depth > MAX_TAG_DEPTH)
        throw new LimitError(
          `The tags in this file are nested more deeply than the limit of ${grouped(MAX_TAG_DEPTH)}.`,
        );
      open?.(local(tag), attributes, parser.startIndex);
    },
    ontext: text,
    onclosetag(tag) {
      depth--;
      close?.(local(tag));
    },
  };
  const parser = new Parser(handler, { xmlMode: syntax === "xml" });
  parser.end(source);
}
