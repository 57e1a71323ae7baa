import * as v from "valibot";
import { checksum } from "../engine/checksum.ts";
import type { Side } from "../engine/side.ts";
import { type Lifetime, WORK, type Work } from "./schema.ts";

/** The fields of `work` that end with the given lifetime. */
export function expiring(work: Work, lifetime: Lifetime): Partial<Work> {
  const entries = Object.entries(work).filter(([name, value]) => {
    const field = WORK.entries[name as keyof Work];
    return field?.lifetime === lifetime && field.expires(value);
  });
  return Object.fromEntries(entries);
}

function reset(work: Work, lifetime: Lifetime): Work {
  const names = Object.keys(expiring(work, lifetime)) as (keyof Work)[];
  return {
    ...work,
    ...Object.fromEntries(names.map((name) => [name, v.parse(WORK.entries[name], undefined)])),
  };
}

export function withSide(work: Work, side: Side): Work {
  return side === work.side ? work : { ...reset(work, "side"), side };
}

/** The draft has been built, and takes the place of the definition. `isSame` if only its spelling differs. */
export function withDraftAccepted(work: Work, isSame: boolean): Work {
  const accepted = { ...work, definition: work.draft ?? work.definition, draft: undefined };
  return isSame ? accepted : reset(reset(accepted, "side"), "semigroup");
}

/** What a diagram's dragged positions are filed under. It is the same for the same congruences in the same view. */
export const diagramId = (side: Side, view: string, keys: readonly string[]) =>
  `${side} ${view} ${checksum(keys.toSorted().join(" "))}`;
