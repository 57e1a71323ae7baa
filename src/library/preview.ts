// A document's thumbnail and size. They are computed when its row is first seen, and stored until it changes.

import * as v from "valibot";
import type { Work } from "../document/schema.ts";
import { cached } from "../engine/cached.ts";
import { call } from "../workers/lanes.ts";
import type { Library } from "./library.ts";
import type { LibraryEntry } from "./storage.ts";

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

/** Previews are computed one at a time. Those that failed or ran out of time are not tried again in this visit. */
const previewsIn = cached((_: Library) => ({
  queue: Promise.resolve<unknown>(0),
  incomplete: new Map<string, Preview>(),
}));

async function compute({ workspace: { lanes } }: Library, work: Work, signal: AbortSignal) {
  const limited = AbortSignal.any([signal, AbortSignal.timeout(MAX_TIME)]);
  const size = await call(lanes, "sizeOf", [work.definition], limited).catch(() => undefined);
  const sketch = await call(lanes, "thumbnail", [work], limited).catch(() => undefined);
  signal.throwIfAborted();
  return { size, sketch };
}

/** Rejects once `signal` is aborted. */
export async function previewOf(
  library: Library,
  { id, revision }: LibraryEntry,
  work: Work,
  signal: AbortSignal,
): Promise<Preview> {
  const [previews, stored] = [previewsIn(library), library.storage.previews];
  const known = previews.incomplete.get(revision) ?? (await stored.get(id).catch(() => undefined));
  if (v.is(PREVIEW, known) && known.revision === revision) return known;
  const computing = previews.queue.then(() => compute(library, work, signal));
  previews.queue = computing.catch(() => undefined);
  const preview = { revision, ...(await computing) };
  if (preview.sketch) stored.put(id, preview).catch(() => undefined);
  else previews.incomplete.set(revision, preview);
  return preview;
}

/** Frees the worker, once the previews that were asked for are done or withdrawn. */
export function endPreviews(library: Library): void {
  const previews = previewsIn(library);
  previews.queue = previews.queue.then(() => library.workspace.lanes.previews.end());
}
