import { cached, memo } from "../../engine/cached.ts";
import { attempt, InputError, LimitError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { congruencesIn, coversOf, type Poset } from "../../engine/model/listing.ts";
import type { Space } from "../../engine/model/space.ts";
import { principalsOfPairs } from "../../engine/model/spaces.ts";
import type { Scope } from "../dependencies.ts";
import { soundPairs } from "../semigroup/subject.ts";
import { isListed, type Setting } from "./setting.ts";

const wholeByLimit = cached(({ space }: Setting) =>
  memo(
    (most: number) =>
      attempt(() => {
        const all = space.all(most);
        return all && { members: congruencesIn(all), order: { size: all.size, covers: coversOf(all) } };
      }),
    1,
  ),
);

/** Every congruence, if there are at most `most`. A refusal is remembered too, as it can take long to reach. */
export function wholeOf(setting: Setting, most: number): Poset | undefined {
  const { value, fault } = wholeByLimit(setting)(most);
  if (fault) throw new LimitError(fault);
  return value;
}

/** A semigroup of words has its restriction built into the search. */
export const isRestriction = ({ subject }: Setting, { restricted }: Scope) =>
  restricted && !subject.can.boundIndex;

const allPrincipals = cached((space: Space) => space.principals?.() ?? []);

/** The non-trivial congruences that one pair generates: any pair, or one of the user's. */
export function principalsOf(setting: Setting, scope: Scope): readonly Congruence[] {
  const { space, subject } = setting;
  if (isRestriction(setting, scope)) return principalsOfPairs(space, soundPairs(subject, scope.pairs));
  if (space.principals && isListed(setting)) return allPrincipals(space);
  throw new InputError(
    "This semigroup has too many elements for its principal congruences to be found. Choose Lattice instead.",
  );
}
