// What the editors of algebras ask of a worker.

import { textLabel } from "../../diagram/labels/text-label.ts";
import { elementsSceneOf } from "../../diagram/layout/hasse-scene.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { buildAlgebra } from "../../engine/algebras/build.ts";
import { coversOfPoset, latticeOfPoset, NoLatticeError } from "../../engine/algebras/poset.ts";
import { attempt } from "../../engine/errors.ts";
import type { Definition } from "../../notation/definition.ts";
import { writeAlgebraTables } from "../../notation/text/algebra-tables.ts";
import { readChains } from "../../notation/text/chains.ts";
import { subjectOf } from "./subject.ts";

/** The Hasse diagram of some chains. If they are no lattice, two elements that lack a join or a meet are lit. */
export function posetPicture(text: string): { names: readonly string[]; scene: GraphScene } {
  const poset = readChains(text);
  const scene = elementsSceneOf("Hasse diagram", coversOfPoset(poset), poset.names.map(textLabel));
  const { error } = attempt(() => latticeOfPoset(poset));
  const lit: readonly number[] = error instanceof NoLatticeError ? error.pair : [];
  const nodes = scene.nodes.map((node, x) =>
    lit.includes(x) ? { ...node, emphasis: "lit" as const } : node,
  );
  return { names: poset.names, scene: { ...scene, nodes } };
}

/** The same algebra by its tables, in which operations can be changed or switched off. */
export function byTables(definition: Definition): Definition {
  return { kind: "algebra", text: writeAlgebraTables(buildAlgebra(subjectOf(definition).recipe)), off: [] };
}
