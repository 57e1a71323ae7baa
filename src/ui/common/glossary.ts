export const GLOSSARY = {
  congruence:
    "An equivalence relation that respects multiplication: if a ~ b, then sa ~ sb and as ~ bs for every element s. A left congruence needs only sa ~ sb, and a right congruence only as ~ bs. In an algebra, every operation must give related values for related arguments.",
  "generating pairs":
    "The congruence that some pairs generate is the least congruence in which each of those pairs is related.",
  lattice:
    "All the congruences, ordered by inclusion. A line goes up from each congruence to each congruence just above it.",
  "Cayley digraph":
    "Each colour adds one pair of elements. Its arrow leads from a congruence to the least larger one that relates this pair.",
  trivial: "The trivial congruence Δ relates each element only to itself.",
  universal: "The universal congruence ∇ relates every element to every other.",
  principal: "A congruence is principal if a single pair generates it.",
  minimal: "A congruence is minimal if the trivial congruence is the only one below it.",
  "join-irreducible":
    "A congruence is join-irreducible if it is not a join of smaller ones. In the lattice, exactly one line goes down from it.",
  "meet-irreducible":
    "A congruence is meet-irreducible if it is not a meet of larger ones. In the lattice, exactly one line goes up from it.",
  Rees: "A Rees congruence has an ideal as one class, and each other element in its own class.",
  "two-sided":
    "A two-sided congruence is both a left and a right congruence, so its classes can be multiplied.",
  "egg-box":
    "An egg-box diagram has a box for each J-class: the elements that generate the same ideal. The rows of a box are R-classes, and its columns are L-classes. A grey cell is a group. The rank of a map is the size of its image, and that of a diagram is the number of its parts that reach from top to bottom.",
  "J-classes":
    "The J-classes are the boxes of the egg-box. Two elements share one if they generate the same ideal.",
  "Rees ideal":
    "An ideal is a subset I that contains sa and as whenever a is in I. Its Rees congruence has I as one class, and each other element in its own class.",
  subgroup:
    "In a group, the class of the identity under a left or right congruence is a subgroup H, and the classes are its cosets. The brackets ⟨ ⟩ hold elements that generate H.",
  "normal subgroup":
    "In a group, the class of the identity is a normal subgroup N. Two elements are related exactly when they lie in the same coset of N.",
  "linked triple":
    "A linked triple describes a congruence of a Rees matrix semigroup. It is a normal subgroup N, a partition of the columns and a partition of the rows. Related rows or columns of the sandwich matrix must be proportional modulo N.",
  "kernel and trace":
    "The kernel is the set of elements that are related to an idempotent. The trace is the congruence restricted to the idempotents. In an inverse semigroup, the two determine the congruence.",
  "trace and inverse kernel":
    "The trace is the congruence restricted to the idempotents. The inverse kernel of a left congruence is the set of elements a that are related to aa⁻¹, or to a⁻¹a for a right congruence. Together they determine a one-sided congruence of an inverse semigroup.",
  skew: "A congruence of a direct product is skew if it is not α × β for any congruences α and β of the factors.",
  "Wang pair":
    "A Wang pair (H, W) describes a congruence by two sets of vertices. The vertices of H are related to 0, and no edge leaves H. Each vertex of W has exactly one edge e that ends outside H, and is related to ee⁻¹.",
  distinguished:
    "A star marks a congruence that is the least or the greatest of its kind, such as the least congruence whose quotient is a group.",
  "structural name":
    "The letter says what the classes are in the minimal ideal: the whole ideal (R), single elements (μ), L-classes (λ) or R-classes (ρ). The subscript is the highest rank that is related to the minimal ideal, or a normal subgroup whose cosets are the classes just above that rank.",
  meet: "The meet of two congruences is their intersection: the greatest congruence that both contain.",
  join: "The join of two congruences is the least congruence that contains both.",
  quotient:
    "The elements of the quotient S/ρ are the classes of ρ. The class of a times the class of b is the class of ab, and each operation of an algebra is applied to classes in the same way.",
  "syntactic congruence":
    "The syntactic congruence of a subset is the greatest congruence in which that subset is a union of classes.",
  index: "The index of a congruence is its number of classes.",
  height: "The height of a lattice is the number of steps in a longest chain from the bottom to the top.",
  width: "The width is the size of a largest set of congruences in which none contains another.",
  atoms: "The atoms are the congruences just above the bottom of the lattice.",
  coatoms: "The coatoms are the congruences just below the top of the lattice.",
  distributive:
    "A lattice is distributive if a ∧ (b ∨ c) = (a ∧ b) ∨ (a ∧ c) always holds. Equivalently, neither the pentagon N₅ nor the diamond M₃ is a sublattice.",
  modular: "A lattice is modular if the pentagon N₅ is not a sublattice.",
  "upper semimodular":
    "A lattice is upper semimodular if, whenever two elements are just above a third, their join is just above both.",
  "lower semimodular":
    "A lattice is lower semimodular if, whenever two elements are just below a third, their meet is just below both.",
  complemented:
    "A lattice is complemented if for each a there is a b such that a ∧ b is the bottom and a ∨ b is the top.",
  simple: "An algebra is simple if it has exactly two congruences, Δ and ∇.",
  "congruence-free":
    "A semigroup is congruence-free if its only congruences are Δ and ∇. Universal algebra calls this simple, but a simple semigroup is one with no ideal other than itself.",
  "subdirectly irreducible":
    "An algebra or a semigroup is subdirectly irreducible if there is a least congruence other than Δ. That congruence is called the monolith.",
  "subdirect product":
    "A subdirect product is a subalgebra of a direct product in which each coordinate takes every value. Congruences whose meet is Δ make an algebra a subdirect product of their quotients.",
  "direct product":
    "Two congruences are factor congruences if α ∧ β = Δ and α ∘ β = ∇. The algebra is then the direct product of their quotients.",
  "congruences permute":
    "A pair (a, c) is in α ∘ β if α relates a to some b, and β relates that b to c. The two congruences permute if α ∘ β = β ∘ α, and this is then their join.",
  "respects the involution":
    "The involution x* turns a diagram upside down, or takes the inverse in an inverse semigroup. A congruence respects it if a ~ b always gives a* ~ b*. In an inverse semigroup, just the two-sided congruences do.",
} as const;

export type TermName = keyof typeof GLOSSARY;

export const isTerm = (name: string): name is TermName => name in GLOSSARY;
