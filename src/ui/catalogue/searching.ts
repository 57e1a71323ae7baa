import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { cached } from "../../engine/cached.ts";
import { FIRST_SEARCH, type Search } from "../../explorer/catalogue/search.ts";
import { type Findings, searchInPool } from "../../workers/search-pool.ts";
import { Job } from "../../workspace/job.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { useWorkspace } from "../hooks.ts";

/** The search and its job. They outlive the dialog, so that one result after another can be opened. */
const searchingIn = cached((workspace: Workspace) => {
  /** Its result is the findings so far until it is done. A stopped search goes on from where it was. */
  const job: Job<Search, Findings> = new Job("Searching the catalogue", (request, { signal, update }) => {
    const { result } = job.state;
    const known = result?.request === request ? result.value.found : [];
    return searchInPool(request, known, signal, (value) => update({ result: { request, value } }));
  });
  workspace.watch(job);
  return { job, store: createStore(() => FIRST_SEARCH) };
});

export function useSearching() {
  const { job, store } = searchingIn(useWorkspace());
  return { job, search: useStore(store), change: store.setState };
}
