// What the two-sided congruences say of the semigroup or algebra itself.

import type { Partition } from "../../engine/congruences/partition.ts";
import { directFactors } from "../../engine/decompositions/direct.ts";
import { permutability } from "../../engine/decompositions/permuting.ts";
import { subdirectFactors } from "../../engine/decompositions/subdirect.ts";
import { atomsAmong, joinIrreducibles } from "../../engine/lattices/irreducibles.ts";
import { irreducibleAt } from "../../engine/model/join-irreducibles.ts";
import type { Definition } from "../../notation/definition.ts";
import { fromPartition, listedCarrier, settingOf } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { type Member, memberAt } from "../semigroup/subject.ts";

export interface Decompositions {
  readonly size: number;
  /** The first two minimal congruences. If there is only one, it is the monolith. */
  readonly atoms: readonly Landmark[];
  readonly subdirect: readonly Landmark[];
  readonly direct: { readonly factors: readonly Landmark[]; readonly isComplete: boolean };
  readonly permuting:
    | "all"
    | "not decided"
    | { readonly congruences: readonly Landmark[]; readonly path: readonly Member[] };
}

export function decompositionsOf(definition: Definition): Decompositions {
  const setting = settingOf({ definition, side: "two-sided", bound: 1, restricted: false, pairs: [] });
  const [carrier, { recipe }] = [listedCarrier(setting), setting.subject];
  const irreducibles = joinIrreducibles(carrier, "two-sided");
  const landmark = (partition: Partition) => landmarkOf(fromPartition(setting, partition));
  const firstAtoms = atomsAmong(irreducibles).slice(0, 2);
  const atoms = firstAtoms.map((j) => landmarkOf(irreducibleAt(setting.space, j)));
  const subdirect = subdirectFactors(irreducibles).map(landmark);
  // A direct product is a subdirect product, so with one atom there is none to look for.
  const direct = atoms.length > 1 ? directFactors(irreducibles) : undefined;
  const permuting = permutability(carrier);
  return {
    size: carrier.size,
    atoms,
    subdirect,
    direct: { factors: direct?.factors.map(landmark) ?? subdirect, isComplete: direct?.isComplete ?? true },
    permuting:
      typeof permuting === "string"
        ? permuting
        : {
            congruences: permuting.congruences.map(landmark),
            path: permuting.path.map((x) => memberAt(recipe, x)),
          },
  };
}
