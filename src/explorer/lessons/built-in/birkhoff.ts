import type { LessonStep } from "../../../document/schema.ts";
import type { Definition } from "../../../notation/definition.ts";
import { keyOf, only, step } from "./steps.ts";

const algebra = (name: string, ...parameters: string[]): Definition => ({
  kind: "algebra family",
  name,
  parameters,
});

const ring = { definition: algebra("IntegersModulo", "12"), classView: "table" } as const;
const pentagon = { definition: algebra("Pentagon") };
const diamond = { definition: algebra("Diamond", "3") };
const chain = { definition: algebra("Chain", "3") };
const crowned = { definition: { kind: "lattice", text: "0 < a < c < d < 1\n0 < b < d" } } as const;

/** Selects the congruences that two pairs generate, under the names α and β. */
function compared({ definition }: { definition: Definition }, ...pairs: [string, string][]) {
  const selection = pairs.map((pair) => keyOf(definition, ...pair));
  const names = selection.map(
    (key, place) => ({ side: "two-sided", key, latex: ["\\alpha", "\\beta"][place] }) as const,
  );
  return { definition, selection, names, tool: "compare" } as const;
}

export function birkhoff(): LessonStep[] {
  return [
    step(
      "An algebra has several operations",
      String.raw`An *algebra* is a set with some operations. The ring $\mathbb{Z}_{12}$ has two: addition and multiplication
      modulo 12. A **congruence** is a partition that every operation respects: related arguments give related values.
      Equality modulo 3 is a congruence, because each block of both tables has one colour.`,
      { ...ring, pairs: [["0", "3"]], ...only("classes") },
    ),
    step(
      "Close a pair in the ring",
      "You may add any element to both members of a related pair, or multiply both by any element.",
      { ...ring, pairs: [["2", "10"]], ...only("classes", "tool") },
      {
        asks: "generated",
        hint: "Which elements must be related to 0?",
        solution: String.raw`Adding 2 gives $4 \sim 0$, so this is equality modulo 4.`,
      },
    ),
    step(
      "The congruences of a ring are its ideals",
      String.raw`In a ring, $a \sim b$ exactly when $a - b \sim 0$. So the class of 0, which is an *ideal*, decides the whole
      congruence. The label $(4)$ means that this class is the multiples of 4. There are 6 congruences, one for each
      divisor of 12. They go from equality $\Delta$ up to $\nabla$, which has one class.`,
      { ...ring, classView: "classes", pairs: [["0", "4"]], ...only("diagram", "classes", "heading") },
    ),
    step(
      "Two congruences split the ring",
      String.raw`The meet of $(3)$ and $(4)$ is $\Delta$, so an element is known from its remainders modulo 3 and modulo 4.
      There are $3 \cdot 4 = 12$ pairs of remainders, so every pair occurs. This makes $\mathbb{Z}_{12}$ the **direct
      product** $\mathbb{Z}_3 \times \mathbb{Z}_4$. Can every algebra be taken apart by its congruences?`,
      {
        ...ring,
        selection: ["3", "4"].map((generator) => keyOf(ring.definition, "0", generator)),
        tool: "compare",
        ...only("diagram", "tool"),
      },
    ),
    step(
      "A lattice is an algebra too",
      String.raw`The operations of the pentagon $N_5$ are read from its diagram. The *meet* $x \wedge y$ is the greatest element
      below both $x$ and $y$, and the *join* $x \vee y$ is the least element above both. Relating $a$ to $c$ forces nothing
      more, because $a$ and $c$ have the same meet with $b$ and the same join with $b$.`,
      { ...pentagon, pairs: [["a", "c"]], ...only("classes") },
    ),
    step(
      "Test a partition of the pentagon",
      "A congruence of a lattice must respect both the meet and the join.",
      { ...pentagon, tool: "test", guess: "0, a | b, 1", ...only("classes", "tool") },
      { asks: "congruence", hint: "What is the meet of each element with $c$?" },
    ),
    step(
      "Why one pair forces another",
      String.raw`Suppose that $0 \sim b$. Joining both with $a$ gives $a \sim 1$, and then meeting both with $c$ gives
      $a \sim c$. A map such as $x \mapsto x \vee a$, which is an operation with all its arguments fixed but one, is a
      **translation**. Every forced pair comes from translations and transitivity.`,
      { ...pentagon, pairs: [["0", "b"]], tool: "why", question: ["a", "c"], ...only("classes", "tool") },
    ),
    step(
      "All the congruences of the pentagon",
      String.raw`If $x \sim y$ in a lattice, then everything from $x \wedge y$ up to $x \vee y$ is in the same class. So start
      from the two ends of each line of the diagram.`,
      { ...pentagon, ...only("diagram", "classes", "heading") },
      { asks: "all" },
    ),
    step(
      "The pentagon cannot be split",
      String.raw`Every congruence of $N_5$ other than $\Delta$ relates $a$ to $c$. So no meet of such congruences is $\Delta$,
      and no list of smaller quotients tells all the elements apart. An algebra like this is **subdirectly irreducible**.
      Its least congruence above $\Delta$ is its **monolith**.`,
      { ...pentagon, pairs: [["a", "c"]], ...only("diagram", "classes", "heading") },
    ),
    step(
      "Close a pair in the diamond",
      "The diamond $M_3$ has five elements too.",
      { ...diamond, pairs: [["0", "a"]], ...only("classes", "tool") },
      {
        asks: "generated",
        solution: String.raw`Joining with $b$ gives $b \sim 1$, and joining with $c$ gives $c \sim 1$. So $0 = b \wedge c
        \sim 1 \wedge 1 = 1$.`,
      },
    ),
    step(
      "The diamond is simple",
      String.raw`Any other pair of different elements generates $\nabla$ too. An algebra whose only congruences are $\Delta$
      and $\nabla$ is **simple**. A simple algebra is subdirectly irreducible, and its monolith is $\nabla$. The pentagon
      shows that a subdirectly irreducible algebra need not be simple.`,
      { ...diamond, pairs: [["0", "a"]], ...only("diagram", "classes", "heading") },
    ),
    step(
      "A subdirect product",
      String.raw`A chain of 3 elements is not a direct product of smaller lattices, because 3 is prime. But the meet of
      $\alpha = (0, 1 \mid 2)$ and $\beta = (0 \mid 1, 2)$ is $\Delta$, so an element is known from its two classes. The
      chain is a copy of 3 of the 4 pairs in the product of the two quotients, and each class occurs in one of these pairs. This is a
      **subdirect product**.`,
      { ...compared(chain, ["0", "1"], ["1", "2"]), ...only("diagram", "classes") },
    ),
    step(
      "Find a pentagon among the quotients",
      "This lattice has 6 elements. Two of its quotients have 5 elements, and one of the two is $N_5$.",
      { ...crowned, pairs: [["d", "1"]], tool: "quotient", ...only("diagram", "classes", "tool", "heading") },
      {
        asks: "quotient",
        solution:
          "Relating $a$ to $c$ also leaves 5 classes, but they form a square with one element above it.",
      },
    ),
    step(
      "Birkhoff’s theorem",
      String.raw`**Every algebra is a subdirect product of subdirectly irreducible algebras.** For each pair $x \neq y$, take a
      congruence that is maximal among those that keep $x$ and $y$ apart. Every larger congruence relates them, so its
      quotient is subdirectly irreducible. The meet of all these congruences is $\Delta$. Here two are enough. The one
      with 5 classes relates only $d$ to 1, and gives $N_5$. The one with 2 classes is shaded, and gives a chain of 2.`,
      {
        ...compared(crowned, ["d", "1"], ["0", "d"]),
        labels: "classes",
        ...only("diagram", "classes"),
      },
    ),
  ];
}
