import type { LessonStep } from "../../../document/schema.ts";
import { family } from "../../examples/definitions.ts";
import { keyOf, only, residues, step } from "./steps.ts";

const definition = family("FullTransformationMonoid", 3);
const CONSTANTS = ["[1,1,1]", "[2,2,2]"] as const;
const SWAP = ["[1,1,3]", "[3,3,1]"] as const;

export function ideals(): LessonStep[] {
  const modulo6 = residues(6);
  return [
    step(
      "The egg-box",
      String.raw`$\mathcal{T}_3$ consists of the 27 maps from $\{1, 2, 3\}$ to itself, composed from left to right. Each box
      has the maps of one *rank*, which is the size of the image. There are 6 of rank 3, 18 of rank 2 and 3
      constants. Maps in a row merge the same points, and maps in a column have the same image. A grey cell is a
      group.`,
      { definition, ...only("classes") },
    ),
    step(
      "Ideals",
      String.raw`An **ideal** is a non-empty set $I$ with $SI \subseteq I$ and $IS \subseteq I$: a product with a factor in
      $I$ stays in $I$. A product has no greater rank than its factors, so the constants form an ideal $I_1$. With
      the maps of rank 2 they form an ideal $I_2$. These two and $\mathcal{T}_3$ itself are the only ideals.`,
      { definition, pairs: [CONSTANTS], ...only("classes") },
    ),
    step(
      "Collapse an ideal",
      `Make an ideal one class, and put every other element in a class of its own. Products cannot leave the ideal,
      so this is a congruence, called the **Rees congruence** of the ideal. The Rees congruence of $I_2$ is
      written $R_2$. It has 7 classes: one for each of the 6 permutations, and one of 21 maps.`,
      { definition, pairs: [["[1,1,3]", "[1,1,1]"]], ...only("diagram", "classes", "heading") },
    ),
    step(
      "Collapse a subset",
      "Here are the integers modulo 6 under multiplication, with the elements that have no inverse put together.",
      {
        definition: modulo6,
        classView: "table",
        tool: "test",
        guess: "0, 2, 3, 4",
        ...only("classes", "tool"),
      },
      {
        asks: "congruence",
        hint: "Is the large class an ideal?",
        solution:
          "A multiple of an element without an inverse has none either, so these elements form an ideal.",
      },
    ),
    step(
      "The Rees quotient",
      String.raw`In the **Rees quotient** $\mathcal{T}_3/I_1$, the constants have become one element, which is a zero. The
      boxes above it are as they were, so 25 elements remain. Its 6 congruences correspond to the congruences of
      $\mathcal{T}_3$ that have all of $I_1$ in one class.`,
      {
        definition: { kind: "rees quotient", base: definition, text: CONSTANTS[0] },
        ...only("diagram", "classes", "heading"),
      },
    ),
    step(
      "How far does a pair sink?",
      "Now multiply modulo 8.",
      { definition: residues(8), classView: "table", pairs: [["2", "4"]], ...only("classes", "heading") },
      { asks: "generated", solution: "It is the Rees congruence of the even residues." },
    ),
    step(
      "Between the ideals",
      String.raw`The 7 congruences of $\mathcal{T}_3$ form a chain, and only the 3 that are marked are Rees congruences. The
      selected one, $R_{S_2}$, makes $I_1$ one class, and also merges the two maps in each cell of rank 2. As we
      go up the chain, each cell of a box becomes one class before the whole box joins the ideal.`,
      { definition, pairs: [SWAP], marks: ["rees"], ...only("diagram", "classes", "heading") },
    ),
    step(
      "Why the constants go first",
      String.raw`Two different maps disagree at some point $i$. Multiply both on the left by the constant map to $i$, and you
      get two different constants. So every congruence except $\Delta$ relates two constants, and it follows that
      it relates all three. Here is the proof that $R_{S_2}$ relates two of them.`,
      { definition, pairs: [SWAP], tool: "why", question: CONSTANTS, ...only("classes", "tool", "heading") },
    ),
    step(
      "Find the sign",
      String.raw`One quotient of $\mathcal{T}_3$ is $\{1, -1, 0\}$ under multiplication. Think of determinants.`,
      {
        definition,
        pairs: [["[2,3,1]", "[1,2,3]"]],
        tool: "quotient",
        ...only("diagram", "classes", "tool", "heading"),
      },
      {
        asks: "quotient",
        solution: "The classes are the even permutations, the odd ones, and the ideal $I_2$.",
      },
    ),
    step(
      "When ideals are the whole story",
      String.raw`Keep only the maps that preserve order, now on four points. Each cell of $\mathcal{O}_4$ holds one map, so
      there is nothing to merge inside a cell. It has 4 ideals, and its congruences are their 4 Rees congruences
      and $\Delta$.`,
      {
        definition: family("OrderEndomorphisms", 4),
        pairs: [["[1,1,1,2]", "[1,1,1,1]"]],
        marks: ["rees"],
        ...only("diagram", "classes", "heading"),
      },
    ),
    step(
      "Two ideals at once",
      String.raw`Ideals need not form a chain. Multiply modulo 6, and let $\alpha$ and $\beta$ be the Rees congruences of the
      ideals $\{0, 3\}$ and $\{0, 2, 4\}$.`,
      {
        definition: modulo6,
        classView: "table",
        tool: "compare",
        selection: [keyOf(modulo6, "0", "3"), keyOf(modulo6, "0", "2")],
        names: [
          { side: "two-sided", key: keyOf(modulo6, "0", "3"), latex: "\\alpha" },
          { side: "two-sided", key: keyOf(modulo6, "0", "2"), latex: "\\beta" },
        ],
        ...only("diagram", "tool"),
      },
      {
        asks: "join",
        solution: "The join of two Rees congruences is the Rees congruence of the union of their ideals.",
      },
    ),
  ];
}
