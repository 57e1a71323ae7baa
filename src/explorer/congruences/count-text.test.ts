import { expect, test } from "vitest";
import { boundText, estimateText, outlookText, timeText } from "./count-text.ts";

const estimate = (atLeast, about) => ({ atLeast, about, isExact: false });

test("a lower bound is the best that is proven, and is never rounded up", () => {
  expect(boundText({ atLeast: 1n }, "congruence")).toBe("1 congruence");
  expect(boundText({ atLeast: 5n, estimate: estimate(1999n, 9000n) }, "congruence")).toBe(
    "1,999 congruences",
  );
  expect(boundText({ atLeast: 10n ** 20n - 1n }, "congruence")).toBe("9.9 × 10¹⁹ congruences");
});

test("an estimate is called one, has two digits, and is left out once it is overtaken", () => {
  const text = (atLeast, about) => estimateText({ atLeast, estimate: estimate(1n, about) });
  expect(text(0n, 51_724_158_235_372n)).toBe(", of an estimated 5.2 × 10¹³");
  expect(text(0n, 99_700n)).toBe(", of an estimated 100,000");
  expect([text(9000n, 8000n), text(8020n, 8040n)]).toEqual(["", ""]);
});

test.each([
  [0.2, "about 1 second"],
  [90, "about 90 seconds"],
  [600, "about 10 minutes"],
  [4e9, "about 130 years"],
  [1e300, "over 1,000 years"],
])("%d seconds are %s", (secondsLeft, text) => {
  expect(timeText({ secondsLeft, isReliable: true })).toBe(text);
});

test.each([
  [0.001, 2, false, "under 1% done"],
  [0.001, 360_000, false, "under 1% done, probably over 60 minutes left"],
  [0.99, 1, false, "99% done"],
  [0.125, 180, true, "12% done, about 3 minutes left"],
])("a time is shown only as far as it can be believed (%#)", (fraction, secondsLeft, isReliable, text) => {
  expect(outlookText({ fraction, secondsLeft, isReliable })).toBe(text);
});
