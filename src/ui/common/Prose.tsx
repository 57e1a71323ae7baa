import type { ComponentProps } from "react";
import { type Inline, plainText, type Sentence } from "../../diagram/sentence.ts";
import type { Formula, FormulaTerm } from "../../explorer/teaching/formulas.ts";
import { ElementView } from "./ElementView.tsx";
import { Tex } from "./Tex.tsx";

/** A line must not end inside a term such as "J-class 2". The terms stand at the odd places of the split. */
function Words({ text }: { text: string }) {
  return [...text.split(/\b([DHJLR]-class(?:es)?(?: \d+)?)/).entries()].map(([place, item]) =>
    place % 2 ? (
      <span key={place} style={{ whiteSpace: "nowrap" }}>
        {item}
      </span>
    ) : (
      item
    ),
  );
}

const isFormula = (part: Inline): part is Formula => typeof part !== "string" && "terms" in part;

/** The elements in a tool's formula are drawn as they are in the picture. */
function TermView({ term }: { term: FormulaTerm }) {
  if (typeof term === "string" || !("element" in term)) return <Tex>{term}</Tex>;
  const element = <ElementView element={term.element} />;
  return term.isStressed ? <span className="stressed">{element}</span> : element;
}

function Part({ part }: { part: Inline }) {
  if (typeof part === "string") return <Words text={part} />;
  if (isFormula(part))
    return (
      <span className="formula">
        {[...part.terms.entries()].map(([place, term]) => (
          <TermView key={place} term={term} />
        ))}
      </span>
    );
  if (!("kind" in part)) return <Tex>{part}</Tex>;
  switch (part.kind) {
    case "formula":
      return part.isDisplayed ? (
        <span className="displayed">
          <Tex>{`\\displaystyle ${part.latex}`}</Tex>
        </span>
      ) : (
        <Tex>{part.latex}</Tex>
      );
    case "code":
    case "unread":
      return <code className={part.kind}>{part.typed}</code>;
    case "strong":
    case "emphasis": {
      const Stress = part.kind === "strong" ? "strong" : "em";
      return (
        <Stress>
          <Prose>{part.parts}</Prose>
        </Stress>
      );
    }
    case "break":
      return <br />;
  }
}

/** Moves a stop or a comma into the formula before it, since a line could otherwise begin with it. */
function punctuated(sentence: Sentence): Sentence {
  const parts = [...sentence];
  for (const [index, part] of parts.entries()) {
    const next = parts[index + 1];
    if (typeof part === "string" || isFormula(part) || typeof next !== "string" || !/^[.,;:?]/.test(next))
      continue;
    const mark = `\\text{${next[0]}}`;
    if (!("kind" in part)) parts[index] = { tex: part.tex + mark, text: part.text + next[0] };
    else if (part.kind === "formula") parts[index] = { ...part, latex: part.latex + mark };
    else continue;
    parts[index + 1] = next.slice(1);
  }
  return parts;
}

/**
 * A sentence on the page. Its words stay text, so that they wrap and match the page. A screen reader is given one that
 * `isReadWhole` as a single piece of plain text, and does not stop at each formula.
 */
export function Prose({ children, isReadWhole }: { children: Sentence; isReadWhole?: boolean }) {
  const parts = [...(isReadWhole ? children : punctuated(children)).entries()].map(([place, item]) => (
    <Part key={place} part={item} />
  ));
  if (!isReadWhole) return parts;
  return (
    <>
      <span aria-hidden="true">{parts}</span>
      <span className="visually-hidden">{plainText(children)}</span>
    </>
  );
}

export function Paragraph({ className, ...prose }: ComponentProps<typeof Prose> & { className?: string }) {
  return (
    <p className={className}>
      <Prose {...prose} />
    </p>
  );
}

export function Paragraphs({
  of,
  ...rest
}: {
  of: readonly Sentence[];
  className?: string;
  isReadWhole?: boolean;
}) {
  return [...of.entries()].map(([place, sentence]) => (
    <Paragraph key={place} {...rest}>
      {sentence}
    </Paragraph>
  ));
}
