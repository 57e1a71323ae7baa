import type { Standing } from "./plan.ts";

export interface Outlook {
  /** Of the pieces, from 0 to 1. */
  readonly fraction: number;
  readonly secondsLeft: number;
  /** Whether the time can be believed. If not, it may be wrong a hundredfold either way. */
  readonly isReliable: boolean;
}

/** So many pieces tell a pace. */
const MIN_PIECES = 16;
const MIN_RELIABLE_FRACTION = 0.01;

/** Keeps a time finite. */
const MAX_LOGARITHM = 300;

/** Of a count of any size. */
const logarithm = (count: bigint) => {
  const digits = String(count);
  return Math.log10(Number(`0.${digits.slice(0, 15)}`)) + digits.length;
};

interface Mark extends Standing {
  /** From the first mark. */
  readonly seconds: number;
}

/**
 * The time left. A count speeds up as it remembers, so the later half of its time is what is looked at: the pace of
 * the pieces there or, while too few are done, the growth of the lower bound towards the estimate.
 */
export class Forecast {
  private start?: number;
  private readonly marks: Mark[] = [];

  /** The clock starts at the first call. Gives nothing during the first second, which is mostly warming up. */
  update(standing: Standing, clock: number, estimate?: bigint): Outlook | undefined {
    const { marks } = this;
    const { atLeast, done, of } = standing;
    this.start ??= clock;
    const seconds = clock - this.start;
    if (seconds > 1.02 * (marks.at(-1)?.seconds ?? -1)) marks.push({ ...standing, seconds });
    if (seconds < 1) return undefined;
    const earlier = marks.filter((mark) => mark.seconds <= seconds / 2);
    const fraction = done / Math.max(1, of);
    const middle = earlier[earlier.length - 1];
    if (done < MIN_PIECES && estimate !== undefined && atLeast > 0n && 2n * atLeast < estimate) {
      // The bound is taken to grow as a power of the time, and at least in proportion to it.
      const growth = middle.atLeast > 0n ? logarithm(atLeast) - logarithm(middle.atLeast) : 0;
      const power = Math.max(1, growth / Math.log10(seconds / middle.seconds));
      const times = 10 ** Math.min((logarithm(estimate) - logarithm(atLeast)) / power, MAX_LOGARITHM);
      return { fraction, secondsLeft: seconds * (times - 1), isReliable: false };
    }
    const from = earlier.findLast((mark) => mark.done + MIN_PIECES <= done) ?? marks[0];
    const pace = (seconds - from.seconds) / Math.max(1, done - from.done);
    const secondsLeft = pace * (of - done);
    // A piece that has already outlasted the time left shows that the pace no longer holds.
    const stalled = seconds - (marks.find((mark) => mark.done === done)?.seconds ?? seconds);
    const isReliable = done >= MIN_PIECES && fraction >= MIN_RELIABLE_FRACTION && stalled <= secondsLeft;
    return { fraction, secondsLeft, isReliable };
  }
}
