import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LimitError } from "../../engine/errors.ts";
import { readPresentation, readWord, writePresentation, writeWord } from "./presentation.ts";

describe.each([
  [
    "⟨a, b | a^2 = a, bab = b⟩",
    [
      "a^2 = a, bab = b",
      "aa=a\nb a b =\n b.",
      "<a,b | a² = a; b*a*b = b>",
      "S = ⟨a, b : a**2 = a, (ba)b = b⟩",
      "Semigroup a, b | a^2 = a, bab = b",
      String.raw`$\left\langle a, b \mid a^{2} = a,\ b \cdot ab = b \right\rangle$`,
      "Generators: a, b\nRelations: a^2 = a, bab = b",
    ],
  ],
  [
    "monoid ⟨a, b | a^2 = 1, b^3 = 1⟩",
    ["a^2 = b^3 = 1", "b^0 a^2 = ε, b^3 = ε", "<a, b | a^2 = e, b^3 = e>"],
  ],
  [
    "monoid ⟨a, b | ⟩",
    ["Mon<a, b>", String.raw`\mathrm{Mon}\langle a, b \mid \rangle`, "MONOID: a, b", "free monoid a, b |"],
  ],
  [
    "group ⟨a, b | a^2 = 1, b^-1a^-1b^-1a^-1 = 1⟩",
    ["<a, b | a^2, (ab)^-2>", "Gp<a, b | a² = 1, (b⁻¹a⁻¹)^2>", "a^2 = (ab)^{-2} = 1", "group aa, (ab)^-2"],
  ],
  ["⟨a, b | ab^2ab^2 = a^10⟩", ["(ab^2)^2 = a^{10}", "((a(b)²))² = a¹⁰"]],
  ["⟨x₁, x₂ | x₁*x₂^2 = x₂⟩", ["x_{1}x_{2}^2 = x_{2}", "<x₁, x₂ | x1x2^2 = x_2>"]],
  ["⟨s2, s10 | s10*s2 = s2⟩", ["s10s2 = s2"]],
  ["⟨up, down | up*down^2 = up⟩", ["<up, down | updown^2 = up>"]],
  ["⟨α, β | αβ = α⟩", [String.raw`\alpha\beta = \alpha`]],
  ["⟨e, f | e^2 = e, ef = f⟩", ["e^2 = e, ef = f"]],
  ["⟨a, 0 | a^2 = 0, a*0 = 0, 0*a = 0, 0^2 = 0⟩", ["a^2 = 0", "<a, 0 | a^2 = 0>"]],
])("%s", (written, texts) => {
  test.each(texts)("is read from %j", (text) =>
    expect(writePresentation(readPresentation(text))).toBe(written),
  );
});

test.each([
  ["", "found none"],
  ["<a, b | ac = b>", "Line 1, position 9: c is not a generator. The generators are a, b."],
  ["<a, a>", "listed twice"],
  ["a^2 = a, ab", 'position 10: expected a relation such as ab = ba, but this has no "="'],
  ["a =", "a word on each side"],
  ["monoid a^-1 = a", "cannot be negative"],
  ["aa^-1a = a", "an inverse semigroup"],
  ["group <a | a^2 = 0>", "0 is not a generator"],
  ["a^n = a", "a whole number"],
  ["(ab = a", "not closed"],
  ["semigroup a^2 = 1", "cannot use the identity"],
  ["a^2 = e", "e could be the identity or a generator"],
  ["a2 = a", "Write a^2"],
  ["Inv<a | a^2 = a>", "found Inv"],
])("%j is refused", (text, message) => expect(() => readPresentation(text)).toThrow(message));

test.each([
  "a^10000000000000 = a",
  "((ab)^9999)^9999 = a",
  `a^${"9".repeat(400)} = a`,
  `${"a = ".repeat(99)}b^99999`,
])("long words are refused before they are built: %#", (text) =>
  expect(() => readPresentation(text)).toThrow(LimitError),
);

test("brackets nest to any depth", () => {
  expect(readWord(["a"], `${"(".repeat(200_000)}a${")".repeat(200_000)}`)).toEqual([0]);
});

test("words are spelled in their letters", () => {
  expect(readWord(["a", "b"], "(ab)^2 1")).toEqual([0, 1, 0, 1]);
  expect(readWord(["ab", "a", "bc"], "abc")).toEqual([1, 2]);
  expect(readWord(["a"], "ε")).toEqual([]);
  expect(readWord(["a", "b"], `${"ab".repeat(3000)}^2`)).toHaveLength(6001);
  expect(() => readWord(["a", "b"], "ax")).toThrow("x is not a generator. The generators are a, b.");
});

const letter = fc.oneof(
  fc.constantFrom("a", "b", "ab", "e", "ε", "0", "1", "x1", "x_1", "x₁", "monoid", "relations", "a'"),
  fc.string({ minLength: 1, maxLength: 3 }),
  fc.string({ minLength: 1, maxLength: 2, unit: "binary" }),
);

test("written presentations and words read back", () => {
  const presentations = fc
    .tuple(fc.uniqueArray(letter, { minLength: 1, maxLength: 4 }), fc.boolean())
    .chain(([letters, monoid]) => {
      const word = fc.array(fc.nat(letters.length - 1), { minLength: monoid ? 0 : 1, maxLength: 5 });
      return fc
        .array(fc.tuple(word, word), { maxLength: 3 })
        .map((relations) => ({ letters, monoid, relations }));
    });
  fc.assert(
    fc.property(presentations, (presentation) => {
      const { letters, relations } = presentation;
      expect(readPresentation(writePresentation(presentation))).toEqual(presentation);
      for (const word of relations.flat()) expect(readWord(letters, writeWord(letters, word))).toEqual(word);
    }),
    { numRuns: 1000 },
  );
});
