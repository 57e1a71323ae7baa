import type { LessonStep } from "../../../document/schema.ts";
import { family, keyOf, residues, step } from "./steps.ts";

const definition = family("FullTransformationMonoid", 3);
const CONSTANTS = ["[1,1,1]", "[2,2,2]"] as const;
const SWAP = ["[1,1,3]", "[3,3,1]"] as const;

export function ideals(): LessonStep[] {
  const modulo6 = residues(6);
  return [
    step(
      "The egg-box",
      String.raw`$\mathcal{T}_3$ holds the 27 maps from $\{1, 2, 3\}$ to itself, composed from left to right. Each box has
      the maps of one *rank*, the size of the image: 6 of rank 3, 18 of rank 2 and 3 constants. Maps in a row merge the
      same points, and maps in a column have the same image. A grey cell is a group.`,
      { definition, maximised: "classes" },
    ),
    step(
      "Ideals",
      String.raw`An **ideal** is a non-empty set $I$ with $SI \subseteq I$ and $IS \subseteq I$: once in, never out. A
      product has no greater rank than its factors, so the constants form an ideal $I_1$. With the maps of rank 2 they
      form $I_2$. These and $\mathcal{T}_3$ itself are the only ideals.`,
      { definition, pairs: [CONSTANTS], maximised: "classes" },
    ),
    step(
      "Collapse an ideal",
      `Make an ideal one class, and leave every other element alone. Products cannot leave the ideal, so this is a
      congruence: its **Rees congruence**. That of $I_2$, written $R_2$, has 7 classes: the 6 permutations and one class of 21 maps.`,
      { definition, pairs: [["[1,1,3]", "[1,1,1]"]] },
    ),
    step(
      "Collapse a subset",
      "Here are the integers modulo 6 under multiplication, with the elements that have no inverse put together.",
      { definition: modulo6, classView: "table", tool: "test", guess: "0, 2, 3, 4" },
      {
        asks: "congruence",
        hint: "Is the large class an ideal?",
        solution: "A multiple of an element without an inverse has none either, so they form an ideal.",
      },
    ),
    step(
      "The Rees quotient",
      String.raw`In the **Rees quotient** $\mathcal{T}_3/I_1$, the constants have become one element, a zero. The boxes
      above it are as they were, so 25 elements remain. Its 6 congruences are those of $\mathcal{T}_3$ that collapse
      $I_1$.`,
      { definition: { kind: "rees quotient", base: definition, text: CONSTANTS[0] } },
    ),
    step(
      "How far does a pair sink?",
      "Now multiply modulo 8.",
      { definition: residues(8), classView: "table", pairs: [["2", "4"]] },
      { asks: "generated", solution: "It is the Rees congruence of the even residues." },
    ),
    step(
      "Between the ideals",
      String.raw`The 7 congruences of $\mathcal{T}_3$ form a chain, and only the 3 that are marked collapse an ideal and no
      more. The selected one, $R_{S_2}$, collapses $I_1$, and also merges the two maps in each cell of rank 2. Walk up the chain:
      before a box falls into the ideal, its cells close up.`,
      { definition, pairs: [SWAP], marks: ["rees"] },
    ),
    step(
      "Why the constants go first",
      String.raw`Two different maps disagree at some point $i$. Put the constant map to $i$ in front of both, and you have
      two different constants. So every congruence but $\Delta$ relates two constants, and then all three.`,
      { definition, pairs: [SWAP], tool: "why", question: CONSTANTS },
    ),
    step(
      "Find the sign",
      String.raw`One quotient of $\mathcal{T}_3$ is $\{1, -1, 0\}$ under multiplication. Think of determinants.`,
      { definition, pairs: [["[2,3,1]", "[1,2,3]"]], tool: "quotient" },
      {
        asks: "quotient",
        solution: "The classes are the even permutations, the odd ones, and the ideal $I_2$.",
      },
    ),
    step(
      "When ideals are the whole story",
      String.raw`Keep only the maps that preserve order, now on four points. Each cell of $\mathcal{O}_4$ holds one map, so
      there is nothing to close up. It has 4 ideals, and its congruences are their 4 Rees congruences and $\Delta$.`,
      {
        definition: family("OrderEndomorphisms", 4),
        pairs: [["[1,1,1,2]", "[1,1,1,1]"]],
        marks: ["rees"],
      },
    ),
    step(
      "Two ideals at once",
      String.raw`Ideals need not form a chain. Modulo 6, let $\alpha$ collapse $\{0, 3\}$ and $\beta$ collapse $\{0, 2, 4\}$.`,
      {
        definition: modulo6,
        labels: "auto",
        tool: "compare",
        selection: [keyOf(modulo6, "0", "3"), keyOf(modulo6, "0", "2")],
        names: [
          { side: "two-sided", key: keyOf(modulo6, "0", "3"), latex: "\\alpha" },
          { side: "two-sided", key: keyOf(modulo6, "0", "2"), latex: "\\beta" },
        ],
      },
      { asks: "join", solution: "The join of two Rees congruences collapses the union of their ideals." },
    ),
  ];
}
