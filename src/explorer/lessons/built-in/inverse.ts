import type { LessonStep } from "../../../document/schema.ts";
import { family, keyOf, step, table } from "./steps.ts";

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
    labels: "auto",
    names: [
      { side: "two-sided", key: sigma, latex: "\\sigma" },
      { side: "two-sided", key: mu, latex: "\\mu" },
    ],
  } as const;
  return [
    step(
      "Partial symmetries",
      String.raw`$\mathcal{I}_3$ holds the 34 bijections between subsets of $\{1, 2, 3\}$. It is an **inverse semigroup**:
      each $a$ has just one $a^{-1}$ with $aa^{-1}a = a$ and $a^{-1}aa^{-1} = a^{-1}$. Its idempotents $E$ are the
      identity maps of the 8 subsets. They commute, and each row and each column has one.`,
      { definition: onThreePoints.definition, maximised: "classes" },
    ),
    step(
      "In a group, one class is enough",
      String.raw`A group has one idempotent, and its class $K$ is a normal subgroup. It decides everything: $a \sim b$ just
      when $ab^{-1} \in K$. So $S_3$ has 3 congruences. In an inverse semigroup, call the union $K$ of the classes that
      hold an idempotent the **kernel**.`,
      {
        definition: family("SymmetricGroup", 3),
        pairs: [["(1,2,3)", "()"]],
        labels: "auto",
        classView: "classes",
      },
    ),
    step(
      "The kernel is not enough",
      String.raw`In this chain every element is idempotent, so all 4 congruences have the same kernel. What tells them apart
      is how they partition $E$. That partition is the **trace** $\tau$ of the congruence.`,
      {
        definition: table("* | 1 e 0", "1 | 1 e 0", "e | e e 0", "0 | 0 0 0"),
        pairs: [["1", "e"]],
        labels: "partition",
        classView: "table",
      },
    ),
    step(
      "Kernel and trace together",
      String.raw`Back in $\mathcal{I}_3$, relate the identity on $\{1, 2\}$ to the swap of those points. The trace merges the 4
      idempotents of rank at most 1. The kernel has 17 elements: the 10 maps of rank at most 1, the 6 in the groups of
      rank 2, and the identity.`,
      onThreePoints,
    ),
    step(
      "They decide the congruence",
      String.raw`**Theorem.** $a \sim b$ just when $a^{-1}a \mathrel{\tau} b^{-1}b$ and $ab^{-1} \in K$. So no two
      congruences share both kernel and trace. Between $\Delta$ and $\nabla$, a label gives the size of the kernel and the
      number of classes of the trace. Walk up, and see which of them moves.`,
      { ...onThreePoints, labels: "description" },
    ),
    step(
      "Does this kernel fit this trace?",
      String.raw`This is $\mathcal{I}_2$. The swap is $s$, and $e$ and $f$ are the identities on $\{1\}$ and $\{2\}$. The map
      $a$ sends 1 to 2, and $b = a^{-1}$. We try to put $s$ in the kernel, and keep all the idempotents apart.`,
      { ...onTwoPoints, tool: "test", guess: "1, s" },
      {
        asks: "congruence",
        solution: String.raw`Indeed $1 \sim s$ forces $e \sim ses = f$, so the trace must grow too.`,
      },
    ),
    step(
      "Start from the trace",
      "Still in $\\mathcal{I}_2$, merge two idempotents.",
      { ...onTwoPoints, pairs: [["e", "f"]] },
      {
        asks: "generated",
        hint: "What is $ef$?",
        solution: "The trace merges $e$, $f$ and $0$, and the kernel is everything but $s$.",
      },
    ),
    step(
      "All of them",
      String.raw`You know what $1 \sim s$ and $e \sim f$ force in $\mathcal{I}_2$. Little else can happen.`,
      onTwoPoints,
      { asks: "all" },
    ),
    step(
      "The greatest group image",
      String.raw`Here the group $\{1, g\}$ lies over the group $\{e, h\}$. A quotient is a group just when the trace has one
      class. The least such congruence, $\sigma$, relates $a$ and $b$ when $xa = xb$ for some idempotent $x$. Here its
      kernel is only $E = \{1, e\}$, and its quotient has order 2.`,
      { ...named, selection: [sigma] },
    ),
    step(
      "The other extreme",
      String.raw`The greatest congruence that keeps the idempotents apart is called $\mu$. Here it collapses each group, so its
      kernel is everything. Think of kernels and traces before you look at the lines.`,
      { ...named, selection: [sigma, mu], tool: "compare" },
      {
        asks: "meet",
        solution: String.raw`It has the kernel of $\sigma$ and the trace of $\mu$, and both are as small as can be.`,
      },
    ),
  ];
}
