import type { Inline, Sentence } from "../../diagram/sentence.ts";
import type { Formula, FormulaTerm } from "../../explorer/teaching/formulas.ts";
import { ElementView } from "../common/ElementView.tsx";
import { Prose } from "../common/Prose.tsx";
import { withPlaces } from "../common/places.ts";
import { Tex } from "../common/Tex.tsx";

const isFormula = (part: Inline): part is Formula => typeof part !== "string" && "terms" in part;

function TermView({ term }: { term: FormulaTerm }) {
  if (typeof term === "string" || !("element" in term)) return <Tex>{term}</Tex>;
  const element = <ElementView element={term.element} />;
  return term.isStressed ? <span className="stressed">{element}</span> : element;
}

/** A tool's sentence, in which the elements are drawn as they are in the picture. */
export function Said({ children }: { children: Sentence }) {
  return withPlaces(children).map(({ item: part, place }) =>
    isFormula(part) ? (
      <span key={place} className="formula">
        {withPlaces(part.terms).map(({ item, place: position }) => (
          <TermView key={position} term={item} />
        ))}
      </span>
    ) : (
      <Prose key={place}>{[part]}</Prose>
    ),
  );
}

/** Each sentence as a paragraph. */
export function SaidInTurn({ children, className }: { children: readonly Sentence[]; className?: string }) {
  return withPlaces(children).map(({ item, place }) => (
    <p key={place} className={className}>
      <Said>{item}</Said>
    </p>
  ));
}
