/** The built-in lessons, in the order of `#lesson=N`. Apart from their steps, which are loaded on demand. */
export const LESSON_TITLES: readonly string[] = [
  "From a table to the correspondence theorem",
  "Ideals, Rees quotients and the egg-box",
  "Inverse semigroups by kernel and trace",
  "From an automaton to the syntactic monoid",
  "From the ring ℤ₁₂ to Birkhoff’s theorem",
];
