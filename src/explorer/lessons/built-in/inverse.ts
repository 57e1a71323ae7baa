import type { LessonStep } from "../../../document/schema.ts";
import { family, table } from "../../examples/definitions.ts";
import { keyOf, only, step } from "./steps.ts";

const onThreePoints = {
  definition: family("SymmetricInverseMonoid", 3),
  pairs: [["[1,2,-]", "[2,1,-]"]],
} as const;

const onTwoPoints = {
  classView: "table",
  labels: "partition",
  definition: table(
    "* | 1 s e f a b 0",
    "1 | 1 s e f a b 0",
    "s | s 1 b a f e 0",
    "e | e a e 0 a 0 0",
    "f | f b 0 f 0 b 0",
    "a | a e 0 a 0 e 0",
    "b | b f b 0 f 0 0",
    "0 | 0 0 0 0 0 0 0",
  ),
} as const;

const twoGroups = table("* | 1 g e h", "1 | 1 g e h", "g | g 1 h e", "e | e h e h", "h | h e h e");

export function inverse(): LessonStep[] {
  const [sigma, mu] = [keyOf(twoGroups, "1", "e"), keyOf(twoGroups, "1", "g")];
  const named = {
    definition: twoGroups,
    classView: "table",
    names: [
      { side: "two-sided", key: sigma, latex: "\\sigma" },
      { side: "two-sided", key: mu, latex: "\\mu" },
    ],
  } as const;
  return [
    step(
      "Partial symmetries",
      String.raw`$\mathcal{I}_3$ consists of the 34 bijections between subsets of $\{1, 2, 3\}$. It is an **inverse
      semigroup**: each $a$ has exactly one $a^{-1}$ with $aa^{-1}a = a$ and $a^{-1}aa^{-1} = a^{-1}$. Its set $E$
      of idempotents consists of the identity maps of the 8 subsets. They commute, and each row and each column
      has one of them.`,
      { definition: onThreePoints.definition, ...only("classes") },
    ),
    step(
      "In a group, one class is enough",
      String.raw`A group has one idempotent, and its class $N$ is a normal subgroup. The classes are the cosets of $N$: $a
      \sim b$ exactly when $ab^{-1} \in N$. So $S_3$ has 3 congruences, one for each normal subgroup. In an
      inverse semigroup, the union $K$ of the classes that contain an idempotent is called the **kernel**.`,
      {
        definition: family("SymmetricGroup", 3),
        pairs: [["(1,2,3)", "()"]],
        classView: "classes",
        ...only("diagram", "classes", "tool", "heading", "facts"),
      },
    ),
    step(
      "The kernel is not enough",
      String.raw`In this chain every element is idempotent, so all 4 congruences have the same kernel. They differ in how
      they partition $E$. That partition is called the **trace** $\tau$ of the congruence.`,
      {
        definition: table("* | 1 e 0", "1 | 1 e 0", "e | e e 0", "0 | 0 0 0"),
        pairs: [["1", "e"]],
        labels: "partition",
        classView: "table",
        ...only("diagram", "classes", "tool", "heading", "facts"),
      },
    ),
    step(
      "Kernel and trace together",
      String.raw`In $\mathcal{I}_3$ again, relate the identity on $\{1, 2\}$ to the swap of those points. The trace merges
      the 4 idempotents of rank at most 1. The kernel has 17 elements: the 10 maps of rank at most 1, the 6 maps
      in the groups of rank 2, and the identity.`,
      { ...onThreePoints, ...only("classes", "tool", "facts") },
    ),
    step(
      "They decide the congruence",
      String.raw`**Theorem.** $a \sim b$ exactly when $a^{-1}a \mathrel{\tau} b^{-1}b$ and $ab^{-1} \in K$. So no two
      congruences share both kernel and trace. Between $\Delta$ and $\nabla$, a label gives the size of the kernel
      and the number of classes of the trace. Go up the chain, and see which of the two changes at each step.`,
      { ...onThreePoints, labels: "description", ...only("diagram", "classes") },
    ),
    step(
      "Does this kernel fit this trace?",
      String.raw`This is $\mathcal{I}_2$. The swap is $s$, and $e$ and $f$ are the identities on $\{1\}$ and $\{2\}$. The map
      $a$ sends 1 to 2, and $b = a^{-1}$. We try to put $s$ in the kernel without relating any two idempotents.`,
      { ...onTwoPoints, tool: "test", guess: "1, s", ...only("classes", "tool") },
      {
        asks: "congruence",
        solution: String.raw`Indeed $1 \sim s$ forces $e \sim ses = f$, so the trace must grow too.`,
      },
    ),
    step(
      "Start from the trace",
      "Still in $\\mathcal{I}_2$, merge two idempotents.",
      { ...onTwoPoints, pairs: [["e", "f"]], ...only("classes", "tool", "facts") },
      {
        asks: "generated",
        hint: "What is $ef$?",
        solution: "The trace merges $e$, $f$ and $0$, and the kernel is everything but $s$.",
      },
    ),
    step(
      "All of them",
      String.raw`You know what $1 \sim s$ and $e \sim f$ force in $\mathcal{I}_2$. Now try the other pairs.`,
      { ...onTwoPoints, ...only("diagram", "classes", "heading") },
      { asks: "all" },
    ),
    step(
      "The greatest group image",
      String.raw`Here the group $\{1, g\}$ lies over the group $\{e, h\}$. A quotient is a group exactly when the trace has
      one class. The least such congruence, $\sigma$, relates $a$ and $b$ when $xa = xb$ for some idempotent $x$.
      Here its kernel is only $E = \{1, e\}$, and its quotient has order 2.`,
      { ...named, selection: [sigma], ...only("diagram", "classes", "tool", "heading", "facts") },
    ),
    step(
      "The other extreme",
      String.raw`The greatest congruence that relates no two idempotents is called $\mu$. Here its classes are the two
      groups, so its kernel is everything. Think of kernels and traces before you look at the lines.`,
      { ...named, selection: [sigma, mu], tool: "compare", ...only("diagram", "tool") },
      {
        asks: "meet",
        solution: String.raw`It has the kernel of $\sigma$ and the trace of $\mu$, and both are as small as can be.`,
      },
    ),
  ];
}
