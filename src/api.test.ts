import { expect, test } from "vitest";
import * as api from "./index.ts";

const S = api.readSemigroup(",e,a,z\ne,e,a,z\na,a,e,z\nz,z,z,z");
const [e, a, z] = ["e", "a", "z"].map(S.element);

test("these are the exports", () => {
  expect(Object.keys(api).sort()).toEqual(["InputError", "LimitError", "readAlgebra", "readSemigroup"]);
});

test("each member does what the manual says", () => {
  const sign = S.congruence([[e, a]]);
  const lattice = S.lattice();
  const [bottom, top] = [lattice.at(0), lattice.at(lattice.size - 1)];
  expect([S.size, S.name(S.product(a, a)), S.countCongruences("left")]).toEqual([3, "e", 3]);
  expect([sign.side, sign.classes(), sign.relates(a, z), sign.generatingPairs()]).toEqual([
    "two-sided",
    [[e, a], [z]],
    false,
    [[e, a]],
  ]);
  expect([
    top.contains(sign),
    sign.contains(top),
    sign.meet(bottom).classCount,
    sign.join(top).classCount,
  ]).toEqual([true, false, 3, 1]);
  expect([lattice.height(), lattice.width()]).toEqual([2, 1]);
  expect(lattice.covers()).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect(
    [S.principalCongruences(), S.minimalCongruences()].map((list) =>
      list.map(({ classCount }) => classCount),
    ),
  ).toEqual([[2, 1], [2]]);
});

test("wrong arguments are refused with our own errors", () => {
  const other = api.readSemigroup("a^2 = a").congruence([]);
  for (const misuse of [
    () => S.product(0, 3),
    () => S.congruence([[0, -1]]),
    () => S.lattice("up"),
    () => S.lattice().at(3),
    () => S.congruence([]).join(other),
    () => S.congruence([], "left").meet(S.congruence([], "right")),
    () => api.readSemigroup("ab = ba"),
  ]) {
    expect(misuse).toThrow(api.InputError);
  }
  expect(() => api.readSemigroup("FullTransformationMonoid(40);")).toThrow(api.LimitError);
});

test("a congruence has its structural name and its anatomy", () => {
  const S = api.readSemigroup("FullTransformationMonoid(3);");
  const least = S.distinguished("commutative");
  expect(least.structure()).toBe("R_{A₃}");
  expect(least.anatomy().at(-1)).toEqual({ jClass: "rank 3", group: "S₃", fate: "cosets of A₃ merged" });
  expect(S.lattice("right").at(1).structure()).toBeNull();
  expect(() => S.distinguished("abelian")).toThrow(/Expected one of group, /);
});
