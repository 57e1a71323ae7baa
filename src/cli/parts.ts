// The parts of a count: the line that `count --part` prints, and the sum of such lines.

import { createHash } from "node:crypto";
import * as v from "valibot";
import { version } from "../../package.json";
import { range } from "../engine/arrays.ts";
import { attempt, counted, grouped, InputError } from "../engine/errors.ts";
import type { Share } from "../engine/lattices/search.ts";

const FORMAT = "congruence-explorer-part";

export const MAX_PARTS = 100_000;

const MAX_PARTS_NAMED = 10;

const whole = (least: number, greatest: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(greatest));

const Part = v.pipe(
  v.object({
    format: v.literal(FORMAT),
    version: v.string(),
    job: v.string(),
    part: whole(1, MAX_PARTS),
    parts: whole(1, MAX_PARTS),
    /** Text, since a number in JSON is not exact past 2⁵³. */
    count: v.pipe(v.string(), v.regex(/^\d+$/)),
    /** The hash of the semigroup alone, and what is counted, in words. Older parts have neither. */
    semigroup: v.optional(v.string()),
    about: v.optional(v.string()),
  }),
  v.check(({ part, parts }) => part <= parts),
);

/** Which part of which job a line is about. */
type Heading = Omit<v.InferOutput<typeof Part>, "count">;

export function hashOf(data: unknown): string {
  const text = JSON.stringify(data, (_, value) =>
    typeof value === "bigint" || value instanceof Int32Array ? String(value) : value,
  );
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

/** `job` is all that decides which congruences each part has. */
export function headingOf<Job extends { recipe: unknown }>(job: Job, share: Share, about: string): Heading {
  const place = { part: share.index + 1, parts: share.of };
  return { format: FORMAT, version, job: hashOf(job), ...place, semigroup: hashOf(job.recipe), about };
}

export const partLine = (heading: Heading, count: bigint) =>
  JSON.stringify({ ...heading, count: String(count) });

/** The count in `text`, if that is the whole line of this very part. */
export function countIn(text: string, heading: Heading): bigint | undefined {
  const { value: found } = attempt(() => readPart(text, ""));
  const fields = ["version", "job", "part", "parts"] as const;
  return found && fields.every((field) => found[field] === heading[field]) ? BigInt(found.count) : undefined;
}

function readPart(line: string, place: string) {
  try {
    return { ...v.parse(Part, JSON.parse(line)), place };
  } catch {
    throw new InputError(`${place}: expected the line of JSON that "count --part" prints.`);
  }
}

/** The total of all the parts of one job. A file has a line for each part, and none if its part was killed. */
export function sumOfParts(
  files: readonly { readonly name: string; readonly text: string }[],
  expected?: { readonly file: string; readonly hash: string },
): { total: bigint; about?: string } {
  const parts = files.flatMap(({ name, text }) => {
    const lines = text.trimEnd().split("\n");
    const placeOf = (index: number) => (lines.length > 1 ? `${name}, line ${index + 1}` : name);
    return lines.flatMap((line, index) => (line.trim() ? [readPart(line, placeOf(index))] : []));
  });
  const [first] = parts;
  if (!first) throw new InputError("Every part is missing: the files are empty.");
  const places = new Map<number, string>();
  for (const { version, job, part, parts: partCount, place, semigroup, about } of parts) {
    if (expected && semigroup !== expected.hash) {
      throw new InputError(
        semigroup
          ? `${place} counts the ${about}, and that is not the semigroup in ${expected.file} now. Count the parts again.`
          : `${place} was made by an older version, which did not record the semigroup. Leave out --of to add such parts.`,
      );
    }
    const both = `${first.place} and ${place}`;
    if (version !== first.version)
      throw new InputError(`${both} are from different versions, ${first.version} and ${version}.`);
    if (partCount !== first.parts)
      throw new InputError(
        `${both} are from different jobs: one is cut into ${first.parts} parts, and the other into ${partCount}.`,
      );
    if (job !== first.job)
      throw new InputError(
        `${both} are from different jobs: the semigroup, the side, the bound or the version of this program is not the same.`,
      );
    if (places.has(part))
      throw new InputError(`Part ${part} of ${partCount} is repeated, in ${places.get(part)} and ${place}.`);
    places.set(part, place);
  }
  const missing = range(first.parts + 1).filter((part) => part > 0 && !places.has(part));
  if (missing.length > 0) {
    const names =
      missing.slice(0, MAX_PARTS_NAMED).join(", ") + (missing.length > MAX_PARTS_NAMED ? ", …" : ".");
    const verb = missing.length === 1 ? "is" : "are";
    throw new InputError(
      `${counted(missing.length, "part")} of ${grouped(first.parts)} ${verb} missing: ${names}`,
    );
  }
  return { total: parts.reduce((total, { count }) => total + BigInt(count), 0n), about: first.about };
}
