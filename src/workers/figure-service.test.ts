import { expect, test } from "vitest";
import { newWork } from "../document/schema.ts";
import { printedDiagram } from "../explorer/diagram/printed.ts";
import { family } from "../explorer/works.test-support.ts";
import { helpfulRemedies } from "./figure-service.ts";

function remediesOf(fields) {
  const work = newWork(fields);
  const { diagram, scene } = printedDiagram(work, "column");
  return { offered: diagram.remedies, helpful: helpfulRemedies(work, scene, "column", diagram.remedies) };
}

test("orbits are not offered where each is one congruence, since the labels stay as small", () => {
  const { offered, helpful } = remediesOf({ definition: family("CatalanMonoid", 4), labels: "classes" });
  expect(offered).toContain("orbits");
  expect(helpful).not.toContain("orbits");
  expect(helpful).toEqual(expect.arrayContaining(["focus", "dots"]));
});

test("a remedy that draws nothing is not offered", () => {
  const query = { classCount: 1 };
  const { offered, helpful } = remediesOf({
    definition: family("LeftZeroSemigroup", 4),
    query,
    matchesOnly: true,
  });
  expect(offered).toContain("irreducibles");
  expect(helpful).not.toContain("irreducibles");
});
