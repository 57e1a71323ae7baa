// The names and positions of a semigroup stay with its document when it is edited into another, and return with it.

import { restore, withoutDefaults } from "../document/codec.ts";
import { expiring, withDraftAccepted } from "../document/edits.ts";
import { VERSION } from "../document/migrations.ts";
import type { Work } from "../document/schema.ts";
import { checksum } from "../engine/checksum.ts";
import { attempt } from "../engine/errors.ts";
import type { Summary } from "../explorer/semigroup/summary.ts";
import type { SeriesMember } from "../explorer/series/members.ts";
import type { Filed, Variation } from "./filing.ts";

/** The definition is a key too, since a semigroup may be edited before its fingerprint is known. */
const keysOf = ({ definition }: Work, fingerprint?: string) => [
  `text ${checksum(JSON.stringify(definition))}`,
  ...(fingerprint === undefined ? [] : [fingerprint]),
];

const hasAny = (keys: readonly string[]) => (variation: Variation) =>
  variation.keys.some((key) => keys.includes(key));

/** Nothing for one that is damaged or from a newer version, which stays as it is. */
const workOf = ({ fields, version }: Variation, definition?: Work["definition"]) =>
  attempt(() => restore({ definition, ...fields }, version, "stored work")).value;

/** The earlier semigroups of a document on which the user named congruences or moved nodes, the latest first. */
export function earlierVersions({ work, filing }: Filed): { work: Work; size?: string }[] {
  return filing.variations.toReversed().flatMap((variation) => {
    const earlier = workOf(variation);
    const isWorked = earlier && earlier.names.length + earlier.arrangements.length > 0;
    return isWorked && !hasAny(keysOf(work))(variation) ? [{ work: earlier, size: variation.size }] : [];
  });
}

/** The documents from which a draft may take over pairs and names, since it may be their semigroup in other words. */
export function sameSized(filed: Filed, from: Summary | undefined, to: Summary): Work[] {
  if (from?.fingerprint === to.fingerprint || !to.can.listElements) return [];
  if (filed.filing.variations.some(hasAny([to.fingerprint])) && from?.size !== to.size) return [];
  const earlier = earlierVersions(filed).flatMap(({ work, size }) => (size === to.size ? [work] : []));
  return from?.size === to.size ? [filed.work, ...earlier] : earlier;
}

/** The document once its draft is built. `from` and `to` sum up the old and new semigroups. */
export function afterDraft(
  { work, filing }: Filed,
  from: Summary | undefined,
  to: Summary,
  carried: Partial<Work> = {},
): Work {
  if (from?.fingerprint === to.fingerprint) return withDraftAccepted(work, true);
  const [keys, ending] = [keysOf(work, from?.fingerprint), expiring(work, "semigroup")];
  const chosen = Object.entries(withoutDefaults(work)).filter(([field]) => field in ending);
  const others = filing.variations.filter((variation) => !hasAny(keys)(variation));
  const fields = { ...Object.fromEntries(chosen), definition: work.definition, pairs: work.pairs };
  const isLeftBehind = chosen.length > 0 && !(carried.names && from?.size === to.size);
  filing.variations = isLeftBehind
    ? [...others, { keys, size: from?.size, version: VERSION, fields }]
    : others;

  const accepted = withDraftAccepted(work, false);
  const returning = filing.variations.findLast(hasAny(keysOf(accepted, to.fingerprint)));
  const earlier = returning && workOf(returning, accepted.definition);
  return { ...accepted, ...(earlier && expiring(earlier, "semigroup")), ...carried };
}

/** The document with another member of its series under inspection. Each member keeps the names that it was given. */
export function withMember(
  { work, filing }: Filed,
  from: Summary | undefined,
  { definition, summary }: SeriesMember,
): Work {
  return definition && summary
    ? afterDraft({ work: { ...work, draft: definition }, filing }, from, summary)
    : work;
}
