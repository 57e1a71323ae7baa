// The congruences of a first course, in the setting's space.

import { cached } from "../../engine/cached.ts";
import { attempt, InputError } from "../../engine/errors.ts";
import { memo } from "../../engine/memo.ts";
import { DISTINCTIONS, type Distinction, distinguished } from "../../engine/structure/distinguished.ts";
import { QUOTIENT_PROPERTIES } from "../../engine/structure/quotient-properties.ts";
import type { Scope } from "../dependencies.ts";
import { fromPartition, listedSemigroup } from "./partitions.ts";
import { type Setting, settingOf } from "./setting.ts";

const found = cached((setting: Setting) =>
  memo((distinction: Distinction) => {
    const partition = distinguished(listedSemigroup(setting), distinction);
    return partition && fromPartition(setting, partition).key();
  }, DISTINCTIONS.length),
);

/** Its key. Throws where the semigroup has no such congruence. */
export function distinguishedKey(scope: Scope, distinction: Distinction): string {
  const key = found(settingOf(scope))(distinction);
  if (key !== undefined) return key;
  throw new InputError("There is none: the quotient by the meet of all inverse congruences is not inverse.");
}

/** By key, what distinguishes each of them: "least group, band; greatest inside H". */
export const distinctionsIn = cached((setting: Setting): Map<string, string> => {
  const keys = DISTINCTIONS.map((distinction) => attempt(() => found(setting)(distinction)).value);
  const phrase = (key: string) => {
    const own = DISTINCTIONS.filter((_, k) => keys[k] === key);
    const least = own.filter((name) => QUOTIENT_PROPERTIES.some((property) => property === name));
    const relations = own.filter((name) => name.length === 1);
    const greatest = own.filter((name) => !least.includes(name) && !relations.includes(name));
    const lists = { least, greatest, "greatest inside": relations };
    return Object.entries(lists)
      .flatMap(([words, names]) => (names.length > 0 ? `${words} ${names.join(", ")}` : []))
      .join("; ");
  };
  return new Map(keys.filter((key) => key !== undefined).map((key) => [key, phrase(key)]));
});
