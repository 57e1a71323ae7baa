import { Lane, Pool } from "./lane.ts";
import type { Note } from "./notes.ts";
import type { Service } from "./service.ts";

export type Method = keyof Service;
export type Operands<Name extends Method> = Parameters<Service[Name]>;
export type Reply<Name extends Method> = Awaited<ReturnType<Service[Name]>>;

export type WebLane = Lane<Service, Note>;

export const newLane = (grace?: number): WebLane =>
  new Lane(() => new Worker(new URL("./entry.ts", import.meta.url), { type: "module" }), grace);

/** It has a worker for each core, up to `most`. */
export const newPool = (most: number, grace?: number) =>
  new Pool(Math.min(most, navigator.hardwareConcurrency || 2), () => newLane(grace));

/** A worker for each kind of work, so that pairs and classes stay quick during a long search of the lattice. */
export type LaneName = "inspector" | "lattice" | "list" | "files" | "console" | "previews";
export type Lanes = Readonly<Record<LaneName, Pick<WebLane, "run" | "end"> & { start(): void }>>;

/** A worker starts at the first call to its lane. */
export const newLanes = (): Lanes => ({
  inspector: newLane(),
  lattice: newLane(),
  list: newLane(),
  files: newLane(),
  console: newLane(0),
  previews: newLane(0),
});

/** For each request, the lane that it queues in, and what the status line says meanwhile. */
export const REQUESTS = {
  summarise: ["inspector", "Listing the elements"],
  inspect: ["inspector", "Closing the pairs"],
  carryOver: ["inspector", "Listing the elements"],
  posetPicture: ["inspector"],
  byTables: ["inspector"],
  checkPair: ["inspector"],
  chooseDescribed: ["inspector"],
  distinguishedKey: ["inspector", "Finding the congruence"],
  joinWithSelection: ["inspector"],
  smallIdOf: ["inspector"],
  pose: ["inspector", "Setting the exercise"],
  judge: ["inspector", "Checking"],
  census: ["lattice", "Finding the congruences"],
  diagram: ["lattice", "Drawing"],
  frame: ["lattice", "Drawing"],
  seriesMember: ["lattice"],
  seriesScenes: ["list"],
  latticeProperties: ["list", "Examining the lattice"],
  decompositions: ["list", "Looking for factors"],
  unlistedProperties: ["list", "Examining the lattice"],
  listRows: ["list", "Listing"],
  solutionOf: ["list", "Solving the exercise"],
  open: ["files", "Opening"],
  workOfRecipe: ["files"],
  catalogueEntry: ["files"],
  writeFragment: ["files", "Writing the link"],
  writeUacalc: ["files"],
  writeScript: ["files"],
  write: ["files"],
  proof: ["files"],
  helpfulRemedies: ["files"],
  svgOf: ["files"],
  handout: ["files", "Writing the handout"],
  sizeOf: ["previews"],
  thumbnail: ["previews"],
  run: ["console"],
  functionHelp: ["console"],
} satisfies Partial<Record<Method, [lane: LaneName, task?: string]>>;

export type RequestName = keyof typeof REQUESTS;

export function call<Name extends RequestName>(
  lanes: Lanes,
  name: Name,
  operands: Operands<Name>,
  signal?: AbortSignal,
  onNote?: (note: Note) => void,
): Promise<Reply<Name>> {
  return lanes[REQUESTS[name][0]].run(
    (service) => Reflect.apply(service[name], undefined, operands),
    signal,
    onNote,
  );
}
