import { expect, test } from "vitest";
import { newWork } from "../document/schema.ts";
import { openingIn } from "./opening.ts";
import { select } from "./selection.ts";
import { settled, started } from "./workspace.test-support.ts";

const family = (name, n) => ({ kind: "family", name, parameters: [String(n)] });
const nodesIn = ({ screen }) => screen.shown.diagram.nodes;

test("two workspaces share nothing", async () => {
  const first = await started(newWork({ definition: family("FullTransformationMonoid", 3) }));
  const second = await started(newWork({ definition: family("PartitionMonoid", 2) }));
  select(first, nodesIn(first).at(-1).key);
  second.edit({ draft: family("PartitionMonoid", 3) });
  await Promise.all([first, second].map(settled));
  expect([first, second].map((it) => nodesIn(it).length)).toEqual([7, 16]);
  expect([first, second].map(({ jobs }) => jobs.inspection.value.selected.value.classCount)).toEqual([
    1, 203,
  ]);
  second.history.travel(-1);
  expect([first.work.selection.length, nodesIn(await settled(second)).length]).toEqual([1, 13]);
});

test("a run of typing is one step of Undo, and an edit after Undo ends Redo", async () => {
  const { edit, history } = await started();
  for (const guess of ["a", "a,", "a,b"]) edit({ guess }, "guess");
  edit({ side: "left" });
  history.travel(-1);
  expect(history.state.work).toMatchObject({ guess: "a,b", side: "two-sided" });
  history.travel(-1);
  expect(history.state.work.guess).toBe("");
  edit({ bound: 5 });
  history.travel(1);
  expect(history.state.work).toMatchObject({ guess: "", bound: 5 });
});

test("a file with a typo is offered for mending: in its editor, or as text if it is a script", async () => {
  const workspace = await started();
  const mend = async (input) => {
    openingIn(workspace).start({ input, source: "mine.txt" });
    const [offer] = (await settled(workspace)).screen.notice.offers;
    expect(offer.label).toBe("Open it for mending");
    offer.run();
  };
  workspace.edit({ pairs: [["#1", "#2"]] });
  await mend("a = [2,1,x]");
  expect(workspace.work.pairs).toEqual([]);
  expect(workspace.work.draft).toMatchObject({ kind: "generators", text: "[2,1,x]" });
  for (const script of ["S := FullTransformationMonoid(3;", "S := PartitionMonoid(1);\nT := Semigrp(S);"]) {
    await mend(script);
    expect(workspace.screen).toMatchObject({ dialog: "open", pasted: script });
  }
});

test("a file becomes a document, and one that cannot be read changes nothing", async () => {
  const workspace = await started();
  openingIn(workspace).start({ input: "1 1\n1 2", source: "chain.txt" });
  expect(nodesIn(await settled(workspace))).toHaveLength(2);
  const { work } = workspace;
  expect(work.title).toBe("chain");
  openingIn(workspace).start({ input: "#d=2.broken.x" });
  expect((await settled(workspace)).screen.notice).toMatchObject({
    kind: "error",
    title: "Could not open the link",
  });
  expect(workspace.work).toBe(work);
});
