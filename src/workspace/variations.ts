// The names and positions of a semigroup stay with its document when it is edited into another, and return with it.

import { checksum } from "../document/checksum.ts";
import { restore, withoutDefaults } from "../document/codec.ts";
import { expiring, withDraftAccepted } from "../document/edits.ts";
import { VERSION } from "../document/migrations.ts";
import type { Work } from "../document/schema.ts";
import { attempt } from "../engine/errors.ts";
import type { Filed, Variation } from "./filing.ts";

/** The definition is a key too, since a semigroup may be edited before its fingerprint is known. */
const keysOf = ({ definition }: Work, fingerprint?: string) => [
  `text ${checksum(JSON.stringify(definition))}`,
  ...(fingerprint === undefined ? [] : [fingerprint]),
];

const hasAny = (keys: readonly string[]) => (variation: Variation) =>
  variation.keys.some((key) => keys.includes(key));

function fieldsOf({ fields, version }: Variation, { definition }: Work): Partial<Work> {
  // One that is damaged or from a newer version stays as it is.
  const { value } = attempt(() => restore({ ...fields, definition }, version, "stored work"));
  return value ? expiring(value, "semigroup") : {};
}

/** The document once its draft is built. `from` and `to` are the fingerprints of the old and new semigroups. */
export function afterDraft({ work, filing }: Filed, from: string | undefined, to: string): Work {
  if (from === to) return withDraftAccepted(work, true);
  const [keys, ending] = [keysOf(work, from), expiring(work, "semigroup")];
  const chosen = Object.entries(withoutDefaults(work)).filter(([field]) => field in ending);
  const others = filing.variations.filter((variation) => !hasAny(keys)(variation));
  const own = { keys, version: VERSION, fields: Object.fromEntries(chosen) };
  filing.variations = chosen.length > 0 ? [...others, own] : others;
  const accepted = withDraftAccepted(work, false);
  const returning = filing.variations.findLast(hasAny(keysOf(accepted, to)));
  return { ...accepted, ...(returning && fieldsOf(returning, accepted)) };
}
