import type { ConcreteElement } from "../elements/element.ts";
import { grouped, InputError } from "../errors.ts";
import { MAX_DEGREE } from "../limits.ts";
import type { Category, Recipe } from "../semigroups/recipe.ts";
import type { Semigroup } from "../semigroups/semigroup.ts";

interface Parameter {
  readonly name: string;
  readonly least: number;
  readonly greatest: number;
  /** A value that gives a small, telling example. */
  readonly usual: number;
}

export interface Family {
  /** GAP's name, which documents store. */
  readonly name: string;
  /** Other names that GAP has for it. */
  readonly synonyms?: readonly string[];
  /** What GAP prints for a member, as in Sym( [ 1 .. 3 ] ). */
  readonly printedName?: string;
  readonly title: string;
  /** LaTeX, with #1 and #2 for the parameters. */
  readonly symbol: string;
  readonly parameters: readonly Parameter[];
  /** Its elements are not maps, diagrams or matrices, which could be multiplied without it. */
  readonly isAbstract?: boolean;
  /** Its elements are partial maps, held as full ones with an extra point that stands for "undefined". */
  readonly hasExtraPoint?: boolean;
  /** Its members are presentations that cannot be listed. */
  readonly isInfinite?: boolean;
  /** How a script for GAP spells a member out, where GAP lacks the name or gives it other members. */
  readonly scriptedBy?: "recipe" | "presentation";
  /** Only to tell the size, or refuse, before any work starts. Absent where we have no formula. */
  readonly size?: (...parameters: number[]) => bigint;
  member(...parameters: number[]): Recipe | Semigroup;
}

export function parameter(name: string, usual: number, least = 1, greatest = MAX_DEGREE): Parameter {
  return { name, usual, least, greatest };
}

export function degree(usual: number, least = 1): Parameter[] {
  return [parameter("degree", usual, least)];
}

export function generatedBy(closure: Category, generators: readonly ConcreteElement[]): Recipe {
  return { kind: "generators", closure, generators };
}

export function checkParameters({ parameters }: Pick<Family, "parameters">, values: readonly number[]): void {
  for (const [k, { name, least, greatest }] of parameters.entries()) {
    if (Number.isInteger(values[k]) && values[k] >= least && values[k] <= greatest) continue;
    throw new InputError(
      `The ${name}: expected a whole number from ${least} to ${grouped(greatest)}, found ${values[k]}.`,
    );
  }
}
