// The public API, described in docs/api.md. All that is exported here is promised for good.
export {
  type Algebra,
  type Congruence,
  type Lattice,
  type Pair,
  readAlgebra,
  readSemigroup,
  type Semigroup,
} from "./api.ts";
export { InputError, LimitError } from "./engine/errors.ts";
export type { Side } from "./engine/side.ts";
