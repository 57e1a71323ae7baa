import type { LessonStep } from "../../../document/schema.ts";
import { keyOf, only, residues, step } from "./steps.ts";

const definition = residues(6);
const inTable = { definition, classView: "table" } as const;

export function correspondence(): LessonStep[] {
  const [modulo3, sign] = [keyOf(definition, "1", "4"), keyOf(definition, "1", "5")];
  const names = [
    { side: "two-sided", key: modulo3, latex: "\\alpha" },
    { side: "two-sided", key: sign, latex: "\\beta" },
  ] as const;
  return [
    step(
      "A multiplication table",
      String.raw`A *semigroup* is a set with an associative product. Ours is $S = \{0, 1, \dots, 5\}$, multiplied modulo 6.
      For example, row 2 and column 5 meet in $2 \cdot 5 = 4$. How much can we forget about the elements, and
      still multiply them?`,
      { ...inTable, ...only("classes") },
    ),
    step(
      "What is a congruence?",
      String.raw`Forget everything but whether a number is even or odd. The parity of a product depends only on the parities
      of its factors, so each block of the table has one colour. Such a partition is a **congruence**. Writing $a
      \sim a'$ for elements of the same class, the rule is: if $a \sim a'$ and $b \sim b'$, then $ab \sim a'b'$.`,
      { ...inTable, tool: "test", guess: "0, 2, 4 | 1, 3, 5", ...only("classes") },
    ),
    step(
      "Most partitions are not",
      `Try “small” and “large” instead. Now a block has two colours, and two products in it are enough to show that
      this is not a congruence. Of the 203 partitions of $S$, only 14 are congruences. Can you find another?`,
      { ...inTable, tool: "test", guess: "0, 1, 2 | 3, 4, 5", ...only("classes", "tool") },
    ),
    step(
      "Test one yourself",
      `One failure is enough to show that a partition is not a congruence. To show that it is one, you must check
      every block.`,
      { ...inTable, tool: "test", guess: "0, 3 | 1, 2 | 4, 5", ...only("classes", "tool") },
      { asks: "congruence", hint: "Compare the rows of 1 and 2." },
    ),
    step(
      "A pair forces others",
      String.raw`Suppose that we want $1 \sim 4$. Then $1s \sim 4s$ for every $s$, and each new pair forces more. Follow the
      merges until there are no more. The result is the least congruence with $1 \sim 4$, which is the congruence
      that the pair **generates**. Here it is equality modulo 3.`,
      { ...inTable, pairs: [["1", "4"]], tool: "watch", step: 1, ...only("classes", "tool") },
    ),
    step(
      "Close a pair yourself",
      "Relate what you must, and nothing more.",
      { ...inTable, pairs: [["1", "5"]], ...only("classes", "tool") },
      { asks: "generated", solution: "It forgets the sign: each element is related to its negative." },
    ),
    step(
      "The congruences form a lattice",
      String.raw`Order the 14 congruences by inclusion, from equality $\Delta$ up to $\nabla$, which has one class. A label
      lists the classes, with bars between them. Let $\alpha$ be equality modulo 3, and let $\beta$ forget the
      sign. Their **meet** has the pairs that they share, and here it is $\Delta$. Their **join** is the least
      congruence above both, $0,3 \mid 1,2,4,5$.`,
      { ...inTable, names, selection: [modulo3, sign], tool: "compare", ...only("diagram", "tool") },
    ),
    step(
      "A whole lattice by hand",
      `Now multiply modulo 4. Find the congruence that each pair generates, and then try the joins of those that
      you have found.`,
      { ...inTable, definition: residues(4), ...only("diagram", "classes", "heading") },
      { asks: "all" },
    ),
    step(
      "The quotient",
      String.raw`Return to multiplication modulo 6. Each block of $\beta$ has one colour, so its 4 classes can be multiplied.
      They form the **quotient** $S/\beta$, in which $[x]$ is the class of $x$. The 7 congruences that contain
      $\beta$, counting $\beta$ itself, are highlighted. Remember their shape.`,
      {
        ...inTable,
        names,
        selection: [sign],
        tool: "quotient",
        ...only("diagram", "classes", "tool", "heading"),
      },
    ),
    step(
      "The correspondence theorem",
      String.raw`Here is the quotient $S/\rho$ for $\rho = \beta$. It has 7 congruences, in that same shape. **The
      congruences of $S/\beta$ correspond to the congruences of $S$ that contain $\beta$, in the same order.** The
      reason is that merging classes of $\beta$ merges elements of $S$, and the products agree in $S/\beta$
      exactly when they agree in $S$.`,
      {
        ...inTable,
        definition: { kind: "quotient", base: definition, text: "1 = 5" },
        labels: "partition",
        ...only("diagram", "classes", "heading"),
      },
    ),
    step(
      "A homomorphism and its kernel",
      String.raw`A **homomorphism** is a map with $\varphi(xy) = \varphi(x)\varphi(y)$. This one takes each number to its
      remainder modulo 2. Its **kernel** relates the elements with the same image, and is a congruence. The table of the
      quotient is the table of the image, with other names. So **every homomorphic image of $S$ is one of its quotients.**`,
      {
        ...inTable,
        selection: [keyOf(definition, "1", "3")],
        tool: "quotient",
        homomorphism: {
          target: residues(2),
          generators: "2, 3, 5",
          images: [
            ["2", "0"],
            ["3", "1"],
            ["5", "1"],
          ],
        },
        ...only("classes", "tool"),
      },
    ),
    step(
      "Recognise a quotient",
      "Here is another homomorphic image of $S$. Find the kernel that it comes from.",
      {
        ...inTable,
        selection: [modulo3],
        tool: "quotient",
        ...only("diagram", "classes", "tool", "heading"),
      },
      { asks: "quotient", solution: "The integers modulo 3 have this same multiplication table." },
    ),
  ];
}
