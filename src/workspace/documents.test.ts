import { expect, test } from "vitest";
import { newWork } from "../document/schema.ts";
import { redefine, retrace, visit } from "./documents.ts";
import { openingIn } from "./opening.ts";
import { earlierVersions } from "./variations.ts";
import { settled, started } from "./workspace.test-support.ts";

const table = (text) => ({ kind: "table", text });
const maps = (...lines) => ({
  kind: "generators",
  elements: "transformation",
  closure: "semigroup",
  prime: 2,
  text: lines.join("\n"),
});
const CHAIN = table("* | a b c\na | a a a\nb | a b b\nc | a b c");
const selected = ({ jobs }) => jobs.inspection.value.selected.value;

/** Gives the congruence of the pairs a name. */
async function named(workspace) {
  const { side } = workspace.work;
  workspace.edit({ names: [{ side, key: selected(workspace).key, latex: "x" }] });
  return settled(workspace);
}

async function redefined(workspace, ...definitions) {
  for (const definition of definitions) {
    redefine(workspace, definition);
    await settled(workspace);
  }
  return workspace.work;
}

async function opened(workspace, input, source) {
  openingIn(workspace).start({ input, source });
  return (await settled(workspace)).screen.notice;
}

test.each([
  ["an element is renamed", "* | a b z\na | a a a\nb | a b b\nz | a b z", ["b", "z"]],
  ["two names are swapped", "* | c b a\nc | c c c\nb | c b b\na | c b a", ["b", "a"]],
  ["the rows are reordered", "* | c a b\nc | c a b\na | a a a\nb | b a b", ["b", "c"]],
])("names, pairs and the selection follow their elements when %s", async (_, text, pair) => {
  const workspace = await named(
    await started(newWork({ definition: CHAIN, pairs: [["b", "c"]], guess: "b, c" })),
  );
  workspace.edit({ selection: [selected(workspace).key] });
  const { pairs, names, selection, guess } = await redefined(workspace, table(text));
  workspace.edit({ selection: [] });
  const { key } = selected(await settled(workspace));
  expect([pairs, guess, names[0].key, selection]).toEqual([[pair], pair.join(", "), key, [key]]);
});

test.each([
  ["at once", []],
  ["by cutting and pasting", [maps("[2,1,3]", "[1,1,3]")]],
])("a pair of words keeps its elements when generators are swapped %s", async (_, between) => {
  const definition = maps("[2,3,1]", "[2,1,3]", "[1,1,3]");
  const workspace = await named(await started(newWork({ definition, side: "right", pairs: [["a", "c"]] })));
  const { pairs, names } = await redefined(workspace, ...between, maps("[2,1,3]", "[2,3,1]", "[1,1,3]"));
  expect([pairs, names[0].key]).toEqual([[["[2,3,1]", "c"]], selected(workspace).key]);
  expect(earlierVersions(workspace.history.state)).toHaveLength(between.length);
});

test("a named version is offered after the semigroup has been varied twice, and comes back whole", async () => {
  const workspace = await named(
    await started(newWork({ definition: maps("[2,3,1]", "[1,1,3]"), pairs: [["a", "b"]] })),
  );
  const { names } = workspace.work;
  expect((await redefined(workspace, maps("[2,3,1]"), maps("[2,1]"))).names).toEqual([]);
  const [{ work, size }] = earlierVersions(workspace.history.state);
  expect([size, (await redefined(workspace, work.definition)).names]).toEqual(["24 elements", names]);
});

test("Transpose keeps the pairs and names, and is not on offer in another document", async () => {
  const workspace = await started();
  const notice = await opened(workspace, "* | a b c\na | a a a\nb | b b b\nc | a b c", "A.csv");
  workspace.edit({ pairs: [["a", "b"]] });
  await named(await settled(workspace));
  notice.offers.find(({ label }) => /Transpose/.test(label)).run();
  const { work } = await settled(workspace);
  expect(work).toMatchObject({ title: "A", pairs: [["a", "b"]], names: [{ key: selected(workspace).key }] });
  expect(work.definition.text).toMatch(/a \| a b a/);
  expect((await opened(workspace, "1 1\n2 2", "B.csv")).offers[0].label).toMatch(/Transpose/);
  workspace.history.travel(-1);
  expect([workspace.work, workspace.screen.notice]).toEqual([work, undefined]);
});

test("a product made from a document is kept, and a return to a kind is a return to its document", async () => {
  const workspace = await started(newWork({ definition: CHAIN, title: "Mine", pairs: [["b", "c"]] }));
  const { work, filing } = workspace.history.state;
  await redefined(workspace, { kind: "product", factors: [CHAIN, CHAIN] });
  expect(workspace.history.state.filing.isUntouched).toBe(false);
  expect(await redefined(workspace, maps("[1,1]"), work.definition)).toBe(work);
  expect(workspace.history.state.filing).toBe(filing);
});

test("Back returns from a visit to the dialog that it came from, and Forward to the visit as it was left", async () => {
  const workspace = await started();
  const { work } = workspace;
  workspace.setScreen({ dialog: "examples" });
  visit(workspace, newWork({ definition: CHAIN }));
  workspace.edit({ guess: "a, b" });
  retrace(workspace, 0);
  expect([workspace.work, workspace.screen.dialog]).toEqual([work, "examples"]);
  retrace(workspace, 1);
  expect([workspace.work.guess, workspace.screen.dialog]).toEqual(["a, b", undefined]);
});

test("after Stop nothing runs until the user asks, and a click does not start the count", async () => {
  const workspace = await started(
    newWork({ definition: { kind: "presentation", text: "monoid <a, b | >" } }),
  );
  const { jobs, edit, setScreen } = workspace;
  const begun = new Set();
  for (const [name, job] of Object.entries(jobs))
    job.store.subscribe(({ phase }) => phase === "running" && begun.add(name));
  jobs.frame.store.subscribe(
    ({ phase }) => phase === "running" && !workspace.screen.stopped && workspace.stop(),
  );
  jobs.estimate.start = jobs.count.start = (request) => request && begun.add("count");
  edit({ bound: 7 });
  await settled(workspace);
  expect(jobs.frame.phase).toBe("stopped");
  begun.clear();
  setScreen({ stage: { ...workspace.screen.stage, focus: { width: 400, height: 400 } } });
  await settled(workspace);
  expect([...begun]).toEqual([]);
  edit({ pairs: [["a", "b"]] });
  await settled(workspace);
  expect([...begun].sort()).toEqual(["frame", "inspection"]);
  workspace.resume();
  await settled(workspace);
  expect(begun).toContain("count");
});
