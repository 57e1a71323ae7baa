import { newWork, type Work } from "../../document/schema.ts";
import type { ConcreteElement } from "../../engine/elements/element.ts";
import type { Category } from "../../engine/semigroups/recipe.ts";
import type { Definition } from "../../notation/definition.ts";
import { family, table } from "./definitions.ts";
import { type Example, FIRST_EXAMPLE, RESEARCH_EXAMPLE } from "./first.ts";

const generated = (
  elements: ConcreteElement["kind"],
  closure: Category,
  ...generators: string[]
): Definition => ({
  kind: "generators",
  elements,
  closure,
  prime: 3,
  text: generators.join("\n"),
});

const presented = (text: string): Definition => ({ kind: "presentation", text });

function example(title: string, notice: string, definition: Definition, rest: Partial<Work>): Example {
  return { title, notice, work: newWork({ definition, ...rest }) };
}

export const EXAMPLE_GROUPS: Readonly<Record<string, readonly Example[]>> = {
  "First steps": [
    example(
      "A first table",
      "This table multiplies signs: positive, negative and zero. Of its 3 congruences, the middle one relates p to n, and leaves z in its own class.",
      table("* | p n z", "p | p n z", "n | n p z", "z | z z z"),
      { pairs: [["p", "n"]], classView: "table" },
    ),
    FIRST_EXAMPLE,
    example(
      "A cube",
      "The product of two numbers here is the smaller one. A congruence may relate 1 to 2, 2 to 3, and 3 to 4, each independently, so the 8 congruences form a cube.",
      table("* | 1 2 3 4", "1 | 1 1 1 1", "2 | 1 2 2 2", "3 | 1 2 3 3", "4 | 1 2 3 4"),
      { pairs: [["2", "3"]], labels: "partition" },
    ),
    example(
      "Every partition",
      "In a left zero semigroup, xy = x, so all 15 partitions of these four elements are congruences. Each step up the lattice merges two classes.",
      family("LeftZeroSemigroup", 4),
      { pairs: [["a", "b"]], labels: "classes", classView: "classes" },
    ),
    example(
      "Index and period",
      "The powers a, a², a³, … repeat from a³ on, with period 6. Each of the 12 congruences makes them repeat from a, a² or a³ on, with a period that divides 6.",
      presented("a^9 = a^3"),
      { pairs: [["a^2", "a^5"]], labels: "pairs" },
    ),
    example(
      "One side only",
      "A right congruence needs only that related elements stay related when both are multiplied on the right. All 5 partitions here do that, but only the 3 marked ↔ work on the left too: e ~ a would need b·e ~ b·a, that is, b ~ a.",
      table("* | e a b", "e | e a b", "a | a a b", "b | b a b"),
      { side: "right", pairs: [["e", "a"]], marks: ["two-sided"], classView: "table" },
    ),
    example(
      "Nothing to collapse",
      "This semigroup of 5 elements has only 2 congruences. Relate any two elements, and all the others must join their class.",
      { kind: "rees", zero: true, group: "1", matrix: "() 0\n0  ()" },
      { pairs: [["(1, (), 1)", "(1, (), 2)"]], tool: "watch", step: 2 },
    ),
    example(
      "More than a product",
      "The four ordered pairs of 0 and 1, multiplied place by place, have 7 congruences, of which 4 treat the two places independently. The selected one is skew, because it relates (0,0) to (0,1) but not (1,0) to (1,1).",
      { kind: "product", factors: [0, 1].map(() => table("* | 0 1", "0 | 0 0", "1 | 0 1")) },
      { pairs: [["(0, 1)", "(0, 0)"]], labels: "partition", marks: ["skew"], classView: "table" },
    ),
  ],
  Groups: [
    example(
      "The diamond",
      "The Klein four-group has three subgroups of order 2. Its 5 congruences form the diamond M₃, which is modular but not distributive.",
      generated("permutation", "semigroup", "(1,2)", "(3,4)"),
      { pairs: [["(1,2)", "()"]], classView: "table" },
    ),
    example(
      "Cosets",
      "The 6 right congruences of the group S₃ are its partitions into cosets of a subgroup. The 3 two-sided ones come from the normal subgroups.",
      family("SymmetricGroup", 3),
      { side: "right", pairs: [["(1,2)", "()"]], marks: ["two-sided"], classView: "action" },
    ),
    example(
      "A Cayley digraph",
      "The cyclic group of order 12 has 6 congruences, one for each divisor. Each arrow leads from a congruence to its join with a principal congruence.",
      family("CyclicGroup", 12),
      { view: "cayley", pairs: [["a^4", "()"]], classView: "action" },
    ),
  ],
  Transformations: [
    example(
      "All maps on three points",
      "Of the 7 congruences of T₃, R₁ puts the constant maps in one class. The selected one also relates each map of rank 2, which takes two values, to the map with those values swapped.",
      generated("transformation", "semigroup", "[2,3,1]", "[2,1,3]", "[1,1,3]"),
      { pairs: [["[1,1,3]", "[3,3,1]"]], marks: ["rees"] },
    ),
    example(
      "Order-preserving maps",
      "O₄ has 5 congruences, in a chain. All but one are Rees congruences, each named here by its ideal.",
      family("OrderEndomorphisms", 4),
      { pairs: [["[1,1,1,2]", "[1,1,1,1]"]], labels: "description" },
    ),

    example(
      "Too many to read at once",
      "T₃, which is all the maps on three points, has 287 right congruences, so only those near the selected one are drawn. Just 23 of them, called θ₁ to θ₂₃, are building blocks for all the rest.",
      family("FullTransformationMonoid", 3),
      {
        side: "right",
        pairs: [
          ["[1,1,3]", "[3,3,1]"],
          ["[1,1,1]", "[2,2,2]"],
        ],
        classView: "classes",
      },
    ),
    example(
      "T₂ to T₆ side by side",
      "Tₙ is all the maps on n points, and for n = 2 to 6 its congruences form chains of 4, 7, 11, 14 and 17. The congruence R₂, for example, puts all the maps that take at most 2 values in one class.",
      family("FullTransformationMonoid", 2),
      { series: { template: family("FullTransformationMonoid", "n"), from: 2, to: 6 } },
    ),
    example(
      "Up to symmetry",
      "The 156 right congruences of S₅ are the partitions into cosets of its subgroups. Subgroups that differ only by renaming the five points share a node, which leaves 19 nodes.",
      family("SymmetricGroup", 5),
      { side: "right", view: "orbits", pairs: [["(1,2,3)", "()"]], classView: "classes" },
    ),
    example(
      "A Rees quotient",
      "Making the constant maps of T₃ into one element leaves 25 elements. This quotient has 6 congruences, one for each congruence of T₃ that relates all the constant maps.",
      { kind: "rees quotient", base: family("FullTransformationMonoid", 3), text: "[1,1,1]" },
      { pairs: [["[1,1,3]", "[3,3,1]"]], tool: "quotient" },
    ),
    example(
      "Principal congruences",
      "The Catalan monoid C₄ has only 14 elements, but 133 congruences. Each is a join of some of its 53 principal congruences, and those nearest to the selected one are drawn.",
      family("CatalanMonoid", 4),
      { view: "principal", pairs: [["a*b", "a"]], labels: "classes" },
    ),
  ],
  "Diagrams and matrices": [
    example(
      "The partition monoid P₂",
      "Its 15 diagrams have 13 congruences. The lattice is distributive, though it is not a chain.",
      family("PartitionMonoid", 2),
      // Words, so that the pair still means something when the degree is changed.
      { pairs: [["c", "cbabc"]] },
    ),
    RESEARCH_EXAMPLE,
    example(
      "The Brauer monoid B₃",
      "Its 15 diagrams have 7 congruences. The selected one makes the minimal ideal one class, and is the join of the two below it.",
      family("BrauerMonoid", 3),
      { pairs: [["c", "a*c*a"]] },
    ),
    example(
      "Planar diagrams",
      "These three diagrams generate the Jones monoid J₄, which has 14 elements. Its 9 congruences form a distributive lattice.",
      generated(
        "bipartition",
        "monoid",
        "[[1,2],[3,-3],[4,-4],[-1,-2]]",
        "[[1,-1],[2,3],[4,-4],[-2,-3]]",
        "[[1,-1],[2,-2],[3,4],[-3,-4]]",
      ),
      { pairs: [["a", "a*c"]] },
    ),
    example(
      "Relations on two points",
      "The 16 Boolean matrices of size 2 have 5 congruences, in a chain. The least non-trivial one relates every matrix of rank 1 to the zero matrix.",
      generated("boolean matrix", "monoid", "[[0,1],[1,0]]", "[[1,0],[1,1]]", "[[1,0],[0,0]]"),
      { pairs: [["[[1,0],[0,0]]", "[[0,0],[0,0]]"]] },
    ),
    example(
      "Up to a scalar",
      "Relating the identity to its negative relates each of these matrices over 𝔽₃ to its own negative, and to nothing else. The zero matrix is in its own class.",
      generated("field matrix", "monoid", "[[2,0],[0,2]]", "[[0,1],[1,0]]", "[[1,0],[0,0]]"),
      { pairs: [["[[1,0],[0,1]]", "[[2,0],[0,2]]"]], classView: "classes" },
    ),
  ],
  "Inverse and Rees matrix semigroups": [
    example(
      "Kernel and trace",
      "I₃ is inverse, so a kernel and a trace determine each of its 7 congruences. The only quotient that is a group has one element.",
      generated("partial permutation", "inverse monoid", "[2,3,1]", "[2,1,3]", "[1,2,-]"),
      { pairs: [["[1,2,-]", "[2,1,-]"]] },
    ),
    example(
      "Wang pairs",
      "Each congruence of a graph inverse semigroup is a pair (H, W) of sets of vertices. This lattice is upper semimodular but not lower semimodular.",
      { kind: "graph", text: "1 -> 2, 1 -> 3" },
      { pairs: [["v2", "0"]], labels: "description" },
    ),
    example(
      "Rows and columns",
      "A congruence on a 2 × 3 rectangular band partitions the rows and the columns separately. That gives 2 × 5 congruences, each with a linked triple.",
      family("RectangularBand", 2, 3),
      { pairs: [["(1,1)", "(1,2)"]] },
    ),
    example(
      "Linked triples",
      "The first two columns of this sandwich matrix agree only modulo A₃. So a congruence that relates them has a normal subgroup of at least 3 elements.",
      { kind: "rees", zero: true, group: "S3", matrix: "() ()      0\n() (1,2,3) ()" },
      { pairs: [["(1, (), 1)", "(2, (), 1)"]], labels: "description" },
    ),
  ],
  Automata: [
    example(
      "A minimal automaton",
      "(ab)* accepts ab repeated any number of times, and words share a class if the same endings make them accepted: those in [ε] are accepted, those in [a] need b next, and those in [b] never will be. These 3 classes are the states of the smallest machine for the task.",
      { kind: "automaton", text: "(ab)*" },
      {
        side: "right",
        pairs: [["ab", "1"]],
        labels: "partition",
        classView: "action",
      },
    ),
  ],
  "Infinite semigroups": [
    example(
      "Infinite, by low index",
      "There are infinitely many words in a and b, multiplied by writing one after the other, but only 27 congruences have a low index: at most 3 classes. The selected one counts the letter a modulo 3.",
      presented("monoid <a, b | >"),
      {
        pairs: [
          ["a^3", "1"],
          ["b", "1"],
        ],
        labels: "classes",
      },
    ),
    example(
      "The bicyclic monoid",
      "Each finite quotient of the bicyclic monoid is a cyclic group. There is one congruence with each number of classes up to 12, and they are ordered by divisibility.",
      presented("bc = 1"),
      { bound: 12, pairs: [["b^4", "1"]], labels: "classes" },
    ),
  ],
  "Lattices, rings and other algebras": [
    example(
      "The pentagon N₅",
      "The elements 0, a, b, c and 1 have two operations: x ∨ y is the least element above both, and x ∧ y is the greatest below both. Exactly 5 partitions respect both operations, and so are congruences.",
      { kind: "lattice", text: "0 < a < c < 1\n0 < b < 1" },
      { pairs: [["a", "c"]] },
    ),
    example(
      "A simple lattice: M₃",
      "A congruence that relates any two elements of this lattice relates them all. So M₃ is simple: its only congruences are Δ and ∇.",
      { kind: "lattice", text: "0 < a < 1\n0 < b < 1\n0 < c < 1" },
      { pairs: [["0", "a"]], tool: "why", question: ["b", "1"] },
    ),
    example(
      "The ring ℤ₁₂",
      "The numbers 0 to 11 are added and multiplied modulo 12, and a congruence must respect both operations. There is one for each divisor of 12, and the selected one relates the numbers that differ by a multiple of 4.",
      { kind: "algebra family", name: "IntegersModulo", parameters: ["12"] },
      { pairs: [["0", "4"]], classView: "table" },
    ),
    example(
      "A unary algebra",
      "The one operation f turns a hexagon by one step. Of the 4 congruences, the selected one relates each corner to the opposite corner.",
      { kind: "unary", text: "f = [2, 3, 4, 5, 6, 1]" },
      { pairs: [["1", "4"]] },
    ),
  ],
};

export const EXAMPLES: readonly Example[] = Object.values(EXAMPLE_GROUPS).flat();
