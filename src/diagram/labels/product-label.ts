// The name α × β of a congruence of a direct product.

import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import { factorsOfCongruence } from "../../engine/structure/products.ts";
import type { Label } from "../scene.ts";
import { say, sayList } from "../sentence.ts";
import { joinLabels, wrapLabel } from "./compose.ts";
import { type Structure, structureOf } from "./structure-label.ts";

/** A name that `isCompound` is put in brackets, and so is one that is a product itself, such as C₂×C₄. */
export function productOfNames(names: readonly { label: Label; isCompound?: boolean }[]): Structure {
  const parts = names.map(({ label, isCompound }) =>
    isCompound || label.text.replace(/_\{.*\}/, "").includes("×") ? wrapLabel(label, "(", ")") : label,
  );
  const ways = parts.map((part, k) => say`by ${part} in factor ${String(k + 1)}`);
  return {
    label: joinLabels(parts, "\\times ", " × "),
    meaning: say`Two elements are related when their entries are related ${sayList(ways)}.`,
  };
}

/** α × β if the factors have structural names, and otherwise the congruence's own, if it has one. */
export function structureOrProduct(congruence: ListedCongruence): Structure | undefined {
  const { semigroup, side, classCount } = congruence;
  const { factors = [] } = semigroup;
  const isEnd = classCount === 1 || classCount === semigroup.size;
  const names = (factors.length > 1 && !isEnd ? factorsOfCongruence(factors, congruence) : undefined)?.map(
    (partition, k) => structureOrProduct({ ...partition, semigroup: factors[k], side }),
  );
  return names?.every((name) => name !== undefined) ? productOfNames(names) : structureOf(congruence);
}
