// An exercise on paper, where nothing can be pointed at: the question, a way to multiply, and what the nodes stand for.

import type { Scene } from "../../../diagram/scene.ts";
import { type Sentence, say } from "../../../diagram/sentence.ts";
import type { Exercise, State } from "../../../document/schema.ts";
import { isConcrete } from "../../../engine/elements/concrete.ts";
import type { ConcreteKind } from "../../../engine/elements/element.ts";
import { classScene } from "../../classes/scene.ts";
import { strong } from "../../teaching/answers.ts";
import { pose, problemOf } from "../exercises/exercise.ts";

/** Past this many, elements that can be multiplied by a rule are listed in an egg-box, with no table. */
const MAX_TABLE_BESIDE_RULE = 12;

const MAPS = "In text, a map is written as the list of the images of 1, 2, and so on";
const FROM_THE_LEFT = "In a product, the left factor is applied first.";

const RULES: Record<ConcreteKind, string> = {
  transformation: `${MAPS}. ${FROM_THE_LEFT}`,
  "partial permutation": `${MAPS}, with a dash where there is no image. ${FROM_THE_LEFT}`,
  permutation: FROM_THE_LEFT,
  bipartition: "To multiply two diagrams, put the left factor above the right one and follow the paths.",
  "boolean matrix": "The matrices are multiplied as usual, but with 1 + 1 = 1.",
  "field matrix": "The matrices are multiplied as usual, over their field.",
};

const NO_TABLE = "The multiplication table is too large to print, so this exercise needs the explorer.";

export function questionOnPaper(
  state: State,
  asks: Exercise["asks"],
): { sentences: Sentence[]; figures: Scene[] } {
  const task = { state, asks, found: [], isHinted: false };
  const { question, classes, lattice, quotient, members } = pose({ ...task, classView: "table" });
  const [{ element }] = members;
  const rule =
    isConcrete(element) && members.length > MAX_TABLE_BESIDE_RULE ? RULES[element.kind] : undefined;
  const elements = classScene(
    rule ? pose({ ...task, classView: "egg-box" }).classes : classes,
    state.pictures,
  );
  const multiplying = rule ?? (classes.kind === "table" ? undefined : NO_TABLE);
  const toChooseFrom = lattice && lattice.keys.length > 0 ? lattice.scene : undefined;
  return {
    sentences: [
      say`${strong("Exercise.")} ${question}`,
      ...(multiplying ? [[multiplying]] : []),
      ...(problemOf(task).meanings?.() ?? []),
    ],
    figures: [quotient, toChooseFrom, elements].filter((scene) => scene !== undefined),
  };
}
