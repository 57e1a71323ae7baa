import type { Work } from "../../document/schema.ts";
import type { Reading } from "../../notation/files/reading.ts";

/**
 * What a file is opened as. "semigroup" gives an algebra only for a lattice's chains, and for a UACalc file with
 * no binary operation. "either" offers a file's whole algebra first, where it has several operations.
 */
export type Wanted = "semigroup" | "algebra" | "either";

/** One way to open a text. One with an `error` cannot be built, but can be opened for mending. */
export interface Offer {
  readonly name: string;
  readonly work: Work;
  readonly error?: string;
  /** Other readings of the same text, such as a table's transpose. */
  readonly others?: readonly Offer[];
}

/** What a file, a link or pasted text holds, and how it was read. */
export interface Opened extends Pick<Reading, "format" | "notes"> {
  /** The errors of a script that still defined a semigroup. */
  readonly warnings?: readonly string[];
  /** Why none of the choices may be opened without asking. */
  readonly question?: string;
  /** It is a link or a saved file, which says itself what it holds. */
  readonly isSaved?: boolean;
  /** It holds no semigroup, but could be opened as an algebra. */
  readonly hasAlgebra?: boolean;
  readonly choices: readonly Offer[];
  /** A script with errors, which is mended as text and opened again. */
  readonly faultyScript?: string;
}
