import type { CongruenceData, Figure } from "../../diagram/export/figure.ts";
import { numberedStructureText } from "../../diagram/labels/structure-label.ts";
import type { GraphScene, Scene } from "../../diagram/scene.ts";
import { writeFragment } from "../../document/link.ts";
import type { Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { classesOf } from "../../engine/congruences/partition.ts";
import { titleOf } from "../../notation/titles.ts";
import { inline } from "../congruences/labels.ts";
import { productIn, structureIn } from "../congruences/name-rules.ts";
import { labellingOf } from "../congruences/names.ts";
import { congruencesOf } from "../congruences/setting.ts";
import { MAX_DRAWN, MAX_EXPORTED_CELLS } from "../limits.ts";
import { subjectOf } from "../semigroup/subject.ts";
import { drawnViewOf } from "./drawn-view.ts";

/** What a file of data says about each node of a scene of the document's diagram. */
export function congruenceData(work: Work, { nodes }: GraphScene, most = MAX_DRAWN): CongruenceData[] {
  const { setting, poset, whole } = drawnViewOf(work, most);
  const { subject } = setting;
  const drawn = new Map(poset.members.map((member) => [member.key(), member]));
  const members = nodes.map(({ key = "" }) => drawn.get(key) ?? congruencesOf(setting, [key])[0]);
  const { carrier } = subject;
  const fits = carrier && carrier.size * members.length <= MAX_EXPORTED_CELLS;
  const names = fits ? range(carrier.size).map((x) => inline(carrier.element(x)).text) : undefined;
  // Data keeps the numbered names whatever the labels are, and has the structural one beside them.
  const labelling = labellingOf(setting, { ...work, labels: "name" }, whole);
  return members.map((congruence, node) => {
    const partition = names && congruence.partition();
    return {
      name: labelling.name(congruence)?.text ?? `node ${node + 1}`,
      structure:
        (subject.semigroup
          ? numberedStructureText(congruence.onSemigroup())
          : structureIn(setting, congruence)?.label.text) ?? null,
      product: productIn(setting, congruence)?.label.text ?? null,
      generatingPairs: congruence.generatingPairs().map(([a, b]) => [inline(a).text, inline(b).text]),
      classes: partition && classesOf(partition).map((block) => block.map((x) => names[x])),
    };
  });
}

/** `address` is where the app is served; without one, the link is only its fragment. */
export function figureOf(work: Work, scene: Scene, address: string, congruences?: CongruenceData[]): Figure {
  const { size, algebra } = subjectOf(work.definition);
  const semigroup = {
    name: titleOf(work.definition),
    size: Number.isSafeInteger(Number(size)) ? Number(size) : String(size),
  };
  // A figure is handed round by itself, so it leaves a lesson and its answers behind.
  return {
    scene,
    link: address + writeFragment({ ...work, lesson: undefined }),
    semigroup,
    isAlgebra: algebra && true,
    side: algebra ? "two-sided" : work.side,
    congruences,
    chosenMarks: work.marks,
  };
}
