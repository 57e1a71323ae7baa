// What GAP lacks or refuses, so that no transcript can hold it.
import { expect, test } from "vitest";
import { run } from "./session.test-support.ts";

const CYCLE = "S := Semigroup(Transformation([2, 3, 1]), Transformation([1, 1, 1]));;";

test.each([
  ["L := LatticeOfCongruences(LeftZeroSemigroup(4));; [Height(L), Width(L)];", "[ 3, 7 ]"],
  ["D := Digraph([[2, 3], [], [4], [], []]);; [Height(D), Width(D)];", "[ 2, 3 ]"],
  ["[Size(PlacticMonoid(2)), Size(ChineseMonoid(3))];", "[ infinity, infinity ]"],
  [
    "P := PlacticMonoid(3);; [P.1 * P.3 * P.2 = P.3 * P.1 * P.2, P.3 * P.2 * P.1 = P.3 * P.1 * P.2];",
    "[ true, false ]",
  ],
  [
    "C := ChineseMonoid(3);; [C.3 * C.2 * C.1 = C.2 * C.3 * C.1, C.1 * C.3 * C.2 = C.3 * C.1 * C.2];",
    "[ true, false ]",
  ],
  [
    "List(CongruencesOfSemigroup(FullTransformationMonoid(2)), StructuralName);",
    '[ "Δ", "R₁", "R_{S₂}", "∇" ]',
  ],
  [
    `T := FullTransformationMonoid(2);; Number(CongruencesOfSemigroup(DirectProduct(T, T)), rho -> StructuralName(rho) = "R₁ × ∇");`,
    "1",
  ],
  ["StructuralName(RightCongruencesOfSemigroup(FullTransformationMonoid(3))[2]);", "fail"],
  ['Size(SyntacticSemigroupLang(RationalExpression("(ab)*")));', "5"],
  [
    'NumberStatesOfAutomaton(MinimalAutomaton(Automaton("nondet", 2, "ab", [[[1, 2]], [1]], [1], [2])));',
    "2",
  ],
  [`${CYCLE} SemigroupHomomorphismByImages(S, S, [S.1], [S.1]);`, "fail"],
  [`${CYCLE} Size(Range(SemigroupHomomorphismByImages(S, [S.2, S.2])));`, "1"],
  [
    `${CYCLE} F := FreeSemigroup(2);; rho := KernelOfSemigroupHomomorphism(SemigroupHomomorphismByImages(F, S));;
     [NrEquivalenceClasses(rho), [F.1 ^ 4, F.1] in rho, [F.1 ^ 3, F.1] in rho];`,
    "[ 6, true, false ]",
  ],
  [`${CYCLE} F := FreeSemigroup(2);; SemigroupHomomorphismByImages(F / [[F.1 ^ 2, F.1]], S);`, "fail"],
])("%s", (script, printed) => expect(run(script).trim()).toBe(printed));

test.each(["DualMonoid", "FreeInverseSemigroup", "IsQTrivial", "SmallGroup"])(
  "%s is no slip for another name",
  (name) => {
    expect(run(`${name}(1);`)).toMatch(/only some of GAP.s functions.*under Help/);
  },
);

test.each([
  ['DigraphFromDigraph6String("&B|");', "expected 4 characters for 3 vertices, found 3"],
  ['DigraphFromDigraph6String("B|_");', 'expected "&" or "+"'],
  ['RationalExpression("(aUb)*a(aUb){20}");', "more than 4,000 states"],
  ["WreathProduct(JonesMonoid(2), Group((1, 2)));", "a transformation monoid or a permutation group"],
])("%s is refused", (script, message) => expect(run(script)).toContain(message));

test("the packages whose functions are here can be loaded", () => {
  expect(run('List(["smallsemi", "Semigroups", "grape"], LoadPackage);')).toBe("[ true, true, fail ]");
});

test.each([
  "FullTransformationMonoid(3)",
  "SymmetricGroup(4)",
  "RectangularBand(2, 3)",
  "Monoid(Transformation([1, 1]))",
  "TrivialSemigroup()",
])("%s has a small generating set, and an isomorphism to its table", (semigroup) => {
  const script = `S := ${semigroup};; T := SemigroupByMultiplicationTable(MultiplicationTable(S));;
      f := IsomorphismSemigroups(S, T);; Size(Semigroup(SmallSemigroupGeneratingSet(S))) = Size(S);
      Size(Set(S, x -> x ^ f)) = Size(T) and ForAll(S, x -> ForAll(S, y -> (x * y) ^ f = x ^ f * y ^ f));`;
  expect(run(script)).toBe("true\ntrue");
});
