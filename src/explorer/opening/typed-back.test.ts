import fc from "fast-check";
import { expect, test } from "vitest";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import { groupLabel } from "../../diagram/labels/group-label.ts";
import { FAMILIES } from "../../engine/families/families.ts";
import { groupType } from "../../engine/groups/recognise.ts";
import { build } from "../../engine/semigroups/build.ts";
import { readMember, readMembers } from "../../notation/members/members.ts";
import { recipeOf } from "../../notation/recipes.ts";
import { readElements } from "../../notation/text/elements.ts";
import { namedGroup } from "../../notation/text/named-groups.ts";
import { definitions } from "../works.test-support.ts";

function expectTypedBack(recipe) {
  const { size, element } = build(recipe);
  const printed = (style) =>
    Array.from({ length: Math.min(60, size) }, (_, x) => elementLabel(element(x), style).text);
  const texts = printed("inline");
  // An adjoined zero is printed as 0 even where an element already has that name.
  fc.pre(new Set(texts).size === texts.length);
  for (const labels of [texts, printed("display")]) {
    expect(
      labels.map((text) => readMember(recipe, text)),
      labels.join(" "),
    ).toEqual([...texts.keys()]);
  }
  for (const list of [`{${texts.join(", ")}}`, `⟨${texts.join(",")}⟩`]) {
    expect(readMembers(recipe, list), list).toEqual([...texts.keys()]);
  }
}

test.each(FAMILIES.filter(({ isInfinite }) => !isInfinite))(
  "the printed elements of a $title can be typed back",
  ({ name, parameters }) =>
    expectTypedBack({ kind: "family", name, parameters: parameters.map(({ usual }) => usual) }),
);

test("the printed elements of any semigroup can be typed back, alone and in a list", () => {
  fc.assert(
    fc.property(definitions, (definition) => expectTypedBack(recipeOf(definition))),
    { numRuns: 200 },
  );
});

test("∅ is the empty map where there is one, and otherwise the empty list", () => {
  const family = (name) => ({ kind: "family", name, parameters: [2] });
  expect(readMembers(family("FullTransformationMonoid"), "∅")).toEqual([]);
  expect(readMembers(family("SymmetricInverseMonoid"), "∅")).toEqual(
    readMembers(family("SymmetricInverseMonoid"), "[-,-]"),
  );
  expect(readElements("partial permutation", "[2,-], ∅", 2)[1].images).toEqual([]);
});

test("a subscript in a table's name can be typed as a plain digit", () => {
  expect(
    readMembers(recipeOf({ kind: "table", text: "* x₁ x₂\nx₁ x₁ x₁\nx₂ x₁ x₂" }), "x2, x_1, x₂²"),
  ).toEqual([1, 0, 1]);
});

test.each(["1", "C₆", "K₄", "A₄", "S₄", "D₈", "Q₈", "C₄×C₂", "C₃×S₃"])(
  "the group %s is printed as it is typed",
  (name) => {
    const generators = namedGroup(name).map((images) => ({ kind: "permutation", images }));
    expect(groupLabel(groupType(build({ kind: "generators", closure: "semigroup", generators }))).text).toBe(
      name,
    );
  },
);
