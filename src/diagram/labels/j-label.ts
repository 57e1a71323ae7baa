// What a J-class is called.

import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import { jNames } from "../../engine/structure/j-classes.ts";
import { jCoordinates } from "../../engine/structure/j-coordinates.ts";
import type { Label } from "../scene.ts";
import type { Sentence } from "../sentence.ts";
import { plainLabel, subscripted } from "./compose.ts";

/** By its rank or its number: 2, or J₂. The API and files of data use this symbol, so it must not change. */
export function numberedJSymbol(semigroup: Semigroup, jClass: number): Label {
  const { byRank, numbers } = jNames(semigroup);
  return byRank ? plainLabel(numbers[jClass]) : subscripted("J", numbers[jClass]);
}

/** As in a subscript: 2, (1,2) or J₂. The zero of a twisted monoid is 0. */
export function jSymbol(semigroup: Semigroup, jClass: number): Label {
  const values = jCoordinates(semigroup)?.values[jClass];
  if (!values) return numberedJSymbol(semigroup, jClass);
  return plainLabel(values.length > 1 ? `(${values})` : (values[0] ?? 0));
}

/** As in the egg-box: "rank 2", "ranks (1, 2)", "rank 1, twist 0" or "box J₂", since a class there is one of the congruence. */
export function jTitle(semigroup: Semigroup, jClass: number): Sentence {
  const coordinates = jCoordinates(semigroup);
  if (!coordinates) {
    const { byRank, numbers } = jNames(semigroup);
    return byRank ? [`rank ${numbers[jClass]}`] : ["box ", numberedJSymbol(semigroup, jClass)];
  }
  const values = coordinates.values[jClass];
  if (coordinates.kind === "ranks")
    return [values.length === 1 ? `rank ${values[0]}` : `ranks (${values.join(", ")})`];
  return [values.length === 0 ? "the zero" : `rank ${values[0]}, twist ${values[1]}`];
}
