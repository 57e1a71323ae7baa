import { grouped } from "../../engine/errors.ts";
import type { GroupFactor, GroupType } from "../../engine/groups/recognise.ts";
import type { Label } from "../scene.ts";
import type { Sentence } from "../sentence.ts";
import { joinLabels, plainLabel, subscripted, wrapLabel } from "./compose.ts";
import { scriptText } from "./scripts.ts";

const LETTERS: Record<GroupFactor["family"], string> = {
  cyclic: "C",
  dihedral: "D",
  quaternion: "Q",
  symmetric: "S",
  alternating: "A",
};

/** S₄, C₃ × S₃, and K₄ for the four-group. One that is not recognised is G with its order, as in G₄₈. */
export function groupLabel({ order, factors, primes = 0 }: GroupType & { primes?: number }): Label {
  const parts =
    order === 4 && factors?.length === 2
      ? [subscripted("K", 4)]
      : (factors?.map(({ family, parameter }) => subscripted(LETTERS[family], parameter)) ?? [
          subscripted("G", order),
        ]);
  const label = parts.length === 0 ? plainLabel(1) : joinLabels(parts, "{\\times}", "×");
  if (primes === 0) return label;
  const whole = parts.length > 1 ? wrapLabel(label, "(", ")") : label;
  return primes < 4
    ? wrapLabel(whole, "", "'".repeat(primes), "", "′".repeat(primes))
    : wrapLabel(whole, "", `^{(${primes})}`, "", scriptText("^", `(${primes})`));
}

/** For a sentence: the symbol, or "a group of order 48". */
export function groupPhrase(type: GroupType & { primes?: number }): Sentence {
  return [type.factors ? groupLabel(type) : `a group of order ${grouped(type.order)}`];
}
