import { compareLists } from "../arrays.ts";
import { compareElements, isConcrete, kindOf, multiplyElements, rowOf } from "../elements/concrete.ts";
import type { ConcreteElement } from "../elements/element.ts";
import { InputError } from "../errors.ts";
import { enumerate } from "./enumerate.ts";
import { checkInverse } from "./properties.ts";
import type { Category } from "./recipe.ts";
import type { Semigroup } from "./semigroup.ts";

/** The given elements and, for an inverse closure, their inverses: as in GAP, not those that are listed or are powers. */
export function closedGenerators(given: readonly ConcreteElement[], closure: Category): ConcreteElement[] {
  const kind = kindOf(given);
  const coding = kind.coding(given);
  const generators = [...given];
  if (!closure.startsWith("inverse")) return generators;
  const listed = new Set(given.map((element) => rowOf(coding, element).join()));
  for (const [position, element] of given.entries()) {
    const inverse = kind.inverse(element);
    if (!inverse) {
      throw new InputError(
        `Generator ${position + 1}: an ${closure} needs inverses, and this ${element.kind} has none.`,
      );
    }
    const key = rowOf(coding, inverse).join();
    const isInGroup =
      compareElements(multiplyElements(element, inverse), multiplyElements(inverse, element)) === 0;
    if (!listed.has(key) && !isInGroup) generators.push(inverse);
    listed.add(key);
  }
  return generators;
}

/** The semigroup that `given` generates. A monoid's identity comes first unless it is listed. */
export function generatedSemigroup(
  given: readonly ConcreteElement[],
  closure: Category = "semigroup",
): Semigroup {
  const generators = closedGenerators(given, closure);
  const kind = kindOf(generators);
  const coding = kind.coding(generators);
  const rows = generators.map((generator) => rowOf(coding, generator));
  const identity = closure.endsWith("monoid") ? rowOf(coding, kind.identity(generators)) : undefined;
  if (identity && !rows.some((row) => compareLists(row, identity) === 0)) rows.unshift(identity);
  const { graphs, elements } = enumerate({ ...coding, rows, identity });
  const semigroup: Semigroup = {
    ...graphs,
    element: (index) => coding.decode(elements.row(index)),
    indexOf(element) {
      const row = isConcrete(element) && element.kind === given[0].kind && coding.encode(element);
      return row ? elements.indexOf(Int32Array.from(row)) : -1;
    },
  };
  // A block bijection and a partial permutation, say, each have an inverse but may not generate an inverse semigroup.
  if (closure.startsWith("inverse") && kind.hasSeveralInverseMonoids) checkInverse(semigroup);
  return semigroup;
}
