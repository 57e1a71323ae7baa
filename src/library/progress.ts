// A student's progress through lessons. It is kept even in an embedded page, which keeps nothing else.

import * as v from "valibot";
import { parseJson } from "../document/codec.ts";
import { attempt } from "../engine/errors.ts";
import { EXERCISE_PROGRESS, type Screen } from "../workspace/screen.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Texts } from "./storage.ts";

/** Each entry has a key of its own, so that two tabs on different lessons do not write over each other. */
export function keepProgress({ setScreen, screenStore }: Workspace, texts: Texts): void {
  function keep<Field extends "exercises" | "places">(
    field: Field,
    prefix: string,
    schema: v.GenericSchema<unknown, Screen[Field][string]>,
  ): void {
    const entries = texts.under(prefix).flatMap(([id, text]) => {
      const read = v.safeParse(schema, attempt(() => parseJson(text, "progress")).value);
      return read.success ? [[id, read.output] as const] : [];
    });
    setScreen({ [field]: Object.fromEntries(entries) });
    screenStore.subscribe(({ [field]: now }, { [field]: before }) => {
      if (now === before) return;
      for (const [id, value] of Object.entries(now)) {
        if (value === before[id]) continue;
        if (value === undefined) texts.delete(prefix + id);
        else texts.set(prefix + id, JSON.stringify(value));
      }
    });
  }
  keep("exercises", "congruence-explorer:exercise:", EXERCISE_PROGRESS);
  keep("places", "congruence-explorer:place:", v.number());
}
