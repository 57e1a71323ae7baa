import type { FormatKey } from "../diagram/export/formats.ts";
import type { Scene } from "../diagram/scene.ts";
import { sketchOf } from "../diagram/thumbnail.ts";
import type { Work } from "../document/schema.ts";
import type { Part, SmallId } from "../engine/catalogue/catalogue.ts";
import type { Count } from "../engine/counting/count.ts";
import { latticeProperties } from "../engine/lattices/lattice-properties.ts";
import type { Share } from "../engine/lattices/search.ts";
import type { Side } from "../engine/side.ts";
import { smallIdOf } from "../explorer/catalogue/naming.ts";
import type { Search } from "../explorer/catalogue/search.ts";
import { census, tallyPart } from "../explorer/congruences/census.ts";
import { distinguishedKey } from "../explorer/congruences/distinguished.ts";
import { listRows } from "../explorer/congruences/list.ts";
import type { Scope } from "../explorer/dependencies.ts";
import { chooseDescribed } from "../explorer/descriptions/descriptions.ts";
import { frameOf, joinWithSelection, keptDiagramOf } from "../explorer/diagram/frame.ts";
import { sceneOf } from "../explorer/diagram/scene.ts";
import { inspect } from "../explorer/inspection/inspection.ts";
import type { PoseRequest, Task } from "../explorer/lessons/exercises/exercise.ts";
import type { Response } from "../explorer/lessons/exercises/problem.ts";
import { readPair, subjectOf, type TextPair } from "../explorer/semigroup/subject.ts";
import { summarise } from "../explorer/semigroup/summary.ts";
import type { MemberRequest, SeriesMember } from "../explorer/series/members.ts";
import type { CongruenceRecipe } from "../gap/session.ts";
import type { Definition } from "../notation/definition.ts";
import type { Input } from "./console-service.ts";
import type { FigureRequest, helpfulRemedies } from "./figure-service.ts";
import type { HandoutForm } from "./handout-service.ts";
import { sendThrottled } from "./notes.ts";

const counting = () => import("./count-service.ts");
const opening = () => import("../explorer/opening/open.ts");
const finder = () => import("../explorer/catalogue/finder.ts");
const exercises = () => import("../explorer/lessons/exercises/exercise.ts");
const figures = () => import("./figure-service.ts");
const algebraEditing = () => import("../explorer/semigroup/algebra-editing.ts");
const gap = () => import("./console-service.ts");

/** What a worker can be asked. Each request holds all of its inputs, so any worker, even a new one, can answer. */
export const service = {
  summarise,
  checkPair: (definition: Definition, pair: TextPair) => void readPair(subjectOf(definition), pair),
  /** From the first of `works` that has the same semigroup. */
  async carryOver(works: readonly Work[], definition: Definition) {
    const { carriedOver } = await import("../explorer/semigroup/carrying.ts");
    return (
      works.reduce<Partial<Work> | undefined>(
        (found, work) => found ?? carriedOver(work, definition),
        undefined,
      ) ?? {}
    );
  },
  inspect,
  posetPicture: async (text: string) => (await algebraEditing()).posetPicture(text),
  byTables: async (definition: Definition) => (await algebraEditing()).byTables(definition),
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
  decompositions: async (definition: Definition) =>
    (await import("../explorer/decompositions/decompositions.ts")).decompositionsOf(definition),
  unlistedProperties: async (scope: Scope) =>
    (await import("../explorer/congruences/unlisted-properties.ts")).unlistedProperties(scope),
  listRows,
  seriesMember: async (request: MemberRequest, n: number) =>
    (await import("../explorer/series/member.ts")).seriesMember(request, n),
  seriesScenes: async (members: readonly SeriesMember[]) =>
    (await import("../explorer/series/row.ts")).seriesScenes(members),
  sizeOf: (definition: Definition) => summarise(definition).size,
  thumbnail: (work: Work) =>
    sketchOf(sceneOf(keptDiagramOf({ ...work, labels: "none", marks: [] }), [], { selected: [], lit: [] })),
  smallIdOf,
  planSearch: async (search: Search) => (await finder()).planSearch(search),
  searchPart: async (search: Search, part: Part) => (await finder()).searchPart(search, part),
  catalogueEntry: async (id: SmallId, side: Side) => (await finder()).catalogueEntry(id, side),
  open: async (input: Uint8Array | string) => (await opening()).open(input, "either"),
  workOfRecipe: async (recipe: CongruenceRecipe) => (await opening()).workOfRecipe(recipe),
  writeFragment: async (work: Work) => (await import("../explorer/lessons/sharing.ts")).fragmentToShare(work),
  pose: async (request: PoseRequest) => (await exercises()).pose(request),
  judge: async (task: Task, response: Response) => (await exercises()).judge(task, response),
  solutionOf: async (task: Task) => (await exercises()).solutionOf(task),
  handout: async (work: Work, form: HandoutForm, hasSolutions: boolean) =>
    (await import("./handout-service.ts")).handout(work, form, hasSolutions),
  write: async (request: FigureRequest, format: FormatKey | "latex") =>
    (await figures()).write(request, format),
  proof: async (request: FigureRequest) => (await figures()).proof(request),
  helpfulRemedies: async (...request: Parameters<typeof helpfulRemedies>) =>
    (await figures()).helpfulRemedies(...request),
  writeUacalc: async (definition: Definition) =>
    (await import("../explorer/semigroup/uacalc-file.ts")).uacalcFileOf(definition),
  writeScript: async (work: Work, count?: number) => (await gap()).script(work, count),
  run: async (inputs: readonly Input[]) => (await gap()).run(inputs),
  svgOf: async (scene: Scene) =>
    (await import("../diagram/export/svg.ts")).writeSvg({ scene, link: "" }, { monochrome: false }),
  functionHelp: async () => (await gap()).help(),
};

export type Service = typeof service;
