import { range } from "../../engine/arrays.ts";
import { hasBit } from "../../engine/lattices/bits.ts";
import { comparabilities } from "../../engine/lattices/poset.ts";
import { seededRandom } from "../../engine/random.ts";
import type { Drawing } from "./fit.ts";
import { fitLeastCrossed } from "./layered.ts";
import { type Levels, spanOf, widestRow } from "./levels.ts";

const STEPS = 30;
const VIEWS = 8;

/** Horizontal coordinates in space, after comparable nodes have attracted and incomparable ones repelled. */
function settle(levels: Levels): [Float64Array, Float64Array] {
  const { size, rank } = levels;
  const random = seededRandom();
  const comparable = comparabilities(levels);
  const [u, v] = [0, 1].map(() => Float64Array.from(rank, () => 2 * random() - 1));
  for (let step = 0; step < STEPS; step++) {
    const stride = 0.6 * (1 - step / STEPS) + 0.02;
    for (let node = 0; node < size; node++) {
      let forceU = 0;
      let forceV = 0;
      let stiffness = 1;
      for (let other = 0; other < size; other++) {
        if (other === node) continue;
        const du = u[other] - u[node];
        const dv = v[other] - v[node];
        const dy = rank[other] - rank[node];
        const squared = du * du + dv * dv + dy * dy + 0.01;
        const pull = hasBit(comparable[node], other)
          ? 1 / (dy * dy * dy * dy)
          : -2 / (squared * Math.sqrt(squared));
        forceU += pull * du;
        forceV += pull * dv;
        stiffness += Math.abs(pull);
      }
      const scale = Math.min(1 / stiffness, stride / (Math.sqrt(forceU * forceU + forceV * forceV) + 1e-9));
      u[node] += scale * forceU;
      v[node] += scale * forceV;
    }
  }
  return [u, v];
}

/** Freese's method: settle the nodes in three dimensions at their ranks, then take the best projection. */
export function forceDrawing(levels: Levels): Drawing {
  const [u, v] = settle(levels);
  const width = 2.4 * Math.max(1, widestRow(levels.rows) - 1);
  const views = range(VIEWS).map((view) => {
    const angle = (Math.PI * view) / VIEWS;
    const x = [...u].map((value, node) => value * Math.cos(angle) + v[node] * Math.sin(angle));
    const scale = width / (spanOf(x) + 1e-9);
    return x.map((value) => value * scale);
  });
  return fitLeastCrossed(levels, views);
}
