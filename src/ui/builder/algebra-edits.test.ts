import { expect, test } from "vitest";
import { readAlgebraDraft, writeAlgebraDraft } from "../../notation/text/algebra-tables.ts";
import { readChains, writeChains } from "../../notation/text/chains.ts";
import { withLineToggled, withOperation, withOrder, withoutElement, withRenamed } from "./algebra-edits.ts";

const ternary = ["m | a b", "a a | a a", "a b | a b", "b a | a b", "b b | b b"].join("\n");
const draft = readAlgebraDraft(`${ternary}\n\nf | a b\n| b a\n\ne = b`);

test("tables of every arity keep their entries as elements come, go and are renamed", () => {
  const larger = withOrder(draft, 3);
  expect(larger.operations[1].cells).toEqual(["b", "a", ""]);
  expect(withOrder(readAlgebraDraft(writeAlgebraDraft(larger)), 2)).toEqual(draft);
  expect(withRenamed(draft, "b", "x").operations[2].cells).toEqual(["x"]);
  expect(withRenamed(withRenamed(draft, "a", "b"), "a", "b")).toEqual(draft);
});

test("a new operation has a name of its own, and reads back while it is empty", () => {
  const more = [1, 1, 1, 1, 2, 0].reduce(withOperation, draft);
  expect(more.operations.map(({ name }) => name)).toEqual("m f e g h f1 f2 + c".split(" "));
  expect(readAlgebraDraft(writeAlgebraDraft(more))).toEqual(more);
});

test("a diagram keeps only its covers as lines are drawn and elements removed", () => {
  const square = readChains("0 < a < 1\n0 < b < 1");
  expect(withLineToggled(square, 1, 3).relations).toEqual([
    [0, 1],
    [1, 3],
    [3, 2],
  ]);
  expect(withLineToggled(square, 1, 0).relations).not.toContainEqual([0, 1]);
  expect(() => withLineToggled(square, 2, 0)).toThrow(/not an order/);
  expect(writeChains(withoutElement(readChains("0 < a < 1"), 1))).toBe("0 < 1");
  expect(withoutElement(square, 1).relations).toHaveLength(2);
});
