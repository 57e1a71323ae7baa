import { range } from "../src/engine/arrays.ts";
import { structureOfSemigroup } from "../src/engine/counting/count.ts";
import { bestEstimate } from "../src/engine/counting/estimate.ts";
import { countPart } from "../src/engine/counting/plan.ts";
import { grouped } from "../src/engine/errors.ts";
import { build } from "../src/engine/semigroups/build.ts";
import { openScript } from "../src/gap/open-script.ts";
import type { Case } from "./cases.ts";
import { duration, rounded, type Tables, verdict } from "./markdown.ts";
import { checkAnswer, timed } from "./measure.ts";

interface Counted extends Case {
  /** Defines S. */
  readonly definition: string;
}

const rightCount = (name: string, definition: string, count: number): Counted => ({
  name,
  definition,
  script: `${definition} Print(NumberOfRightCongruences(S));`,
  answer: [count],
});

const ofFamily = (family: string, count: number) => rightCount(`\`${family}\``, `S := ${family};;`, count);

const T4 = ofFamily("FullTransformationMonoid(4)", 22_069_828);
const O6 = ofFamily("OrderEndomorphisms(6)", 91_304_735);
const LEFT_ZERO = ofFamily("LeftZeroSemigroup(20)", 51_724_158_235_372);
const STYLIC = rightCount(
  "the stylic monoid of rank 4",
  `F := FreeMonoid(4);; g := GeneratorsOfMonoid(F);; R := List(g, a -> [a * a, a]);;
  for a in [1 .. 4] do for b in [a .. 4] do for c in [b .. 4] do
    if b < c then Add(R, [g[a] * g[c] * g[b], g[c] * g[a] * g[b]]); fi;
    if a < b then Add(R, [g[b] * g[a] * g[c], g[b] * g[c] * g[a]]); fi;
  od; od; od;
  S := F / R;;`,
  1_431_795_100,
);

/** Each with its target, in the units of BEYOND_GAP. */
export const COUNTS: readonly (readonly [Case, number])[] = [
  [T4, 0.2],
  [
    rightCount(
      "T₄ by other generators",
      "S := Semigroup(Transformation([3, 1, 2, 2]), Transformation([1, 3, 4, 2]), Transformation([4, 2, 3, 1]));;",
      22_069_828,
    ),
    0.2,
  ],
  [O6, 0.5],
  [STYLIC, 3],
];

export const LONG_COUNTS: readonly Case[] = [O6, STYLIC].map((each) => ({
  ...each,
  name: `right count, ${each.name}`,
}));

const ESTIMATES = "Estimates of right counts, once the irreducibles are known";
const PARTS = "Right counts in 64 parts, each on one thread";

const PART_COUNT = 64;
const MAX_ERROR = 10;
const MAX_IMBALANCE = 3;

const countOf = ({ definition }: Counted) =>
  structureOfSemigroup(build(openScript(definition).recipe), "right");

/** Each case runs once, in this process. */
export function measureCounting(tables: Tables, isChosen: (title: string, name: string) => boolean): void {
  tables.begin(ESTIMATES, ["Case", "Answer", "Estimate", "Time", "Off by", "Target"]);
  for (const each of [T4, O6, STYLIC, LEFT_ZERO].filter(({ name }) => isChosen(ESTIMATES, name))) {
    const count = countOf(each);
    const [{ about }, seconds] = timed(() => bestEstimate(count));
    const [answer] = each.answer;
    const error = Math.max(Number(about) / answer, answer / Number(about));
    const target = verdict(`${MAX_ERROR}×`, error <= MAX_ERROR);
    tables.row(each.name, grouped(answer), grouped(about), duration(seconds), `${rounded(error)}×`, target);
  }
  tables.begin(PARTS, ["Case", "Mean", "Longest", "Ratio", "Target"]);
  for (const each of [T4, STYLIC].filter(({ name }) => isChosen(PARTS, name))) {
    const count = countOf(each);
    const parts = range(PART_COUNT).map((index) => timed(() => countPart(count, { index, of: PART_COUNT })));
    checkAnswer(each.name, String(parts.reduce((sum, [total]) => sum + total, 0n)), each.answer);
    const mean = parts.reduce((sum, [, seconds]) => sum + seconds, 0) / PART_COUNT;
    const longest = Math.max(...parts.map(([, seconds]) => seconds));
    const target = verdict(`${MAX_IMBALANCE}×`, longest <= MAX_IMBALANCE * mean);
    tables.row(each.name, duration(mean), duration(longest), `${rounded(longest / mean)}×`, target);
  }
}
