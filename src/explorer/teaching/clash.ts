// Why a map is no homomorphism: two equal products whose images differ.

import { joinLabels, wrapLabel } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import type { Origin } from "../../engine/homomorphisms.ts";
import { applied, type Expression } from "./expressions.ts";

/** Factors in a product that is written out. In a longer one, parts stand as their values. */
const MAX_FACTORS = 8;

export const PHI: Label = { tex: "\\varphi", text: "φ" };

export const phiOf = (x: Label): Label => wrapLabel(x, `${PHI.tex}(`, ")", `${PHI.text}(`, ")");

/** An element with its image, or an operation with its operands. A semigroup's product has no name. */
export type Term =
  | { readonly element: Expression; readonly image: Expression }
  | { readonly name?: string; readonly operands: readonly Term[] };

type Leaf = Extract<Term, { element: Expression }>;

/** The way to an element from the generators, as far back as can be read. */
export function termOf(
  origin: Origin<number>,
  origins: ReadonlyMap<number, Origin<number>>,
  leafOf: (origin: Origin<number>) => Leaf,
  names: readonly string[] = [],
): Term {
  const unfolded = (own: Origin<number>, depth: number): Term =>
    own.operands && depth > 0
      ? {
          name: names[own.operation ?? 0],
          operands: own.operands.map((x) => unfolded(origins.get(x) ?? own, depth - 1)),
        }
      : leafOf(own);
  const sizeOf = (term: Term): number =>
    "operands" in term ? term.operands.reduce((sum, operand) => sum + sizeOf(operand), 0) : 1;
  let depth = 1;
  while (depth < MAX_FACTORS && sizeOf(unfolded(origin, depth + 1)) <= MAX_FACTORS) depth++;
  return unfolded(origin, depth);
}

function written(term: Term, leaf: (leaf: Leaf) => Expression): Expression {
  if (!("operands" in term)) return leaf(term);
  const [{ name }, operands] = [term, term.operands.map((operand) => written(operand, leaf))];
  if (name === undefined) return joinLabels(operands, "\\cdot ", " · ");
  return operands.length === 0 ? textLabel(name) : applied(name, operands);
}

/** Sides that read the same are written once. */
function equation(...sides: Label[]): Label {
  return joinLabels(
    sides.filter(({ text }, k) => text !== sides[k - 1]?.text),
    "=",
    " = ",
  );
}

/** "In S, 2 · 2 · 2 = 2. But in the target, φ(2) · φ(2) · φ(2) = 1 · 1 · 1 = 0, and φ(2) = 1." */
export function clashSentence(source: string, terms: readonly Term[], values: readonly Label[]): Sentence {
  const [first, second] = terms.map((term, k) =>
    equation(
      written(term, ({ element }) => phiOf(element)),
      written(term, ({ image }) => image),
      values[k],
    ),
  );
  const [left, right] = terms.map((term) => written(term, ({ element }) => element));
  return say`In ${textLabel(source)} we have ${joinLabels([left, right], "=", " = ")}. But in the target ${first}, whereas ${second}.`;
}
