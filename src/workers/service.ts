import type { Scene } from "../diagram/scene.ts";
import { sketchOf } from "../diagram/thumbnail.ts";
import type { Work } from "../document/schema.ts";
import { firstAnswer } from "../engine/arrays.ts";
import type { Count } from "../engine/counting/count.ts";
import { latticeProperties } from "../engine/lattices/lattice-properties.ts";
import type { Share } from "../engine/lattices/search.ts";
import { smallIdOf } from "../explorer/catalogue/naming.ts";
import { census, tallyPart } from "../explorer/congruences/census.ts";
import { distinguishedKey } from "../explorer/congruences/distinguished.ts";
import { listRows } from "../explorer/congruences/list.ts";
import type { Scope } from "../explorer/dependencies.ts";
import { chooseDescribed } from "../explorer/descriptions/descriptions.ts";
import { frameOf, joinWithSelection, keptDiagramOf } from "../explorer/diagram/frame.ts";
import { sceneOf } from "../explorer/diagram/scene.ts";
import { inspect } from "../explorer/inspection/inspection.ts";
import { readPair, subjectOf, type TextPair } from "../explorer/semigroup/subject.ts";
import { summarise } from "../explorer/semigroup/summary.ts";
import type { Definition } from "../notation/definition.ts";
import { sendThrottled } from "./notes.ts";

const counting = () => import("./count-service.ts");
const opening = () => import("../explorer/opening/open.ts");
const finder = () => import("../explorer/catalogue/finder.ts");
const exercises = () => import("../explorer/lessons/exercises/exercise.ts");
const figures = () => import("./figure-service.ts");
const algebraEditing = () => import("../explorer/semigroup/algebra-editing.ts");
const gap = () => import("./console-service.ts");

/** A function of a module that is loaded only when the function is first called. */
function lazily<Name extends string, Module extends Record<Name, (...operands: never[]) => unknown>>(
  load: () => Promise<Module>,
  name: Name,
) {
  return async (...operands: Parameters<Module[Name]>): Promise<Awaited<ReturnType<Module[Name]>>> =>
    Reflect.apply((await load())[name], undefined, operands);
}

/** What a worker can be asked. Each request holds all of its inputs, so any worker, even a new one, can answer. */
export const service = {
  summarise,
  checkPair: (definition: Definition, pair: TextPair) => void readPair(subjectOf(definition), pair),
  /** From the first of `works` that has the same semigroup. */
  async carryOver(works: readonly Work[], definition: Definition) {
    const { carriedOver } = await import("../explorer/semigroup/carrying.ts");
    return firstAnswer(works, (work) => carriedOver(work, definition)) ?? {};
  },
  inspect,
  posetPicture: lazily(algebraEditing, "posetPicture"),
  byTables: lazily(algebraEditing, "byTables"),
  chooseDescribed,
  distinguishedKey,
  census,
  count: async (count: Count, share: Share) => (await counting()).countShare(count, share),
  estimate: async (count: Count) => (await counting()).estimate(count),
  tally: (scope: Scope, share: Share) =>
    tallyPart(scope, share, (tally) => sendThrottled({ note: "tally", tally })),
  diagram: keptDiagramOf,
  frame: frameOf,
  joinWithSelection,
  latticeProperties,
  decompositions: lazily(() => import("../explorer/decompositions/decompositions.ts"), "decompositionsOf"),
  unlistedProperties: lazily(
    () => import("../explorer/congruences/unlisted-properties.ts"),
    "unlistedProperties",
  ),
  listRows,
  seriesMember: lazily(() => import("../explorer/series/member.ts"), "seriesMember"),
  seriesScenes: lazily(() => import("../explorer/series/row.ts"), "seriesScenes"),
  sizeOf: (definition: Definition) => summarise(definition).size,
  thumbnail: (work: Work) =>
    sketchOf(sceneOf(keptDiagramOf({ ...work, labels: "none", marks: [] }), [], { selected: [], lit: [] })),
  smallIdOf,
  planSearch: lazily(finder, "planSearch"),
  searchPart: lazily(finder, "searchPart"),
  catalogueEntry: lazily(finder, "catalogueEntry"),
  open: async (input: Uint8Array | string) => (await opening()).open(input, "either"),
  workOfRecipe: lazily(opening, "workOfRecipe"),
  writeFragment: lazily(() => import("../explorer/lessons/sharing.ts"), "fragmentToShare"),
  pose: lazily(exercises, "pose"),
  judge: lazily(exercises, "judge"),
  solutionOf: lazily(exercises, "solutionOf"),
  handout: lazily(() => import("./handout-service.ts"), "handout"),
  write: lazily(figures, "write"),
  proof: lazily(figures, "proof"),
  helpfulRemedies: lazily(figures, "helpfulRemedies"),
  writeUacalc: lazily(() => import("../explorer/semigroup/uacalc-file.ts"), "uacalcFileOf"),
  writeScript: async (work: Work, count?: number) => (await gap()).script(work, count),
  run: lazily(gap, "run"),
  svgOf: async (scene: Scene) =>
    (await import("../diagram/export/svg.ts")).writeSvg({ scene, link: "" }, { monochrome: false }),
  functionHelp: lazily(() => import("../gap/help.ts"), "functionHelp"),
};

export type Service = typeof service;
