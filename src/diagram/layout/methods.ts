import { heightsIn, type Order } from "../../engine/lattices/poset.ts";
import type { Point, Size } from "../scene.ts";
import { additiveDrawings } from "./additive.ts";
import { productFactors } from "./factors.ts";
import { type Drawing, fitByNudging } from "./fit.ts";
import { forceDrawing } from "./force.ts";
import { layeredDrawings, symmetricDrawings } from "./layered.ts";
import { isGraded, type Levels, levelsOf } from "./levels.ts";
import { MAX_BALANCED_NODES, MAX_FORCE_NODES, MAX_SEARCH_COVERS, searchBudget } from "./limits.ts";
import { planarDrawing } from "./planar.ts";
import { balancedRanks, compactRankings } from "./ranks.ts";
import { awkwardness, extentOf } from "./score.ts";
import { factorDirections, irreducibleDirections } from "./terms.ts";

export type LayoutMethod = "layered" | "additive" | "force";

export interface HasseLayout {
  readonly method: LayoutMethod;
  readonly positions: Point[];
  readonly crossings: number;
}

/** A penalty for each method, which favours even rows: layered drawings have the most even, and force the least. */
const METHOD_PENALTY: Record<LayoutMethod, number> = { layered: 0, additive: 0.08, force: 0.15 };

/** The reduction in score for a drawing that shows a lattice as a product. */
const PRODUCT_BONUS = 0.8;

/** A product drawing loses its bonus past this multiple of a layered drawing's size: its covers are nearly parallel. */
const MAX_PRODUCT_EXTENT = 2;

/** A drawing that is this many times the size of the smallest is not worth offering. */
const MAX_RELATIVE_EXTENT = 3;

/** At this many crossings `awkwardness` has half its weight in the score, and less beyond. */
const CROWDED_CROSSINGS = 150;

interface Candidate {
  readonly method: LayoutMethod;
  readonly drawing: Drawing;
  readonly awkwardness: number;
}

/** The best candidate of each method, best first. A drawing without crossings beats any with. */
function rankedLayouts(candidates: readonly Candidate[]): HasseLayout[] {
  const fewest = Math.min(...candidates.map(({ drawing }) => drawing.crossings));
  const score = ({ drawing: { crossings }, awkwardness }: Candidate) =>
    (crossings === 0 ? -100 : Math.log(crossings + 2)) +
    awkwardness * Math.max(0.25, 1 / (1 + fewest / CROWDED_CROSSINGS));
  const limit = MAX_RELATIVE_EXTENT * Math.min(...candidates.map(({ drawing }) => extentOf(drawing)));
  const ranked = candidates
    .filter(
      ({ method, drawing }) =>
        extentOf(drawing) <= limit || (method === "layered" && drawing.crossings === fewest),
    )
    .sort((a, b) => score(a) - score(b));
  return ranked
    .filter((candidate) => candidate === ranked.find(({ method }) => method === candidate.method))
    .map(({ method, drawing }) => ({ method, ...drawing }));
}

/**
 * The best drawing of a connected order by each method, best first. `total` is the size of the order that it is
 * a block of, and `drawFactor` gives the x of each node of a smaller order.
 */
export function layOutBlock(
  block: Order,
  sizes: readonly Size[],
  total: number,
  drawFactor: (factor: Order) => number[],
): HasseLayout[] {
  const balanced = levelsOf(block, sizes);
  if (block.size <= 2) return [{ method: "layered", ...fitByNudging(balanced, Array(block.size).fill(0)) }];
  const budget = block.covers.length <= MAX_SEARCH_COVERS ? searchBudget(block.size, total) : 0;
  const planar = planarDrawing(balanced);
  // Planar drawings and small ones have room to centre their nodes between rows.
  const roomy = planar || block.size <= MAX_BALANCED_NODES;
  const rankings = roomy
    ? [balanced]
    : compactRankings(balanced).map((ranks) => levelsOf(block, sizes, ranks));
  const [levels] = rankings;
  const judged = (method: LayoutMethod, on: Levels, drawings: readonly Drawing[], bonus = 0) =>
    drawings.map((drawing) => ({
      method,
      drawing,
      awkwardness: awkwardness(on, drawing) + METHOD_PENALTY[method] - bonus,
    }));
  const layered = planar
    ? judged("layered", balanced, [planar])
    : (budget > 0 ? rankings : [levels]).flatMap((on) =>
        judged("layered", on, layeredDrawings(on, budget / rankings.length)),
      );
  const factors = productFactors(balanced);
  const room = MAX_PRODUCT_EXTENT * Math.min(...layered.map(({ drawing }) => extentOf(drawing)));
  const bonus = (drawing: Drawing) =>
    factors && block.size > 4 && extentOf(drawing) <= room ? PRODUCT_BONUS : 0;
  // Nodes between rows crowd a product, so one that is not graded is also tried on whole ranks.
  const isCrowded = factors && !roomy && budget > 0 && !isGraded(balanced);
  const additive = (isCrowded ? [balancedRanks, heightsIn] : [balancedRanks]).flatMap((ranksOf) => {
    const on = levelsOf(block, sizes, ranksOf(balanced));
    const directions = factors ? factorDirections(factors, drawFactor, ranksOf) : irreducibleDirections(on);
    const drawings = directions ? additiveDrawings(on, directions, factors ? budget : budget / 4) : [];
    return drawings.flatMap((drawing) => judged("additive", on, [drawing], bonus(drawing)));
  });
  return rankedLayouts([
    ...layered,
    ...judged("layered", levels, symmetricDrawings(levels, budget / 2)),
    ...additive,
    ...judged("force", levels, total <= MAX_FORCE_NODES ? [forceDrawing(levels)] : []),
  ]);
}
