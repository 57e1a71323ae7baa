// What can be proved of a lattice that has too many congruences to list.

import { MAX_CHOSEN } from "../../document/limits.ts";
import { atomsAmong, joinIrreducibles } from "../../engine/lattices/irreducibles.ts";
import { unlistedLaws } from "../../engine/lattices/unlisted-laws.ts";
import { irreducibleAt } from "../../engine/model/join-irreducibles.ts";
import type { Scope } from "../dependencies.ts";
import { MAX_DRAWN } from "../limits.ts";
import { fromPartition, settingOf } from "./setting.ts";
import { isRestriction, wholeOf } from "./whole.ts";

export interface UnlistedProperties {
  readonly atomCount: number;
  /** The keys of Δ and the atoms, if they are few enough to be chosen together. */
  readonly atoms?: readonly string[];
  readonly isDistributive: boolean;
  /** Known only for a distributive lattice, where it is the number of join-irreducibles. */
  readonly height?: number;
  /** Keys. Its absence proves nothing. */
  readonly pentagon?: readonly string[];
}

/** Null if the lattice can be listed, or if the elements cannot. */
export function unlistedProperties(scope: Scope): UnlistedProperties | null {
  const setting = settingOf(scope);
  const { subject, side, space } = setting;
  const { carrier } = subject;
  if (!carrier || isRestriction(setting, scope) || wholeOf(setting, MAX_DRAWN)) return null;
  const irreducibles = joinIrreducibles(carrier, side);

  const atoms = atomsAmong(irreducibles);
  const keyOf = (j: number) => irreducibleAt(space, j).key();
  const { isDistributive, pentagon } = unlistedLaws(irreducibles);
  return {
    atomCount: atoms.length,
    atoms: atoms.length < MAX_CHOSEN ? [space.generated([]).key(), ...atoms.map(keyOf)] : undefined,
    isDistributive,
    height: isDistributive ? irreducibles.count : undefined,
    pentagon: pentagon?.map((partition) => fromPartition(setting, partition).key()),
  };
}
