// The congruences of a first course, in the setting's space.

import { plainText, sayList } from "../../diagram/sentence.ts";
import { cached, memo } from "../../engine/cached.ts";
import { attempt, InputError } from "../../engine/errors.ts";
import { DISTINCTIONS, type Distinction, distinguished } from "../../engine/structure/distinguished.ts";
import { QUOTIENT_PROPERTIES } from "../../engine/structure/quotient-properties.ts";
import type { Scope } from "../dependencies.ts";
import { fromPartition, listedSemigroup, type Setting, settingOf } from "./setting.ts";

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
  throw new InputError(
    "There is no least congruence with an inverse quotient, because the meet of all such congruences does not have one.",
  );
}

/** By key, what distinguishes each of them: "the least group congruence". */
export const distinctionsIn = cached((setting: Setting): Map<string, string> => {
  const keys = DISTINCTIONS.map((distinction) => attempt(() => found(setting)(distinction)).value);
  const phrase = (key: string) => {
    const own = DISTINCTIONS.filter((_, k) => keys[k] === key);
    const least = own.filter((name) => QUOTIENT_PROPERTIES.some((property) => property === name));
    const relations = own.filter((name) => name.length === 1);
    const greatest = own.filter((name) => !least.includes(name) && !relations.includes(name));
    const phrases = [
      ...least.map((name) => `the least ${name} congruence`),
      ...greatest.map((name) => `the greatest ${name} congruence`),
      ...relations.map((name) => `the greatest congruence inside Green’s ${name}`),
    ];
    return plainText(sayList(phrases));
  };
  return new Map(keys.filter((key) => key !== undefined).map((key) => [key, phrase(key)]));
});
