// An exercise on paper, where nothing can be pointed at: the question, a way to multiply, and what the nodes stand for.

import { say } from "../../../diagram/sentence.ts";
import type { Exercise, State } from "../../../document/schema.ts";
import { isConcrete } from "../../../engine/elements/concrete.ts";
import type { ConcreteKind } from "../../../engine/elements/element.ts";
import { classScene } from "../../classes/scene.ts";
import { strong } from "../../teaching/answers.ts";
import { type Posed, pose, problemOf } from "../exercises/exercise.ts";
import type { Printed } from "./tools.ts";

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

const NO_TABLES =
  "Some of the operations have tables too large to print, so this exercise needs the explorer.";

function howToApply(shown: Posed["classes"]): string | undefined {
  if (shown.kind === "operations") return shown.omitted.length > 0 ? NO_TABLES : undefined;
  return shown.kind === "table" || shown.kind === "picture" ? undefined : NO_TABLE;
}

export function questionOnPaper(state: State, asks: Exercise["asks"]): Printed {
  const task = { state, asks, found: [], isHinted: false };
  const { question, classes, lattice, quotient, members, operations } = pose({ ...task, classView: "table" });
  const [{ element }] = members;
  const rule =
    isConcrete(element) && members.length > MAX_TABLE_BESIDE_RULE ? RULES[element.kind] : undefined;
  const isPictured = rule || (operations && state.classView === "egg-box");
  const picture = isPictured ? pose({ ...task, classView: "egg-box" }).classes : undefined;
  // A Hasse diagram shows only the meet and the join.
  const isEnough = picture?.kind !== "picture" || picture.scene.directed || (operations?.length ?? 0) <= 2;
  const shown = (isEnough && picture) || classes;
  const elements = classScene(shown, state.pictures);
  const multiplying = rule ?? howToApply(shown);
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
