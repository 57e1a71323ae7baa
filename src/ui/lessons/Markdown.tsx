import { useMemo } from "react";
import type { ProseBlock } from "../../diagram/sentence.ts";
import { readProse, readTitle } from "../../explorer/lessons/markdown.ts";
import { Paragraph, Prose } from "../common/Prose.tsx";

export function Blocks({ children }: { children: readonly ProseBlock[] }) {
  return [...children.entries()].map(([place, block]) => {
    if (block.kind === "paragraph") return <Paragraph key={place}>{block.parts}</Paragraph>;
    const List = block.start === undefined ? "ul" : "ol";
    return (
      <List key={place} start={block.start}>
        {[...block.items.entries()].map(([number, item]) => (
          <li key={number}>
            <Blocks>{item}</Blocks>
          </li>
        ))}
      </List>
    );
  });
}

/** Markdown with LaTeX, from anyone. */
export function Markdown({ children }: { children: string }) {
  return <Blocks>{useMemo(() => readProse(children), [children])}</Blocks>;
}

export function Title({ children }: { children: string }) {
  return <Prose>{useMemo(() => readTitle(children), [children])}</Prose>;
}
