import { newWork, type Work } from "../../document/schema.ts";
import { family, table } from "./definitions.ts";

export interface Example {
  readonly title: string;
  /** Two sentences on what to notice. A test checks each claim. */
  readonly notice: string;
  readonly work: Work;
}

/** What a first visit opens on. Apart from the gallery, which is loaded when it is asked for. */
export const FIRST_EXAMPLE: Example = {
  title: "Four letters",
  notice:
    "Of the 15 partitions of these four elements, 5 are congruences. Ordered by inclusion, they form a pentagon.",
  work: newWork({
    definition: table("* | a b c d", "a | a b c d", "b | b a d c", "c | c d c d", "d | d c d c"),
    pairs: [["a", "b"]],
    classView: "table",
    labels: "partition",
  }),
};

/** The research example that the first screen offers. */
export const RESEARCH_EXAMPLE: Example = {
  title: "The partition monoid P₄",
  notice:
    "Its 4,140 elements are the partitions of 8 dots drawn in two rows, and an element’s rank is the number of its parts that touch both rows. Of its 20 congruences, the selected one, R₂, puts all the elements of rank at most 2 in one class.",
  // Words for diagrams of ranks 2 and 0, so that the pair still means something when the degree is changed.
  work: newWork({ definition: family("PartitionMonoid", 4), pairs: [["cbcb", "cacacac"]] }),
};
