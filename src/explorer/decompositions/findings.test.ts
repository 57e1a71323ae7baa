import { expect, test } from "vitest";
import { plainText } from "../../diagram/sentence.ts";
import { newWork } from "../../document/schema.ts";
import { algebraFamily } from "../algebras.test-support.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { family } from "../works.test-support.ts";
import { decompositionsOf } from "./decompositions.ts";
import { findingsOf } from "./findings.ts";

function findingsFor(definition, noun = "algebra") {
  const { nodes } = diagramOf(newWork({ definition }));
  const nameOf = (key) => nodes.find((node) => node.key === key).name;
  return findingsOf(decompositionsOf(definition), { noun, nameOf });
}

test.each([
  ["ℤ₁₂", algebraFamily("IntegersModulo", 12), ["no", "no", "yes", "yes", "yes"]],
  ["N₅", algebraFamily("Pentagon"), ["no", "yes", "no", "no", "yes"]],
  ["M₃", algebraFamily("Diamond", 3), ["yes", "yes", "no", "no", "yes"]],
  ["a chain of 3", algebraFamily("Chain", 3), ["no", "no", "yes", "no", "no"]],
  ["a chain of 8", algebraFamily("Chain", 8), ["no", "no", "yes", "no", "no"]],
  ["one element", algebraFamily("Chain", 1), []],
  ["a 2 × 3 rectangular band", family("RectangularBand", 2, 3), ["no", "no", "yes", "yes", "no"]],
])("%s has its known properties", (_, definition, answers) => {
  expect(findingsFor(definition).map(({ answer }) => answer)).toEqual(answers);
});

test("a reason names its congruences as the diagram does", () => {
  expect(plainText(findingsFor(algebraFamily("IntegersModulo", 12))[3].reason)).toMatch(
    /^The meet of the congruences \(4\) and \(3\) is Δ, and their numbers of classes multiply to 4 × 3 = 12\./,
  );
  expect(plainText(findingsFor(algebraFamily("DivisorLattice", 12))[2].reason)).toContain(
    "quotients with 2, 2 and 2 elements",
  );
  expect(plainText(findingsFor(algebraFamily("Chain", 8))[2].reason)).toContain("7 highlighted congruences");
  expect(plainText(findingsFor(algebraFamily("Chain", 3))[4].reason)).toContain(
    "α relates 0 to 1, and β relates 1 to 2, so the pair (0, 2) is in α ∘ β",
  );
});

test("a semigroup is called congruence-free, since a simple semigroup is something else", () => {
  expect(findingsFor(family("LeftZeroSemigroup", 3), "semigroup")[0]).toMatchObject({
    name: "congruence-free",
    answer: "no",
  });
});

test("the involution is marked only where there is one", () => {
  const marked = (definition) => {
    const { offeredMarks, nodes } = diagramOf(newWork({ definition, marks: ["involution"] }));
    return offeredMarks.includes("involution") && nodes.filter(({ marks }) => marks.length > 0).length;
  };
  const subjects = [
    family("PartitionMonoid", 2),
    family("SymmetricInverseMonoid", 2),
    algebraFamily("Pentagon"),
  ];
  expect([...subjects, family("FullTransformationMonoid", 3)].map(marked)).toEqual([7, 4, false, false]);
});
