import { afterEach, expect, test, vi } from "vitest";
import { MAX_HOLD } from "./display.ts";
import { settled, started } from "./workspace.test-support.ts";

afterEach(() => vi.useRealTimers());

async function editing() {
  const workspace = await started();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  return {
    workspace,
    store: workspace.display.store,
    draft: { kind: "dual", base: workspace.work.definition },
  };
}

test("an edit is displayed at once, and all of its results together", async () => {
  const { workspace, store, draft } = await editing();
  const seen = [];
  store.subscribe(({ history, screen }) => seen.push([history.work.draft, Boolean(screen.running)]));
  workspace.edit({ draft });
  expect(store.getState().history.work.draft).toBe(draft);
  await settled(workspace);
  expect(seen.slice(-2)).toEqual([
    [draft, true],
    [undefined, false],
  ]);
  const { screen, inspection, census } = store.getState();
  for (const { request } of [screen.shown, inspection.result, census.result])
    expect(request.definition).toBe(draft);
});

test("the classes wait only a moment for a diagram that is slow", async () => {
  const { workspace, store, draft } = await editing();
  workspace.lanes.lattice = { run: () => new Promise(() => {}) };
  workspace.edit({ draft });
  await vi.waitUntil(() => workspace.jobs.inspection.state.result.request.definition === draft, {
    interval: 1,
  });
  vi.advanceTimersByTime(MAX_HOLD);
  expect(store.getState().inspection.result.request.definition).toBe(draft);
  expect(store.getState().diagram.phase).toBe("running");
});
