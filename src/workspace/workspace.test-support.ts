// A workspace for a test in Node. Its requests are answered in this thread.

import type { Remote } from "comlink";
import type { Work } from "../document/schema.ts";
import { type Lanes, newLanes } from "../workers/lanes.ts";
import { service } from "../workers/service.ts";
import { Workspace } from "./workspace.ts";

const inlineLane: Lanes["files"] = {
  async run(call, signal) {
    await Promise.resolve();
    signal?.throwIfAborted();
    // A reply crosses from a worker as a copy.
    return structuredClone(await call(service as unknown as Remote<typeof service>));
  },
  start() {},
  end() {},
};

/** It computes nothing until it is started. */
export function newWorkspace(work?: Work): Workspace {
  const lanes = Object.fromEntries(Object.keys(newLanes()).map((name) => [name, inlineLane]));
  return new Workspace(lanes as Lanes, work);
}

/** Waits until no job is running. */
export async function settled(workspace: Workspace): Promise<Workspace> {
  do await new Promise((resolve) => setImmediate(resolve));
  while (workspace.screen.running);
  return workspace;
}

export function started(work?: Work): Promise<Workspace> {
  const workspace = newWorkspace(work);
  workspace.start();
  return settled(workspace);
}
