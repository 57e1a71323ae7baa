// Both estimates walk a sample of a search tree, in passes that double in size, and average the passes. Each pass
// is unbiased. Work is counted, not timed, and the random numbers are seeded, so the result is always the same.

import { listIn } from "../arrays.ts";
import { LimitError } from "../errors.ts";
import { type LowIndexQuery, searchFor } from "../presentations/low-index.ts";
import { seededRandom } from "../random.ts";
import { type Branch, branchOf, candidatesIn, childOf, hashOfBranch, haveSameFactors } from "./branches.ts";
import type { Count } from "./count.ts";
import { minimalCountOf, type Residual, rootOf } from "./residual.ts";
import { StructureCounter } from "./structure.ts";

export interface Estimate {
  /** Proven. */
  readonly atLeast: bigint;
  /** Never less than `atLeast`. */
  readonly about: bigint;
  /** Whether nothing had to be left out, so that both are the count itself. */
  readonly isExact: boolean;
}

/** No pass starts after so much work. The last takes about as long as all the others: a second or two in all. */
const MAX_STRUCTURE_WORK = 12_000_000;
const MAX_STEPS_BEFORE_PASS = 6_000_000;

/** A pass that is still going then is given up. */
const MAX_LOW_INDEX_STEPS = 8 * MAX_STEPS_BEFORE_PASS;

const MAX_ESTIMATE_BYTES = 2 ** 22;

const greater = (first: bigint, second: bigint) => (first > second ? first : second);

/** `pass` gives nothing once the work is spent. */
function* averaged(pass: (effort: number) => Estimate | undefined): Generator<Estimate> {
  let [atLeast, sum, shares] = [0n, 0n, 0n];
  for (let effort = 1, found = pass(effort); found; effort *= 2, found = pass(effort)) {
    if (found.isExact) return yield found;
    // Small passes are far the noisier, so they count for less than their size.
    const share = BigInt(effort) ** 2n;
    atLeast = greater(atLeast, found.atLeast);
    sum += share * found.about;
    shares += share;
    yield { atLeast, about: greater(atLeast, sum / shares), isExact: false };
  }
}

/** A branch that stands for others too: for `weight` of itself by proof, and for `mass` of itself on average. */
interface Sample extends Branch {
  readonly mass: bigint;
  readonly hash: number;
}

/** The first pass tells apart this many sizes between the largest and none. */
const FIRST_STRATA = 16;

/**
 * Chen's stratified sampling. Branches with about as many candidates make a stratum, and each stratum keeps a few
 * of them. So a rare branch with much left to decide is not lost among many with little. While strata are wide, a
 * run of candidates is decided in one step, and one of the inclusions stands for all.
 */
function structurePass(
  counter: StructureCounter,
  start: Branch,
  effort: number,
  random: () => number,
): Estimate {
  const strata: Sample[][] = [];
  const fineness = FIRST_STRATA * effort;
  const room = Math.max(1, Math.floor(fineness / Math.max(1, candidatesIn(start))));
  // A stratum is about size / fineness wide, and so holds just one size below that.
  const stratumOf = (size: number) =>
    size <= fineness ? size : Math.ceil(fineness * (1 + Math.log(size / fineness)));
  let [atLeast, about, isExact] = [0n, 0n, true];
  function add(branch: Branch | undefined, parent: Pick<Sample, "weight" | "mass">, siblings: number): void {
    if (!branch) return;
    const weight = branch.weight * parent.weight;
    const mass = branch.weight * parent.mass * BigInt(siblings);
    if (branch.factors.length === 0) {
      atLeast += weight;
      about += mass;
      return;
    }
    const sample = { ...branch, weight, mass, hash: hashOfBranch(branch) };
    const stratum = strata[stratumOf(candidatesIn(branch))] ?? [];
    strata[stratumOf(candidatesIn(branch))] = stratum;
    const same = stratum.findIndex((other) => other.hash === sample.hash && haveSameFactors(other, sample));
    if (same >= 0)
      stratum[same] = { ...sample, weight: weight + stratum[same].weight, mass: mass + stratum[same].mass };
    else if (stratum.push(sample) > room) {
      // One of the two lightest takes the mass of both, each with a chance in proportion to its own.
      stratum.sort((first, second) => Number(second.mass - first.mass));
      const [heavy, light] = stratum.splice(-2);
      const both = heavy.mass + light.mass;
      const keepsHeavy = BigInt(Math.floor(random() * 2 ** 32)) * both < heavy.mass << 32n;
      stratum.push({ ...(keepsHeavy ? heavy : light), mass: both });
      atLeast += (keepsHeavy ? light : heavy).weight;
      isExact = false;
    }
  }
  add(start, { weight: 1n, mass: 1n }, 1);
  for (let level = strata.length - 1; level > 0; level--) {
    for (let sample = strata[level]?.pop(); sample; sample = strata[level].pop()) {
      const single = { ...sample, weight: 1n };
      const run = Math.min(Math.ceil(candidatesIn(sample) / fineness), minimalCountOf(sample.factors[0]));
      isExact &&= run === 1;
      add(childOf(counter, single, Math.floor(random() * run), true), sample, run);
      add(childOf(counter, single, run, false), sample, 1);
    }
  }
  return { atLeast, about, isExact };
}

function estimateStructure(root: Residual): Generator<Estimate> {
  const counter = new StructureCounter(root, MAX_ESTIMATE_BYTES);
  const start = branchOf(counter, 1n, counter.factorsOf(root));
  const random = seededRandom();
  return averaged((effort) =>
    effort === 1 || counter.reducer.work < MAX_STRUCTURE_WORK
      ? structurePass(counter, start, effort, random)
      : undefined,
  );
}

/** A subtree of Sims' search: the targets of the choices above its parent, and then its own. */
interface Path {
  readonly above: readonly number[];
  readonly target?: number;
  readonly mass: number;
}

/** About `room` of the paths, shared equally among the strata, with the mass of those that are left out. */
function thinned(strata: readonly Path[][], room: number, random: () => number): Path[] {
  const kept: Path[] = [];
  let due = random();
  for (const stratum of strata) {
    const total = stratum.reduce((sum, { mass }) => sum + mass, 0);
    for (const path of stratum) {
      const chance = Math.min(1, (room / strata.length) * (path.mass / total));
      due += chance;
      if (due < 1) continue;
      due--;
      kept.push({ ...path, mass: path.mass / chance });
    }
  }
  return kept;
}

/** The cost of a path, in steps of the search. */
const PATH_STEPS = 20;

/** Goes down Sims' tree a level at a time. Graphs with the same numbers of nodes and of edges make a stratum. */
function estimateLowIndex(query: LowIndexQuery): Generator<Estimate> {
  const search = searchFor(query, true);
  const counts = new Float64Array(query.maximumClasses + 1);
  search.counts = counts;
  const random = seededRandom();
  const whole = (count: number) => BigInt(Math.round(count));
  let copied = 0;
  return averaged((effort) => {
    if (effort > 1 && search.steps + copied > MAX_STEPS_BEFORE_PASS) return undefined;
    let [atLeast, about, isExact] = [0, 0, true];
    for (let level: Path[] = [{ above: [], mass: 1 }]; level.length > 0; ) {
      const strata = new Map<string, Path[]>();
      for (const { above, target, mass } of level) {
        const targets = target === undefined ? above : [...above, target];
        copied += targets.length;
        search.restart(targets, true);
        for (let stop = search.advance(); stop !== "finished"; stop = search.advance()) {
          if (stop !== "chosen") continue;
          const key = `${search.classCount} ${search.edgeCount}`;
          listIn(strata, key).push({ above: targets, target: search.chosen, mass });
          copied += PATH_STEPS;
        }
        const found = counts.reduce((sum, count) => sum + count);
        counts.fill(0);
        atLeast += found;
        about += mass * found;
        if (!Number.isFinite(about))
          throw new LimitError(
            "There seem to be over 10³⁰⁰ congruences, which is the limit for an estimate. Give a smaller bound on the number of classes.",
          );
        if (search.steps + copied < MAX_LOW_INDEX_STEPS) continue;
        if (effort > 1) return undefined;
        throw new LimitError(
          "Even an estimate of the number of congruences would take too long. Give a smaller bound on the number of classes.",
        );
      }
      level = [...strata.values()].flat();
      if (level.length <= 4 * effort) continue;
      level = thinned([...strata.values()], 4 * effort, random);
      isExact = false;
    }
    // Past 2⁵³ the search's own sums are rounded.
    const proven = Math.min(atLeast, Number.MAX_SAFE_INTEGER);
    return { atLeast: whole(proven), about: whole(about), isExact: isExact && proven === atLeast };
  });
}

/** `progress` sees each estimate on the way. */
export function bestEstimate(count: Count, progress?: (estimate: Estimate) => void): Estimate {
  if (count.kind === "found") return { atLeast: count.total, about: count.total, isExact: true };
  let best: Estimate = { atLeast: 0n, about: 0n, isExact: false };
  for (best of count.kind === "structure"
    ? estimateStructure(rootOf(count.irreducibles))
    : estimateLowIndex(count.query))
    progress?.(best);
  return best;
}
