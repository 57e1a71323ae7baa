import { Reducer } from "./reducer.ts";
import { type Memory, Remembered } from "./remembered.ts";
import { candidateCountOf, type Residual } from "./residual.ts";
import { twinCountOf } from "./twins.ts";

/** Fewer twins are as quickly decided one by one. */
const MIN_TWINS = 6;

/**
 * What is remembered of a residual. One with twins also has a row: at position k, the count with the first k twins
 * included and the others excluded.
 */
const [COUNT, ROW] = [0, 1];

type Progress = (atLeast: bigint) => void;

/** A residual that is being counted: first with its first candidate, and then without. */
interface Frame {
  /** Absent for the product that was asked for. */
  readonly residual?: Residual;
  /** The count with the candidate, once that is known. */
  included?: bigint;
  /** The factors of the present branch that are still to be counted, and the product of the others. */
  factors: Residual[];
  product: bigint;
}

/** Counts the residuals that come from one root, as a model counter does: factors multiply, and are remembered. */
export class StructureCounter {
  readonly reducer: Reducer;
  private readonly remembered: Remembered;
  /** A few milliseconds' work. */
  workBetweenPauses = 2 ** 18;
  private nextPause = 0;

  constructor(
    root: Residual,
    memory: Memory,
    private readonly minTwins = MIN_TWINS,
  ) {
    this.reducer = new Reducer(root);
    this.remembered = new Remembered(root, memory);
  }

  factorsOf(residual: Residual): Residual[] {
    return this.reducer.branch(residual, 0, false) ?? [];
  }

  /** The product of the counts of `factors`. `progress` sees lower bounds on it now and then. */
  count(factors: readonly Residual[], progress?: Progress): bigint {
    const { reducer, remembered } = this;
    const frames: Frame[] = [{ factors: [...factors], product: 1n }];
    for (;;) {
      const frame = frames[frames.length - 1];
      const factor = frame.factors.pop();
      if (factor) {
        const known = isFree(factor) ? 2n : remembered.get(factor, COUNT);
        const twinCount = known === undefined ? twinCountOf(factor, this.minTwins) : 0;
        if (known !== undefined) frame.product *= BigInt(known);
        else if (twinCount > 0) {
          const inner = progress && ((atLeast: bigint) => progress(lowerBound(frames, atLeast)));
          const count = this.countWithTwins(factor, twinCount, inner);
          remembered.set(factor, COUNT, String(count));
          frame.product *= count;
        } else {
          const left = reducer.branch(factor, 0, true);
          frames.push({ residual: factor, factors: left ?? [], product: left ? 1n : 0n });
        }
      } else if (!frame.residual) {
        return frame.product;
      } else if (frame.included === undefined) {
        frame.included = frame.product;
        frame.factors = reducer.branch(frame.residual, 1, false) ?? [];
        frame.product = 1n;
      } else {
        const count = frame.included + frame.product;
        remembered.set(frame.residual, COUNT, String(count));
        frames.pop();
        frames[frames.length - 1].product *= count;
      }
      if (progress && reducer.work > this.nextPause) {
        this.nextPause = reducer.work + this.workBetweenPauses;
        progress(lowerBound(frames, 1n));
      }
    }
  }

  /**
   * Only the number of twins that are included matters. To include one leaves a residual with one twin fewer, whose
   * row of counts is the rest of this one's. So t twins take about 2t decisions, and fewer if a row is remembered.
   */
  private countWithTwins(residual: Residual, twinCount: number, progress?: Progress): bigint {
    const { reducer, remembered } = this;
    const steps: Residual[][] = [];
    let row: readonly bigint[] | undefined;
    for (let next = residual; ; ) {
      row = remembered.get(next, ROW)?.split(",").map(BigInt);
      if (row?.length === twinCount - steps.length + 1) break;
      const [rest, ...others] = reducer.branch(next, 0, true) ?? [];
      // The other twins stay together, in the first factor.
      const isLast = steps.length + 1 === twinCount;
      steps.push([next, ...(isLast && rest ? [rest] : []), ...others]);
      row = [1n];
      if (isLast) break;
      next = rest;
      progress?.(1n);
    }
    let atLeast = 1n;
    const inner =
      progress &&
      ((more: bigint) => {
        if (more > atLeast) atLeast = more;
        progress(atLeast);
      });
    for (const [next, ...others] of steps.reverse()) {
      const times = this.count(others, inner);
      const without = this.count(reducer.branch(next, row.length, false) ?? [], inner);
      row = [without, ...row.map((count) => count * times)];
      remembered.set(next, ROW, row.join());
      atLeast = sumOfRow(row);
    }
    return sumOfRow(row);
  }
}

/** Each count in a row stands for all the choices of as many twins. */
function sumOfRow(row: readonly bigint[]): bigint {
  let [sum, choices] = [0n, 1n];
  for (const [k, count] of row.entries()) {
    sum += choices * count;
    choices = (choices * BigInt(row.length - 1 - k)) / BigInt(k + 1);
  }
  return sum;
}

/** Given one for the factor that is being counted. A factor that is not begun has at least the empty set. */
const lowerBound = (frames: readonly Frame[], innermost: bigint) =>
  frames.reduceRight((inner, { included = 0n, product }) => included + product * inner, innermost);

const isFree = (residual: Residual) => candidateCountOf(residual) === 1 && residual[2] === 0;
