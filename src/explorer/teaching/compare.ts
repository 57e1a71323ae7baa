import type { Congruence } from "../../engine/model/congruence.ts";
import type { Setting } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { type MemberPair, memberPair } from "../semigroup/subject.ts";

export interface Comparison {
  readonly members: readonly Landmark[];
  readonly meet: Landmark;
  readonly join: Landmark;
  /** For two congruences: a pair that each has and the other lacks, where there is one. */
  readonly witnesses: readonly (MemberPair | undefined)[];
}

export function comparisonOf({ subject }: Setting, congruences: readonly Congruence[]): Comparison {
  const witness = (own: Congruence, other: Congruence) => {
    if (other.contains(own)) return undefined;
    const pair = own.generatingPairs().find(([a, b]) => !other.relates(a, b));
    return pair && memberPair(subject, pair);
  };
  const [first, second] = congruences;
  return {
    members: congruences.map(landmarkOf),
    meet: landmarkOf(congruences.reduce((x, y) => x.meet(y))),
    join: landmarkOf(congruences.reduce((x, y) => x.join(y))),
    witnesses: congruences.length === 2 ? [witness(first, second), witness(second, first)] : [],
  };
}
