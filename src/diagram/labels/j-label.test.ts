import { expect, test } from "vitest";
import { range } from "../../engine/arrays.ts";
import { rankOf } from "../../engine/elements/concrete.ts";
import { family } from "../../engine/oracle.test-support.ts";
import { directProduct } from "../../engine/semigroups/constructions.ts";
import { jClasses } from "../../engine/semigroups/green.ts";
import { API_WORDING, captionsOf } from "../captions.ts";
import { pictureRow } from "../picture.ts";
import { plainText } from "../sentence.ts";
import { jTitle } from "./j-label.ts";

const T2 = family("FullTransformationMonoid", 2);
const titlesOf = (semigroup, words) =>
  captionsOf(semigroup, undefined, Infinity, words)
    .map(({ title }) => plainText(title))
    .sort();
const titleAt = (semigroup, x) => plainText(jTitle(semigroup, jClasses(semigroup).lookup[x]));

test("in a product, the J-class of each element is named by the ranks of its entries", () => {
  const semigroup = directProduct([T2, family("SymmetricInverseMonoid", 2)]);
  for (const x of range(semigroup.size))
    expect(titleAt(semigroup, x)).toBe(`ranks (${semigroup.element(x).parts.map(rankOf).join(", ")})`);
});

test.each(["TwistedPartitionMonoid", "TwistedBrauerMonoid", "TwistedJonesMonoid"])(
  "in a %s, the J-class of each element is named by its rank and twist",
  (name) => {
    const semigroup = family(name, 3, 1);
    for (const x of range(semigroup.size - 1)) {
      const [twist, diagram] = semigroup.element(x).parts;
      expect(titleAt(semigroup, x)).toBe(`rank ${rankOf(diagram)}, twist ${twist.name}`);
    }
    expect(titleAt(semigroup, semigroup.size - 1)).toBe("the zero");
  },
);

test.each([
  [
    [family("PartialTransformationMonoid", 1), family("CyclicGroup", 2)],
    ["rank 0", "rank 1"],
  ],
  [[family("CyclicGroup", 3), family("CyclicGroup", 2)], ["box J₁"]],
  [[family("CatalanMonoid", 3), family("CyclicGroup", 2)], [..."₁₂₃₄₅"].map((k) => `box J${k}`)],
])("a group adds no rank, and ranks that tell too little are not used (%#)", (factors, titles) => {
  expect(titlesOf(directProduct(factors))).toEqual(titles);
});

test("the API keeps its numbers", () => {
  expect(titlesOf(directProduct([T2, T2]), API_WORDING).join(" ")).toBe("J₁ J₂ J₃ J₄");
  expect(titlesOf(family("TwistedPartitionMonoid", 2, 1), API_WORDING).join(" ")).toBe(
    "J₁ J₂ J₃ J₄ J₅ J₆ J₇",
  );
});

test("a twisted element is drawn as its twist and its diagram, and a pair of maps as two diagrams", () => {
  const piecesOf = (element) =>
    pictureRow(element).pieces.map(({ piece }) => piece.text ?? piece.dots.length);
  expect(piecesOf(family("TwistedPartitionMonoid", 2, 1).element(15))).toEqual(["(1,", 4, ")"]);
  expect(piecesOf(directProduct([T2, T2]).element(5))).toEqual(["(", 4, ",", 4, ")"]);
  expect(pictureRow({ kind: "tuple", parts: [{ kind: "zero" }, { kind: "identity" }] })).toBeUndefined();
});
