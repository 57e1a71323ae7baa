import { expect, test } from "vitest";
import { newWork } from "../document/schema.ts";
import { LimitError } from "../engine/errors.ts";
import { inputsOf } from "../explorer/dependencies.ts";
import { viewTabs } from "../explorer/views/views.ts";
import { newFiling } from "./filing.ts";
import { Job } from "./job.ts";
import { schedule } from "./schedule.ts";

const table = (text) => ({ kind: "table", text });
const PAGE = { number: 0 };
const SMALL = { tally: [[1, 1]] };
const LARGE = {};
const ROOM = { width: 500, height: 500 };
const WORDS = { boundIndex: true };
const summary = (can = {}, fingerprint = "first") => ({ can, fingerprint, views: viewTabs(can) });
const drawn = (extent, width = 100) => ({
  extent,
  isUnlisted: extent === "unlisted",
  lightsOthers: extent === "irreducibles",
  size: { width, height: 100 },
  nodes: [{ label: {} }, { label: {} }],
});

/** The real jobs and scheduler, over calls that the test answers when it likes. */
function setUp(fields = {}) {
  const [calls, filing] = [[], newFiling(false)];
  const job = (name) =>
    new Job(
      name,
      (request, { signal }) =>
        new Promise((resolve, reject) => calls.push({ name, request, signal, resolve, reject })),
    );
  const names = [
    "draft",
    "carry",
    "series",
    "summary",
    "census",
    "estimate",
    "count",
    "tally",
    "diagram",
    "frame",
    "inspection",
  ];
  const app = {
    jobs: Object.fromEntries(names.map((name) => [name, job(name)])),
    work: newWork({ definition: table("1"), ...fields }),
    last: (name) => calls.findLast((call) => call.name === name),
    /** Gives the names of the jobs that start, in order. */
    edit(change = {}) {
      const before = calls.length;
      app.work = { ...app.work, ...change };
      for (let pass = 0; pass < 2; pass++)
        schedule(
          app.jobs,
          { work: app.work, filing },
          { page: PAGE, lit: [], stage: { whole: ROOM, focus: ROOM } },
          (work) => Object.assign(app, { work }),
        );
      return calls.slice(before).map(({ name }) => name);
    },
    async answer(name, value = name === "diagram" ? drawn("whole") : name === "summary" ? summary() : {}) {
      app.last(name)[value instanceof Error ? "reject" : "resolve"](value);
      await Promise.resolve();
      return app.edit();
    },
  };
  app.first = app.edit();
  return app;
}

async function finished(census, fields = {}, can = {}, diagram = drawn("whole")) {
  const app = setUp(fields);
  await app.answer("summary", summary(can));
  await app.answer("census", census);
  await app.answer("inspection");
  if ((await app.answer("diagram", diagram)).includes("frame")) await app.answer("frame");
  return app;
}

test("everything is asked at once, the diagram before the census, and nothing twice", () => {
  const app = setUp();
  expect(app.first).toEqual(["summary", "inspection", "diagram", "census"]);
  expect(app.edit()).toEqual([]);
});

const FIELDS = [...Object.keys(newWork({ definition: table("1") })), "interval", "arrows"];

test.each(FIELDS)("changing %s asks again for exactly the results that declare it", async (field) => {
  // In the focus on the matches of a restricted search of low index, every declared field matters.
  const app = await finished(LARGE, { restricted: true, matchesOnly: true }, WORDS, drawn("unlisted"));
  const declares = (result) => field in inputsOf(result, app.work);
  const results = { summary: "summary", inspection: "inspection", diagram: "diagram", census: "scope" };
  // The frame waits for a diagram that is asked again.
  if (!declares("diagram")) results.frame = "frame";
  const expected = Object.keys(results).filter((name) => declares(results[name]));
  const asked = app.edit({
    [field]: field === "restricted" ? false : field === "view" ? "cayley" : ["another value"],
  });
  // Under a restriction, the census waits to hear that the new semigroup too is given by words.
  if (field === "definition") asked.push(...(await app.answer("summary", summary(WORDS))));
  expect(asked).toEqual(expected);
  expect(app.jobs.count.phase).toBe(declares("scope") ? "idle" : "running");
});

test.each([
  ["a lattice that can be read", SMALL, {}, drawn("whole"), ["inspection"]],
  ["one that cannot", SMALL, {}, drawn("whole", 800), ["inspection", "frame"]],
  ["the same, shown whole", SMALL, { framing: "whole" }, drawn("whole", 800), ["inspection"]],
  ["an interval of a large one", LARGE, { interval: ["a", "b"] }, drawn("interval"), ["inspection"]],
  [
    "the irreducibles of a large one",
    LARGE,
    { view: "irreducibles" },
    drawn("irreducibles"),
    ["inspection", "frame"],
  ],
  ["one that is not listed", LARGE, {}, drawn("unlisted"), ["inspection", "frame"]],
])(
  "a click or a new pair never restarts the diagram, and asks for a frame only if one is needed: %s",
  async (_, census, fields, diagram, asked) => {
    const app = await finished(census, fields, {}, diagram);
    expect(app.edit({ selection: ["a"] })).toEqual(asked);
    expect(app.edit({ pairs: [["1", "1"]] })).toEqual(asked);
  },
);

test.each(["resolve", "reject"])(
  "a stale call that goes on to %s never replaces a newer result",
  async (end) => {
    const app = setUp();
    const stale = app.last("diagram");
    app.edit({ side: "left" });
    expect(stale.signal.aborted).toBe(true);
    await app.answer("diagram", drawn("new"));
    stale[end]("old");
    await Promise.resolve();
    expect(app.jobs.diagram.value).toEqual(drawn("new"));
  },
);

test("the count waits for the first picture, and not for later ones", async () => {
  const app = setUp();
  await app.answer("summary");
  expect(await app.answer("census", LARGE)).toEqual(["estimate"]);
  expect(await app.answer("diagram")).toEqual([]);
  expect(await app.answer("inspection")).toEqual(["count"]);
  app.edit({ selection: ["a"] });
  expect(app.last("count").signal.aborted).toBe(false);
});

test.each([
  [{ atLeast: 5000n, isComplete: true }, ["tally"]],
  [{ atLeast: 5000n, isComplete: false }, []],
  [{ atLeast: 10n ** 13n, isComplete: true }, []],
])("a tally follows a count only if that is complete and small: %#", async (counting, started) => {
  expect(await (await finished(LARGE)).answer("count", counting)).toEqual(started);
});

test("a small lattice is not counted, and a restriction needs no census", async () => {
  expect((await finished(SMALL)).jobs.count.phase).toBe("idle");
  expect(setUp({ restricted: true }).first).toEqual(["summary", "inspection", "diagram"]);
});

test("what waits on a failed job is withdrawn, and the failure keeps its kind", async () => {
  const app = setUp();
  await app.answer("census", new LimitError("Too many."));
  expect(app.jobs.census.state).toMatchObject({ fault: "Too many.", faultKind: "limit" });
  expect([app.jobs.diagram.phase, app.jobs.inspection.phase]).toEqual(["idle", "running"]);
  await app.answer("summary", new Error("No."));
  expect(app.jobs.inspection.phase).toBe("idle");
});

test("a stopped job stays stopped until it is resumed", async () => {
  const app = await finished(LARGE);
  app.jobs.count.stop();
  expect(app.edit()).toEqual([]);
  app.jobs.count.resume();
  expect(app.jobs.count.phase).toBe("running");
});

test("other jobs wait for a draft, which is built once, and names return with their semigroup", async () => {
  const names = [{ side: "left", key: "a", latex: "x" }];
  const app = await finished(SMALL, { names });
  expect(app.edit({ draft: table("2"), labels: "none" })).toEqual(["draft"]);
  expect(await app.answer("draft", summary({}, "second"))).toEqual(["inspection", "diagram", "census"]);
  expect(app.work).toMatchObject({ definition: table("2"), draft: undefined, names: [] });
  app.edit({ draft: table("1") });
  await app.answer("draft", summary());
  expect(app.work.names).toEqual(names);
});
