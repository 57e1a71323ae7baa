import fc from "fast-check";
import { expect, test } from "vitest";
import { newWork } from "../document/schema.ts";
import { anyWorks } from "../explorer/works.test-support.ts";
import { isEdit, newFiling, revisionOf } from "../workspace/filing.ts";
import { entryOf, workOf } from "./entries.ts";
import { MAX_STORED_STEPS, recordOf, tabOf } from "./tab-record.ts";

const table = newWork({ definition: { kind: "table", text: "1 1\n1 1" } });

function tabWith(works, present) {
  const filing = newFiling(false);
  const steps = works.map((work) => ({ work, filing }));
  return { steps, present, unfiled: [steps[present]], unfinished: false, isConsoleOpen: false, console: 1 };
}

test.each([
  ["IndexedDB", structuredClone],
  ["localStorage", (record) => JSON.parse(JSON.stringify(record))],
])("a tab comes back whole through %s, and its steps still share one filing", (_store, copy) => {
  const law = fc.property(fc.array(anyWorks, { minLength: 1, maxLength: 4 }), fc.nat(), (works, place) => {
    const tab = tabWith(works, place % works.length);
    const back = tabOf(copy(recordOf(tab)));
    expect(back).toMatchObject({ present: tab.present, console: 1 });
    expect([back.steps, back.unfiled]).toEqual([tab.steps, tab.unfiled]);
    expect(new Set([...back.steps, ...back.unfiled].map(({ filing }) => filing)).size).toBe(1);
  });
  fc.assert(law, { numRuns: 20 });
});

test("a long history is cut on both sides, and stores a large table once", () => {
  const definition = { kind: "table", text: "1 ".repeat(100_000) };
  const works = Array.from({ length: 300 }, (_, step) => ({ ...table, definition, step }));
  const text = JSON.stringify(recordOf(tabWith(works, 150)));
  expect(text.length).toBeLessThan(2 * definition.text.length);
  const { steps, present } = tabOf(JSON.parse(text));
  expect([steps.length, steps[present].work.step]).toEqual([2 * MAX_STORED_STEPS + 1, 150]);
  expect(steps[0].work.definition).toBe(steps[1].work.definition);
});

test("a lesson's steps are stored once, however often it is stepped through", () => {
  const steps = Array.from({ length: 50 }, () => ({
    text: "x".repeat(2000),
    state: { definition: table.definition },
  }));
  const work = newWork({ ...table, lesson: { steps } });
  const works = steps.map((_, place) => ({ ...work, lesson: { ...work.lesson, place } }));
  const text = JSON.stringify(recordOf(tabWith(works, 7)));
  expect(text.length).toBeLessThan(2 * JSON.stringify(work).length);
  expect(tabOf(JSON.parse(text)).steps.map((step) => step.work)).toEqual(works);
});

test("a record of an older version is migrated, and one of a newer is refused", () => {
  const { labels, ...old } = table;
  const record = recordOf(tabWith([old], 0));
  expect(tabOf({ ...record, version: 1 }).steps[0].work.labels).toBe("name");
  expect(() => tabOf({ ...record, version: record.version + 1 })).toThrow();
});

test("a document has the same revision after it is stored", () => {
  const law = fc.property(anyWorks, (work) => {
    const entry = entryOf({ work, filing: newFiling(false) });
    expect(revisionOf(workOf(entry))).toBe(entry.revision);
  });
  fc.assert(law, { numRuns: 40 });
});

test("looking around, or stepping through a lesson, makes no new revision", () => {
  const [looked, paired] = [
    { ...table, selection: ["0-1"], tool: "why" },
    { ...table, pairs: [["1", "2"]] },
  ];
  expect([isEdit(table, looked), isEdit(table, paired)]).toEqual([false, true]);
  expect(new Set([table, looked, paired].map(revisionOf)).size).toBe(2);
  const steps = [table, paired].map(({ title, ...state }) => ({ title, text: "", state }));
  const at = (work, place) => revisionOf({ ...work, lesson: { steps, place } });
  expect(at(table, 0)).toBe(at(paired, 1));
  expect(at(paired, 0)).not.toBe(at(table, 0));
});
