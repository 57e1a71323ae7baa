// How a count under way is put into words, on screen and in the command.

import { scriptText } from "../../diagram/labels/scripts.ts";
import type { Estimate } from "../../engine/counting/estimate.ts";
import type { Outlook } from "../../engine/counting/forecast.ts";
import { counted, grouped } from "../../engine/errors.ts";

/** All that is known of a count that is not finished. */
export interface PartialCount {
  readonly atLeast: bigint;
  readonly estimate?: Estimate;
  readonly outlook?: Outlook;
}

/** A longer lower bound is cut down to its first digits. */
const MAX_DIGITS = 15;

/** The first two digits, never rounded up: 5.1 × 10¹³. */
export function leading(count: bigint): string {
  const digits = String(count);
  if (digits.length <= 6) return grouped(BigInt(digits.slice(0, 2).padEnd(digits.length, "0")));
  return `${digits[0]}.${digits[1]} × 10${scriptText("^", String(digits.length - 1))}`;
}

export function lowerBoundOf({ atLeast, estimate }: PartialCount): bigint {
  return estimate && estimate.atLeast > atLeast ? estimate.atLeast : atLeast;
}

/** "1,204 right congruences". `noun` is singular, and `limit` says which are meant, as in " with at most 3 classes". */
export function boundText(partial: PartialCount, noun: string, limit = ""): string {
  const bound = lowerBoundOf(partial);
  return (String(bound).length > MAX_DIGITS ? `${leading(bound)} ${noun}s` : counted(bound, noun)) + limit;
}

/** ", of an estimated 5.1 × 10¹³". An estimate that the count has overtaken is left out. */
export function estimateText(partial: PartialCount): string {
  if (!partial.estimate) return "";
  const { about } = partial.estimate;
  const unit = 10n ** BigInt(Math.max(0, String(about).length - 2));
  const rounded = ((about + unit / 2n) / unit) * unit;
  return rounded > lowerBoundOf(partial) ? `, of an estimated ${leading(rounded)}` : "";
}

const MAX_YEARS = 1000;

const UNITS = [
  ["year", 31_557_600],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** A time that is not reliable may be so many times too long. */
const MAX_ERROR = 100;

/** "about 3 hours". Of a time that cannot be believed, only as much is told as is safe. */
function believedTime({ secondsLeft, isReliable }: Outlook): string | undefined {
  const seconds = isReliable ? secondsLeft : secondsLeft / MAX_ERROR;
  const [unit, length] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ["second", 1];
  if (!isReliable && unit === "second") return undefined;
  if (seconds > MAX_YEARS * length) return `over ${grouped(MAX_YEARS)} years`;
  const amount = Number(Math.ceil(seconds / length).toPrecision(2));
  return `${isReliable ? "about" : "probably over"} ${counted(Math.max(1, amount), unit)}`;
}

/** For a count that is known to be long. */
export const timeText = (outlook: Outlook) => believedTime(outlook) ?? "a long time";

/** "12% done, about 3 minutes left". */
export function outlookText(outlook: Outlook): string {
  const [percent, time] = [Math.floor(100 * outlook.fraction), believedTime(outlook)];
  return `${percent || "under 1"}% done${time ? `, ${time} left` : ""}`;
}
