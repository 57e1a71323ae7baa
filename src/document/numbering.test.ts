import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checksum } from "../engine/checksum.ts";
import { FAMILIES, familyNamed } from "../engine/families/families.ts";
import { build } from "../engine/semigroups/build.ts";
import { readMembers } from "../notation/members/members.ts";
import { recipeOf } from "../notation/recipes.ts";

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

// Documents name congruences by the numbers of elements, so another order would change what a stored one means.
test.each(fixture("version-1-numbering.json"))(
  "the elements of $title keep their numbers and their letters",
  ({ definition, elements, generators }) => {
    const recipe = recipeOf(definition);
    const numbers = readMembers(recipe, elements);
    expect(numbers).toEqual([...numbers.keys()]);
    expect(build(recipe).generators).toEqual(generators);
  },
);

// Generators branch on the parameters, so each family is pinned from its least parameters to past its last branch.
// A member has the checksum of its generators and, if it is small, of its elements in order with their products.
const PINNED = { ...fixture("version-1-families.json"), ...fixture("version-2-families.json") };

test("every family is pinned", () => {
  expect(Object.keys(PINNED).sort()).toEqual(FAMILIES.map(({ name }) => name).sort());
});

test.each(Object.entries(PINNED))("%s keeps its numbering", (name, members) => {
  for (const [written, [generators, elements]] of Object.entries(members)) {
    const parameters = written.split(",").map(Number);
    if (generators) {
      const { closure, generators: list, presentation } = familyNamed(name).member(...parameters);
      expect(checksum(JSON.stringify(presentation ?? [closure, list])), written).toBe(generators);
    }
    if (!elements) continue;
    const { size, element, right } = build({ kind: "family", name, parameters });
    const listed = Array.from({ length: size }, (_, x) => element(x));
    expect(checksum(JSON.stringify([listed, [...right.subarray(0, 50_000)]])), written).toBe(elements);
  }
});
