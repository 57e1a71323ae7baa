import { range } from "../src/engine/arrays.ts";
import {
  anyMap,
  bijection,
  decreasing,
  oneCollapse,
  oneGap,
  orderPreserving,
  randomSemigroup,
} from "./random-generators.ts";

/** A script that both we and GAP run unchanged, and the numbers that it must print. */
export interface Case {
  readonly name: string;
  readonly script: string;
  readonly answer: readonly number[];
  /** The least ratio of GAP's time to ours. */
  readonly target?: number;
}

export interface Group {
  readonly title: string;
  readonly cases: readonly Case[];
  /** The least geometric mean of the ratios. */
  readonly meanTarget?: number;
}

const lattice = (semigroup: string, size: number, name = `\`${semigroup}\``): Case => ({
  name,
  script: `Print(DigraphNrVertices(LatticeOfCongruences(${semigroup})));`,
  answer: [size],
});

const cayleyDigraph = (
  semigroup: string,
  side: "" | "Right",
  answer: number[],
  name = `\`${semigroup}\``,
): Case => ({
  name: side ? `right, ${name}` : name,
  script: `D := CayleyDigraphOf${side}Congruences(${semigroup});; Print(DigraphNrVertices(D), " ", DigraphNrEdges(D));`,
  answer,
});

const rightCount = (semigroup: string, count: number, name = `\`${semigroup}\``): Case => ({
  name,
  script: `Print(NumberOfRightCongruences(${semigroup}));`,
  answer: [count],
});

const aimingAt = (target: number, cases: readonly Case[]): Case[] =>
  cases.map((each) => ({ ...each, target }));

const titled = (job: string, each: Case): Case => ({ ...each, name: `${job}, ${each.name}` });

/** GAP's time for this case is the unit of the targets in BEYOND_GAP. */
export const UNIT: Case = { ...lattice("FullTransformationMonoid(5)", 14), target: 20 };

export const CAYLEY_DIGRAPHS = aimingAt(10, [
  cayleyDigraph("LeftZeroSemigroup(10)", "", [115_975, 5_218_875]),
  cayleyDigraph("CatalanMonoid(5)", "", [65_858, 31_743_556]),
  cayleyDigraph("PartialTransformationMonoid(3)", "Right", [92_703, 21_970_611]),
  cayleyDigraph("OrderEndomorphisms(5)", "Right", [37_951, 32_372_203]),
]);

/** Follows a case of CAYLEY_DIGRAPHS, and prints its number of edges. */
export const EDGE_WALK = "Print(Sum([1 .. DigraphNrVertices(D)], v -> Length(OutNeighboursOfVertex(D, v))));";

const CATALAN_COUNT = rightCount("CatalanMonoid(5)", 5_295_135);
const T4_COUNT = rightCount("FullTransformationMonoid(4)", 22_069_828);

const TRIANGLE_GROUP: Case = {
  name: "monoid ⟨a, b ∣ a² = b³ = (ab)⁷ = 1⟩, at most 50",
  script: `F := FreeMonoid("a", "b");; a := F.1;; b := F.2;;
    M := F / [[a^2, One(F)], [b^3, One(F)], [(a * b)^7, One(F)]];;
    Print(NumberOfRightCongruences(M, 50));`,
  answer: [75_971],
};

/** The pairs of words that `relations` makes of the letters a ≤ b ≤ c, as GAP text. */
function presentedByTriples(
  rank: number,
  relations: (a: number, b: number, c: number) => number[][][],
): string {
  const letters = range(rank).map((letter) => letter + 1);
  const spelt = (word: number[]) => word.map((letter) => `F.${letter}`).join(" * ");
  const pairs = letters
    .flatMap((a) =>
      letters.slice(a - 1).flatMap((b) => letters.slice(b - 1).flatMap((c) => relations(a, b, c))),
    )
    .map((pair) => pair.map(spelt))
    .filter(([u, v]) => u !== v)
    .map((pair) => `[${pair.join(", ")}]`);
  return `F := FreeSemigroup(${rank});; S := F / [${[...new Set(pairs)].join(",\n")}];;`;
}

const plactic = (rank: number) =>
  presentedByTriples(rank, (a, b, c) => [
    ...(b < c
      ? [
          [
            [a, c, b],
            [c, a, b],
          ],
        ]
      : []),
    ...(a < b
      ? [
          [
            [b, a, c],
            [b, c, a],
          ],
        ]
      : []),
  ]);

const chinese = (rank: number) =>
  presentedByTriples(rank, (a, b, c) => [
    [
      [c, b, a],
      [c, a, b],
    ],
    [
      [c, b, a],
      [b, c, a],
    ],
  ]);

const onTwoLetters = (relation: string) =>
  `F := FreeMonoid("a", "b");; a := F.1;; b := F.2;; S := F / [[${relation}]];;`;

/** `definition` must define S. */
const lowIndex = (
  name: string,
  definition: string,
  classes: number,
  count: number,
  side = "Right",
): Case => ({
  name: `${name}, at most ${classes}`,
  script: `${definition} Print(NumberOf${side}Congruences(S, ${classes}));`,
  answer: [count],
});

/** `relations` is GAP text, in which a is the list of letters. */
const onLetters = (count: number, relations: string) =>
  `F := FreeMonoid(${count});; a := GeneratorsOfMonoid(F);; S := F / ${relations};;`;

const ABSORBING = lowIndex(
  "monoid on 4 letters with aᵢaⱼaᵢ = aⱼaᵢ for i < j",
  onLetters(4, "List(Combinations([1 .. 4], 2), p -> [a[p[1]] * a[p[2]] * a[p[1]], a[p[2]] * a[p[1]]])"),
  5,
  38_897_551,
);

const threeMaps = (degree: number, seed: number) =>
  randomSemigroup("Transformation", degree, [anyMap, anyMap, anyMap], seed);

export const BESIDE_GAP: readonly Group[] = [
  {
    title: "Two-sided lattices",
    meanTarget: 100,
    cases: [
      UNIT,
      ...aimingAt(20, [
        lattice("SymmetricInverseMonoid(5)", 14),
        lattice("OrderEndomorphisms(6)", 7),
        lattice("JonesMonoid(7)", 7),
        lattice("MotzkinMonoid(4)", 11),
        lattice("PartitionMonoid(4)", 20),
      ]),
    ],
  },
  { title: "Cayley digraphs: the time to find every vertex", cases: CAYLEY_DIGRAPHS },
  {
    title: "Right congruences, counted",
    cases: aimingAt(20, [rightCount("PartialTransformationMonoid(3)", 92_703), CATALAN_COUNT]),
  },
  {
    title: "Low index: presentations that are not free",
    meanTarget: 10,
    cases: aimingAt(5, [
      lowIndex("plactic semigroup of rank 7", plactic(7), 3, 408_024),
      lowIndex("plactic semigroup of rank 3", plactic(3), 6, 1_773_360),
      lowIndex("Chinese semigroup of rank 6", chinese(6), 3, 137_694),
      lowIndex("Chinese semigroup of rank 3", chinese(3), 6, 2_860_018),
      lowIndex("monoid ⟨a, b ∣ baaabaaa = aba⟩", onTwoLetters("b * a^3 * b * a^3, a * b * a"), 7, 1_873_024),
      lowIndex(
        "monoid on 7 letters with aᵢaᵢ₊₁aᵢ = aᵢ₊₁aᵢaᵢ₊₁",
        onLetters(7, "List([1 .. 6], i -> [a[i] * a[i + 1] * a[i], a[i + 1] * a[i] * a[i + 1]])"),
        3,
        2_068_990,
      ),
      ABSORBING,
      TRIANGLE_GROUP,
    ]),
  },
  {
    title: "Low index: free monoids",
    cases: aimingAt(2, [
      lowIndex("`FreeMonoid(6)`", "S := FreeMonoid(6);;", 3, 190_509_229),
      lowIndex("`FreeMonoid(2)`", "S := FreeMonoid(2);;", 6, 6_097_692),
    ]),
  },
  {
    title: "Low index: a small count",
    cases: aimingAt(1, [
      lowIndex(
        "free commutative monoid on 3 letters",
        "F := FreeMonoid(3);; S := F / [[F.1 * F.2, F.2 * F.1], [F.1 * F.3, F.3 * F.1], [F.2 * F.3, F.3 * F.2]];;",
        7,
        18_662,
      ),
    ]),
  },
  {
    title: "One congruence",
    cases: [
      {
        name: "classes of a right congruence on T₇ (823,543 elements)",
        script: `S := FullTransformationMonoid(7);;
          pair := [Transformation([1, 1, 2, 2, 3, 3, 4]), Transformation([1, 1, 2, 2, 3, 4, 4])];;
          Print(NrEquivalenceClasses(RightSemigroupCongruence(S, [pair])));`,
        answer: [821_485],
        target: 1,
      },
    ],
  },
  {
    title: "Random generators",
    cases: [
      lattice(
        randomSemigroup("Transformation", 5, [bijection, bijection, oneCollapse, anyMap], 1),
        14,
        "lattice, T₅ from 4 random maps",
      ),
      lattice(
        randomSemigroup("PartialPerm", 5, [bijection, bijection, oneGap, oneGap], 1),
        14,
        "lattice, I₅ from 4 random maps",
      ),
      lattice(threeMaps(5, 4), 46, "lattice, 3 maps of degree 5 (368 elements)"),
      rightCount(threeMaps(4, 3), 60_703, "right count, 3 maps of degree 4 (58 elements)"),
    ],
  },
  {
    title: "Many J-classes",
    cases: [
      cayleyDigraph(
        randomSemigroup("PartialPerm", 6, [oneGap, oneGap], 4),
        "",
        [39_596, 10_572_132],
        "Cayley digraph, 2 random partial permutations (307 elements, 26 J-classes)",
      ),
      cayleyDigraph(
        randomSemigroup("Transformation", 8, Array(4).fill(orderPreserving), 1),
        "",
        [82_065, 35_698_275],
        "Cayley digraph, 4 random order-preserving maps (235 elements, 30 J-classes)",
      ),
      rightCount(
        randomSemigroup("Transformation", 6, Array(4).fill(decreasing), 6),
        1_942_751,
        "right count, 4 random decreasing maps (22 elements, 19 J-classes)",
      ),
    ],
  },
];

/** Cases that GAP does not answer in a minute, each with the most time that it may take, in units. */
export const BEYOND_GAP: readonly (readonly [Case, number])[] = [
  [titled("right count", rightCount("SymmetricInverseMonoid(4)", 195_709)), 0.1],
  [titled("lattice", lattice("FullTransformationMonoid(6)", 17)), 0.5],
  [titled("lattice", lattice("PartitionMonoid(5)", 23)), 3],
  // A fifth of the 28 s that the search in a fixed order took where the unit was 11 s.
  [
    titled(
      "two-sided low index",
      lowIndex("monoid ⟨a, b ∣ baabbaa = a⟩", onTwoLetters("b * a^2 * b^2 * a^2, a"), 17, 2094, ""),
    ),
    0.5,
  ],
];

export const THREADED: readonly Case[] = [
  titled("right count", CATALAN_COUNT),
  titled("right count", T4_COUNT),
  titled("low index", TRIANGLE_GROUP),
  titled("low index", ABSORBING),
  titled("low index", lowIndex("plactic semigroup of rank 3", plactic(3), 7, 35_874_182)),
];

/** Lattices along families. Each member is a degree, the number of elements, and the size of the lattice. */
export const GROWTH = Object.entries({
  FullTransformationMonoid: [
    [4, 256, 11],
    [5, 3125, 14],
    [6, 46_656, 17],
  ],
  SymmetricInverseMonoid: [
    [5, 1546, 14],
    [6, 13_327, 17],
    [7, 130_922, 20],
  ],
  PartitionMonoid: [
    [3, 203, 16],
    [4, 4140, 20],
    [5, 115_975, 23],
  ],
}).map(([family, members]) =>
  members.map(([degree, elementCount, size]) => ({ ...lattice(`${family}(${degree})`, size), elementCount })),
);
