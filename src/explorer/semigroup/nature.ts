// What kind of semigroup this is, in words.

import { groupPhrase } from "../../diagram/labels/group-label.ts";
import { type Sentence, say } from "../../diagram/sentence.ts";
import { isAlgebra } from "../../engine/algebras/algebra.ts";
import { natureOfAlgebra } from "../../engine/algebras/nature.ts";
import { grouped } from "../../engine/errors.ts";
import { groupType } from "../../engine/groups/recognise.ts";
import {
  identityOf,
  isBand,
  isCommutative,
  isGroup,
  isInverse,
  isRegular,
  isSimple,
  isZeroSimple,
  zeroOf,
} from "../../engine/semigroups/properties.ts";
import type { Carrier, Semigroup } from "../../engine/semigroups/semigroup.ts";
import { groupOfClass, jStructure } from "../../engine/structure/j-classes.ts";

/** Its properties: "commutative inverse monoid". */
export function natureOf(semigroup: Semigroup): string {
  const commutative = isCommutative(semigroup);
  if (isGroup(semigroup)) return commutative ? "abelian group" : "group";
  const band = isBand(semigroup);
  const simplicity = isSimple(semigroup) ? "simple" : isZeroSimple(semigroup) && "0-simple";
  const isMonoid = identityOf(semigroup) >= 0;
  const regularity = isInverse(semigroup) ? "inverse" : !simplicity && isRegular(semigroup) && "regular";
  const words = band
    ? [simplicity, commutative ? "semilattice" : "band", isMonoid && "with identity"]
    : [
        commutative && "commutative",
        simplicity,
        regularity,
        isMonoid ? "monoid" : "semigroup",
        !simplicity && zeroOf(semigroup) >= 0 && "with zero",
      ];
  return words.filter(Boolean).join(" ");
}

/** A noun for a semigroup that has one of its own, and otherwise its properties. */
function nounOf(semigroup: Semigroup): string {
  const { size, right } = semigroup;
  const { classes, isChain } = jStructure(semigroup);
  const [{ rowCount, columnCount, cellSize }] = classes;
  if (classes.length === 1 && cellSize === 1)
    return columnCount === 1
      ? "left zero semigroup"
      : rowCount === 1
        ? "right zero semigroup"
        : `${rowCount} × ${columnCount} rectangular band`;
  if (isBand(semigroup) && classes.length === size)
    return isChain && size > 2 ? "chain semilattice" : "semilattice";
  if (right.every((product) => product === right[0])) return "null semigroup";
  return isZeroSimple(semigroup) && isInverse(semigroup) ? "Brandt semigroup" : natureOf(semigroup);
}

/** "an inverse monoid of 7 elements", "a unary algebra of 3 elements". */
function withSize(noun: string, size: number): Sentence {
  const article = /^(?:[aeio]|8|1[18] )/.test(noun) ? "an" : "a";
  return [`${article} ${noun}${noun.includes("with") ? "," : ""} of ${grouped(size)} elements`];
}

/** "the group S₃ with a zero", "a semilattice of 3 elements". */
export function phraseFor(carrier: Carrier): Sentence {
  const { size } = carrier;
  if (size === 1) return [isAlgebra(carrier) ? "an algebra of one element" : "the trivial semigroup"];
  if (isAlgebra(carrier)) return withSize(natureOfAlgebra(carrier), size);
  const top = jStructure(carrier).classes.at(-1);
  const rest = size - (top?.cellSize ?? 0);
  if (top?.isRegular && top.cellSize > 1 && rest <= 1) {
    const type = groupType(groupOfClass(top, carrier));
    return say`${type.factors ? "the group " : ""}${groupPhrase(type)}${rest === 1 ? " with a zero" : ""}`;
  }
  return withSize(nounOf(carrier), size);
}
