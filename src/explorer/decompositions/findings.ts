// Each property of the semigroup or algebra in words, with the congruences that show it.

import { withCommas, wrapLabel } from "../../diagram/labels/compose.ts";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import { type Label, plainText, type Sentence, say, sayList } from "../../diagram/sentence.ts";
import { counted, grouped } from "../../engine/errors.ts";
import type { Landmark } from "../inspection/landmark.ts";
import type { Member } from "../semigroup/subject.ts";
import type { Decompositions } from "./decompositions.ts";

export interface Finding {
  readonly name:
    | "simple"
    | "congruence-free"
    | "subdirectly irreducible"
    | "subdirect product"
    | "direct product"
    | "congruences permute";
  readonly answer: "yes" | "no" | "not decided";
  readonly reason: Sentence;
  /** The factors of a product, in a few words. */
  readonly quotients?: string;
  readonly congruences?: readonly Landmark[];
  readonly elements?: readonly Member[];
}

export interface Wording {
  readonly noun: "semigroup" | "algebra";
  nameOf(key: string): Label | undefined;
}

/** Factors that are named, or whose sizes are given, one by one. */
const MAX_LISTED = 6;

const ALPHA = { tex: "\\alpha", text: "α" };
const BETA = { tex: "\\beta", text: "β" };

/** "congruences (3) and (4)", or "9 highlighted congruences". */
function listed(congruences: readonly Landmark[], { nameOf }: Wording): Sentence {
  const names = congruences.flatMap(({ key }) => nameOf(key) ?? []);
  return names.length === congruences.length && names.length <= MAX_LISTED
    ? say`congruences ${sayList(names)}`
    : say`${grouped(congruences.length)} highlighted congruences`;
}

function quotientsOf(congruences: readonly Landmark[]): string {
  const sizes = plainText(sayList(congruences.map(({ classCount }) => grouped(classCount))));
  return congruences.length <= MAX_LISTED
    ? `quotients with ${sizes} elements`
    : `${grouped(congruences.length)} smaller quotients`;
}

function simplicity({ atoms: [atom] }: Decompositions, { noun, nameOf }: Wording): Finding {
  // A semigroup is called simple if it has no proper ideal, which is another matter.
  const name = noun === "semigroup" ? "congruence-free" : "simple";
  if (atom.classCount === 1)
    return { name, answer: "yes", reason: say`The only congruences are Δ and ∇.`, congruences: [atom] };
  const reason = say`The congruence ${nameOf(atom.key) ?? `with ${grouped(atom.classCount)} classes`} is neither Δ nor ∇.`;
  return { name, answer: "no", reason, congruences: [atom] };
}

function irreducibility({ atoms }: Decompositions, wording: Wording): Finding {
  const [{ key, classCount }] = atoms;
  const monolith = wording.nameOf(key) ?? `the congruence with ${counted(classCount, "class")}`;
  return {
    name: "subdirectly irreducible",
    answer: atoms.length === 1 ? "yes" : "no",
    reason:
      atoms.length === 1
        ? say`The monolith is ${monolith}: every congruence other than Δ contains it.`
        : say`The ${listed(atoms, wording)} are both minimal, so there is no monolith.`,
    congruences: atoms,
  };
}

function subdirectProduct({ subdirect }: Decompositions, wording: Wording): Finding {
  const name = "subdirect product";
  if (subdirect.length === 1) {
    const reason = say`Every congruence other than Δ contains the monolith, so no meet of such congruences is Δ.`;
    return { name, answer: "no", reason };
  }
  const quotients = quotientsOf(subdirect);
  return {
    name,
    answer: "yes",
    reason: say`The meet of the ${listed(subdirect, wording)} is Δ, so the ${wording.noun} embeds in the product of their ${quotients}. Each of these congruences is meet-irreducible, so its quotient is subdirectly irreducible.`,
    congruences: subdirect,
    quotients,
  };
}

function directProduct({ direct: { factors, isComplete }, size }: Decompositions, wording: Wording): Finding {
  const name = "direct product";
  if (factors.length === 1) {
    return isComplete
      ? {
          name,
          answer: "no",
          reason: say`There are no factor congruences other than Δ and ∇: no other two congruences have meet Δ and numbers of classes that multiply to ${grouped(size)}.`,
        }
      : {
          name,
          answer: "not decided",
          reason: say`There are too many congruences to try them all as factors.`,
        };
  }
  const counts = factors.map(({ classCount }) => grouped(classCount)).join(" × ");
  const further = isComplete ? "" : " These quotients may be products too.";
  return {
    name,
    answer: "yes",
    reason: say`The meet of the ${listed(factors, wording)} is Δ, and their numbers of classes multiply to ${counts} = ${grouped(size)}. So they are factor congruences, and the ${wording.noun} is the direct product of their quotients.${further}`,
    congruences: factors,
    quotients: quotientsOf(factors),
  };
}

function permutingOf({ permuting }: Decompositions, { nameOf }: Wording): Finding {
  const name = "congruences permute";
  if (permuting === "not decided")
    return { name, answer: permuting, reason: say`There are too many congruences to compose them all.` };
  const composite = { tex: "\\alpha\\circ\\beta", text: "α ∘ β" };
  const reversed = { tex: "\\beta\\circ\\alpha", text: "β ∘ α" };
  if (permuting === "all")
    return { name, answer: "yes", reason: say`For any two congruences, ${composite} equals ${reversed}.` };
  const { congruences, path } = permuting;
  const [a, b, c] = path.map(({ element }) => elementLabel(element, "inline"));
  const [first, second] = congruences.map(({ key }) => nameOf(key));
  const pair = wrapLabel(withCommas([a, c]), "(", ")");
  const naming =
    first && second
      ? say`Let ${ALPHA} be ${first} and ${BETA} be ${second}.`
      : say`Call the highlighted congruences ${ALPHA} and ${BETA}.`;
  return {
    name,
    answer: "no",
    reason: say`${naming} Then ${ALPHA} relates ${a} to ${b}, and ${BETA} relates ${b} to ${c}, so the pair ${pair} is in ${composite}. It is not in ${reversed}, because the ${BETA}-class of ${a} does not meet the ${ALPHA}-class of ${c}.`,
    congruences,
    elements: [path[0], path[2]],
  };
}

/** None for one element, of which textbooks disagree. */
export function findingsOf(found: Decompositions, wording: Wording): Finding[] {
  if (found.size === 1) return [];
  return [simplicity, irreducibility, subdirectProduct, directProduct, permutingOf].map((find) =>
    find(found, wording),
  );
}
