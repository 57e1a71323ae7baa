import { buildAlgebra } from "../../engine/algebras/build.ts";
import type { Definition } from "../../notation/definition.ts";
import { writeUacalc } from "../../notation/text/tables/write-uacalc.ts";
import { titleOf } from "../../notation/titles.ts";
import { subjectOf } from "./subject.ts";

/** The text of a `.ua` file. A semigroup is written as an algebra with one operation. */
export function uacalcFileOf(definition: Definition): string {
  return writeUacalc(buildAlgebra(subjectOf(definition).recipe), titleOf(definition));
}
