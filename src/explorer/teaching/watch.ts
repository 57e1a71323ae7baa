import { cached, memo } from "../../engine/cached.ts";
import { greatestCongruenceBelow } from "../../engine/congruences/compatibility.ts";
import { classSizes, type Partition, partitionWithBlocks } from "../../engine/congruences/partition.ts";
import { indicesOf } from "../../engine/model/congruence.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import { fromPartition, listedCarrier, type Selected, type Setting } from "../congruences/setting.ts";
import { type MemberPair, membersAt } from "../semigroup/subject.ts";
import { mergesOf, sourceOf, type Translated } from "./translation.ts";

export interface Watched {
  readonly step: number;
  readonly stepCount: number;
  readonly classCount: number;
  /** The key of the greatest congruence that the merges so far contain. */
  readonly reached: string;
  readonly isOfAlgebra: boolean;
  /** The last merge, with the size of the class that it made. */
  readonly merge?: {
    readonly pair: MemberPair;
    readonly size: number;
    readonly source?: Translated;
  };
}

const stepsIn = cached((setting: Setting) =>
  memo((pairs: Pair[]) => mergesOf(listedCarrier(setting), setting.side, pairs), 1),
);

export function watch(
  setting: Setting,
  selected: Selected,
  wanted: number,
): { watched: Watched; partition: Partition } {
  const { subject, side } = setting;
  const carrier = listedCarrier(setting);
  const steps = stepsIn(setting)(selected.pairs().map((pair) => indicesOf(carrier, pair)));
  const step = Math.min(wanted, steps.length);
  const partition = partitionWithBlocks(
    carrier.size,
    steps.slice(0, step).map(({ pair }) => pair),
  );
  const reached = fromPartition(setting, greatestCongruenceBelow(carrier, side, partition)).key();
  const isOfAlgebra = subject.algebra !== undefined;
  const watched = { step, stepCount: steps.length, classCount: partition.classCount, reached, isOfAlgebra };
  if (step === 0) return { watched, partition };
  const { pair } = steps[step - 1];
  const merge: Watched["merge"] = {
    pair: membersAt(subject.recipe, pair),
    size: classSizes(partition)[partition.lookup[pair[0]]],
    source: sourceOf(subject.recipe, steps[step - 1]),
  };
  return { watched: { ...watched, merge }, partition };
}
