import { expect, test } from "vitest";
import { tableOf } from "./table.ts";

const recipe = { kind: "family", name: "CyclicGroup", parameters: [4] };
const coloursOf = (...lookup) =>
  tableOf(recipe, { lookup: Int32Array.from(lookup), classCount: new Set(lookup).size }).headers.map(
    ({ colour }) => colour,
  );

test("in a small table each class has a colour of its own, unless no two elements are related", () => {
  const colours = coloursOf(0, 0, 1, 2);
  expect(colours).not.toContain(undefined);
  expect([colours[0] === colours[1], new Set(colours).size]).toEqual([true, 3]);
  expect(coloursOf(0, 1, 2, 3)).toEqual(Array(4).fill(undefined));
});
