// A document's thumbnail and size. They are computed when its row is first seen, and stored until it changes.
import * as v from "valibot";
import { sketchOf } from "../../diagram/thumbnail.ts";
import type { Work } from "../../document/schema.ts";
import { sceneOf } from "../../explorer/diagram/scene.ts";
import { Lane, type RemoteService } from "../../workers/lane.ts";
import { database, type Entry } from "../state/storage.ts";

/** Milliseconds for one document. A longer one has no picture. */
const MAX_TIME = 8000;

const PREVIEW = v.object({
  revision: v.string(),
  size: v.optional(v.string()),
  sketch: v.optional(
    v.object({ box: v.string(), edges: v.string(), dots: v.string(), isDense: v.boolean() }),
  ),
});

export type Preview = v.InferOutput<typeof PREVIEW>;

/** A lane of its own, so that opening a file does not wait for pictures. */
const lane = new Lane(0);
let queue: Promise<unknown> = Promise.resolve();

/** Those that failed or ran out of time are not tried again in this visit. */
const incomplete = new Map<string, Preview>();

async function compute(work: Work, revision: string, signal: AbortSignal): Promise<Preview> {
  const limited = AbortSignal.any([signal, AbortSignal.timeout(MAX_TIME)]);
  const ask = <Value>(call: (service: RemoteService) => Promise<Value>) =>
    lane.run(call, limited).catch(() => undefined);
  const summary = await ask((service) => service.summarise(work.definition));
  const diagram = await ask((service) => service.diagram({ ...work, labels: "none", marks: [] }));
  signal.throwIfAborted();
  const sketch = diagram && sketchOf(sceneOf(diagram, [], { selected: [], lit: [] }));
  return { revision, size: summary?.size, sketch };
}

/** Rejects once `signal` is aborted. */
export async function previewOf({ id, revision }: Entry, work: Work, signal: AbortSignal): Promise<Preview> {
  const library = await database().catch(() => undefined);
  const known = incomplete.get(revision) ?? (await library?.get("previews", id));
  if (v.is(PREVIEW, known) && known.revision === revision) return known;
  const computing = queue.then(() => compute(work, revision, signal));
  queue = computing.catch(() => undefined);
  const preview = await computing;
  if (preview.sketch) library?.put("previews", preview, id).catch(() => undefined);
  else incomplete.set(revision, preview);
  return preview;
}

/** Frees the worker, once the previews that were asked for are done or withdrawn. */
export function endPreviews(): void {
  queue = queue.then(() => lane.end());
}
