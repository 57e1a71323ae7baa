import type { LessonStep } from "../../../document/schema.ts";
import { keyOf, residues, step } from "./steps.ts";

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
      String.raw`A *semigroup* is a set with an associative product. Ours is $S = \{0, 1, \dots, 5\}$, multiplied
      modulo 6. Row 2 and column 5 meet in $2 \cdot 5 = 4$. Our question: how much can we forget about the elements,
      and still multiply them?`,
      { ...inTable, maximised: "classes" },
    ),
    step(
      "What is a congruence?",
      String.raw`Forget all but the parity. The parity of a product depends only on those of its factors, so each block
      of the table has one colour. Such a partition is a **congruence**: if $a \sim a'$ and $b \sim b'$, then
      $ab \sim a'b'$.`,
      { ...inTable, tool: "test", guess: "0, 2, 4 | 1, 3, 5", maximised: "classes" },
    ),
    step(
      "Most partitions are not",
      `Try “small” and “large” instead. Now a block has two colours, and two products in it are enough to show that this
      is no congruence. Of the 203 partitions of $S$, only 14 are. Type one of your own under Test.`,
      { ...inTable, tool: "test", guess: "0, 1, 2 | 3, 4, 5" },
    ),
    step(
      "Test one yourself",
      "To refute, one failure is enough. To confirm, every block must be checked.",
      { ...inTable, tool: "test", guess: "0, 3 | 1, 2 | 4, 5" },
      { asks: "congruence", hint: "Compare the rows of 1 and 2." },
    ),
    step(
      "A pair forces others",
      String.raw`Suppose that we want $1 \sim 4$. Then $1s \sim 4s$ for every $s$, and each new pair forces more. Step
      forwards under Watch until nothing merges. What is left is the least congruence with $1 \sim 4$, the one that
      the pair **generates**: equality modulo 3.`,
      { ...inTable, pairs: [["1", "4"]], tool: "watch", step: 1 },
    ),
    step(
      "Close a pair yourself",
      "Relate what you must, and nothing more.",
      { ...inTable, pairs: [["1", "5"]] },
      { asks: "generated", solution: "It forgets the sign: each element is related to its negative." },
    ),
    step(
      "The congruences form a lattice",
      String.raw`Order the 14 congruences by inclusion, from equality $\Delta$ up to $\nabla$, which has one class. Let
      $\alpha$ be equality modulo 3, and let $\beta$ forget the sign. Their **meet** is what they share, here
      $\Delta$. Their **join** is the least congruence above both: its classes are $\{0, 3\}$ and the rest.`,
      { ...inTable, names, selection: [modulo3, sign], tool: "compare" },
    ),
    step(
      "A whole lattice by hand",
      "Now multiply modulo 4. Close each pair in turn, and then try the joins of what you have found.",
      { ...inTable, definition: residues(4), labels: "partition" },
      { asks: "all" },
    ),
    step(
      "The quotient",
      String.raw`Back to $S$. Each block of $\beta$ has one colour, so its 4 classes can be multiplied. They form the
      **quotient** $S/\beta$. The congruences that contain $\beta$ are lit. There are 7, with $\beta$ itself: remember
      their shape.`,
      { ...inTable, names, selection: [sign], tool: "quotient" },
    ),
    step(
      "The correspondence theorem",
      String.raw`Here is $S/\beta$, which the explorer calls $S/\rho$. It has 7 congruences, in that same shape.
      **The congruences of $S/\beta$ are those of
      $S$ that contain $\beta$, in the same order.** For to merge classes of $\beta$ is to merge elements of $S$, and
      the products agree in $S/\beta$ just when they do in $S$.`,
      { ...inTable, definition: { kind: "quotient", base: definition, text: "1 = 5" } },
    ),
    step(
      "Recognise a quotient",
      "Every homomorphic image of $S$ is one of its quotients, with the classes renamed.",
      { ...inTable, selection: [modulo3], tool: "quotient" },
      { asks: "quotient", solution: "The table is that of the integers modulo 3." },
    ),
  ];
}
