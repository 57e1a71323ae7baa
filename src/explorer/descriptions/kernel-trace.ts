import { inSet } from "../../diagram/annotations.ts";
import { inAngles, plainLabel, TRIVIAL, tagLabel, withCommas } from "../../diagram/labels/compose.ts";
import { hasseSceneOf } from "../../diagram/layout/hasse-scene.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import { cached } from "../../engine/cached.ts";
import type { Namer } from "../../engine/congruences/blocks.ts";
import type { ListedCongruence } from "../../engine/congruences/congruence.ts";
import {
  congruenceOfInversePair,
  inversePairFault,
  inversePairOf,
} from "../../engine/congruences/inverse-kernel.ts";
import {
  type CongruencePair,
  congruenceOfPair,
  congruencePairFault,
  congruencePairOf,
} from "../../engine/congruences/kernel-trace.ts";
import { at } from "../../engine/errors.ts";
import { orderBy } from "../../engine/lattices/poset.ts";
import { greedyGenerators } from "../../engine/semigroups/from-product.ts";
import { jClasses } from "../../engine/semigroups/green.ts";
import { idempotents, inverses, isInverse } from "../../engine/semigroups/properties.ts";
import type { Semigroup } from "../../engine/semigroups/semigroup.ts";
import type { Side } from "../../engine/side.ts";
import { writeBlocks } from "../../notation/members/lists.ts";
import { readMember, readMembers, writeMember } from "../../notation/members/members.ts";
import { tintOf } from "../classes/colouring.ts";
import { inline, listLabel, setLabel } from "../congruences/labels.ts";
import { fromPartition, listedSemigroup, partitionIn } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH, readBlocks, refuse } from "./description.ts";

const MAX_IDEMPOTENTS = 2000;
const MAX_DRAWN_IDEMPOTENTS = 40;

/** The idempotents from the least upwards, and their Hasse diagram. */
const semilatticeOf = cached((semigroup: Semigroup): { members: number[]; scene: GraphScene } => {
  const { lookup } = jClasses(semigroup);
  const members = idempotents(semigroup).toSorted((e, f) => lookup[e] - lookup[f]);
  const order = orderBy(
    members.length,
    (lower, upper) => semigroup.product(members[lower], members[upper]) === members[lower],
  );
  const labels = members.map((e) => inline(semigroup.element(e)));
  return { members, scene: hasseSceneOf("Trace on the idempotents", order, labels) };
});

/** The inverse subsemigroup that the idempotents and `elements` generate, and those of `elements` that it needs. */
function fullSubsemigroup(semigroup: Semigroup, elements: readonly number[]) {
  const inverse = inverses(semigroup);
  const { lookup } = jClasses(semigroup);
  const highestFirst = (list: readonly number[]) => list.toSorted((x, y) => lookup[y] - lookup[x]);
  const candidates = [
    ...highestFirst(idempotents(semigroup)),
    ...highestFirst(elements).flatMap((x) => [x, inverse[x]]),
  ];
  const { generators, generated } = greedyGenerators(candidates, semigroup.product);
  return { generators: generators.filter((x) => semigroup.product(x, x) !== x), members: [...generated] };
}

/** How congruences on some sides answer to a full inverse subsemigroup and a partition of the idempotents. */
interface Theory {
  readonly name: Description["name"];
  readonly sides: readonly Side[];
  /** What the subsemigroup is called, and its letter. */
  readonly noun: string;
  readonly letter: string;
  pairOf(congruence: ListedCongruence): CongruencePair;
  faultOf(semigroup: Semigroup, pair: CongruencePair, name: Namer): string | undefined;
  congruenceOf(semigroup: Semigroup, pair: CongruencePair, side: Side): ListedCongruence;
}

const describedBy = ({ name, sides, noun, letter, pairOf, faultOf, congruenceOf }: Theory): Description => ({
  name,
  applies: ({ subject: { semigroup }, side }) =>
    sides.includes(side) &&
    semigroup !== undefined &&
    isInverse(semigroup) &&
    idempotents(semigroup).length <= MAX_IDEMPOTENTS,
  label(setting, congruence) {
    const { kernel, trace } = pairOf(partitionIn(setting, congruence));
    return {
      tex: `|${letter}|{=}${kernel.length},\\;|E/\\tau|{=}${trace.length}`,
      text: `|${letter}|=${kernel.length}, |E/τ|=${trace.length}`,
    };
  },
  describe(setting, congruence) {
    const partition = partitionIn(setting, congruence);
    const { semigroup, lookup } = partition;
    const { kernel, trace } = pairOf(partition);
    const { generators } = fullSubsemigroup(semigroup, kernel);
    const label = (x: number) => inline(semigroup.element(x));
    const write = (x: number) => writeMember(setting.subject.recipe, x);
    const merged = trace.filter(({ length }) => length > 1);
    const listed = listLabel(generators, label, undefined, MAX_FIELD_LENGTH);
    const kernelLabel =
      generators.length === 0 ? plainLabel("E") : inAngles(withCommas([plainLabel("E"), listed]));
    const traceLabel =
      merged.length === 0
        ? TRIVIAL
        : listLabel(merged, (block) => setLabel(block, label, MAX_FIELD_LENGTH), undefined, MAX_FIELD_LENGTH);
    const semilattice =
      idempotents(semigroup).length <= MAX_DRAWN_IDEMPOTENTS ? semilatticeOf(semigroup) : undefined;
    return {
      fields: [
        {
          title: `Elements that generate the ${noun}, with the idempotents`,
          symbol: letter,
          label: kernelLabel,
          text: generators.map(write).join(", "),
        },
        {
          title: "Classes of the trace",
          symbol: "\\tau",
          label: traceLabel,
          text: writeBlocks(merged.map((block) => block.map(write))),
        },
      ],
      picture: semilattice && {
        ...semilattice.scene,
        nodes: semilattice.members.map((e, node) => {
          const { colour, tag } = merged.some((block) => block.includes(e))
            ? tintOf(setting.subject.recipe, partition, lookup[e])
            : {};
          return tag
            ? inSet(semilattice.scene.nodes[node], colour, tagLabel(tag))
            : semilattice.scene.nodes[node];
        }),
      },
    };
  },
  choose(setting, [kernel, trace]) {
    const semigroup = listedSemigroup(setting);
    const { recipe } = setting.subject;
    const pair = {
      kernel: fullSubsemigroup(
        semigroup,
        at(`The ${noun}`, () => readMembers(recipe, kernel)),
      ).members,
      trace: at("The trace", () =>
        readBlocks(trace, idempotents(semigroup), (item) => readMember(recipe, item)),
      ),
    };
    refuse(faultOf(semigroup, pair, (x) => inline(semigroup.element(x)).text));
    return fromPartition(setting, congruenceOf(semigroup, pair, setting.side));
  },
});

export const kernelAndTrace = describedBy({
  name: "kernel and trace",
  sides: ["two-sided"],
  noun: "kernel",
  letter: "K",
  pairOf: congruencePairOf,
  faultOf: congruencePairFault,
  congruenceOf: congruenceOfPair,
});

export const traceAndInverseKernel = describedBy({
  name: "trace and inverse kernel",
  sides: ["left", "right"],
  noun: "inverse kernel",
  letter: "T",
  pairOf: inversePairOf,
  faultOf: inversePairFault,
  congruenceOf: congruenceOfInversePair,
});
