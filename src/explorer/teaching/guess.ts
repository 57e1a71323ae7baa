import type { Label } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { greatestCongruenceBelow, leastCongruenceAbove } from "../../engine/congruences/compatibility.ts";
import { type Partition, partitionWithBlocks } from "../../engine/congruences/partition.ts";
import { at, InputError } from "../../engine/errors.ts";
import type { Carrier } from "../../engine/semigroups/semigroup.ts";
import { listBlocks } from "../../notation/members/lists.ts";
import { readMember } from "../../notation/members/members.ts";
import { shown } from "../../notation/text/tokens.ts";
import { inline, listLabel, setLabel } from "../congruences/labels.ts";
import { fromPartition, listedCarrier, type Setting } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { memberAt } from "../semigroup/subject.ts";
import { type Failure, failuresIn } from "./translation.ts";

const MAX_BREACHES = 3;
const MAX_READING_LENGTH = 100;

export interface Verdict {
  readonly classCount: number;
  /** The written classes, each element as it would be picked. */
  readonly blocks: readonly (readonly string[])[];
  /** The classes as they were read, to be shown back. */
  readonly reading: Label;
  /** Why it is not a congruence. Those of a semigroup are on the left and on the right, whichever side is chosen. */
  readonly failures: readonly Failure[];
  readonly hasSides: boolean;
  readonly above: Landmark;
  readonly below: Landmark;
}

/** On paper `bc|de` is two classes of two, and not two products, wherever each character names an element. */
function spelledOut({ indexOf }: Carrier, block: readonly string[]): readonly string[] {
  const isName = (name: string) => indexOf({ kind: "name", name }) >= 0;
  return block.length === 1 && !isName(block[0]) && [...block[0]].every(isName) ? [...block[0]] : block;
}

export function testGuess(
  setting: Setting,
  { guess, restTogether }: Pick<Work, "guess" | "restTogether">,
): { verdict: Verdict; partition: Partition } {
  const { subject, side } = setting;
  const { recipe } = subject;
  const carrier = listedCarrier(setting);
  const classOf = new Map<number, number>();
  const blocks = listBlocks(guess).map((block, index) =>
    at(`Class ${index + 1}`, () =>
      spelledOut(carrier, block).map((item) => {
        const x = readMember(recipe, item);
        const earlier = classOf.get(x) ?? index;
        if (earlier !== index) throw new InputError(`${shown(item)} is in class ${earlier + 1} already.`);
        classOf.set(x, index);
        return x;
      }),
    ),
  );
  const rest = restTogether ? [range(carrier.size).filter((x) => !classOf.has(x))] : [];
  const partition = partitionWithBlocks(carrier.size, [...blocks, ...rest]);
  const landmark = (congruence: Partition) => landmarkOf(fromPartition(setting, congruence));
  const verdict = {
    classCount: partition.classCount,
    blocks: blocks.map((block) => block.map((x) => memberAt(recipe, x).text)),
    reading: listLabel(
      blocks,
      (block) => setLabel(block, (x) => inline(carrier.element(x))),
      [",\\allowbreak\\;", ", "],
      MAX_READING_LENGTH,
    ),
    failures: failuresIn(recipe, partition, ["left", "right"], MAX_BREACHES),
    hasSides: subject.can.chooseSide,
    above: landmark(leastCongruenceAbove(carrier, side, partition)),
    below: landmark(greatestCongruenceBelow(carrier, side, partition)),
  };
  return { verdict, partition };
}
