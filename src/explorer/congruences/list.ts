import type { Label } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { cached, memo } from "../../engine/cached.ts";
import type { Found } from "../../engine/model/listing.ts";
import { findAmong } from "../../engine/model/space.ts";
import type { Inputs } from "../dependencies.ts";
import { checkQuery, findMatches, matcherOf } from "../diagram/query.ts";
import { MAX_DRAWN, MAX_ROWS } from "../limits.ts";
import { pairsLabel } from "./labels.ts";
import { labellingOf } from "./names.ts";
import { congruencesOf, type Setting, settingOf } from "./setting.ts";
import { wholeOf } from "./whole.ts";

export interface ListFilter {
  /** How a congruence must stand to the one with `key`. */
  readonly relation?: "above" | "below" | "upper covers" | "lower covers";
  readonly key?: string;
}

export type ListRequest = Inputs<"list"> & {
  readonly filter: ListFilter;
  readonly start: number;
  readonly end: number;
};

export interface Row {
  readonly key: string;
  readonly name?: Label;
  readonly classCount: number;
  readonly pairs: Label;
}

/** The rows from `start`, of `size` in all. */
export interface Rows {
  readonly size: number;
  readonly complete: boolean;
  readonly start: number;
  readonly rows: readonly Row[];
}

const foundIn = cached((setting: Setting) =>
  memo(([query, { relation, key }]: [Work["query"], ListFilter]): Found => {
    const { space } = setting;
    checkQuery(setting, query);
    const [other] = congruencesOf(setting, relation && key !== undefined ? [key] : []);
    const whole = wholeOf(setting, MAX_DRAWN);
    if (other && (relation === "upper covers" || relation === "lower covers")) {
      const { covers, complete } =
        relation === "upper covers"
          ? { covers: space.upperCovers(other), complete: true }
          : space.lowerCovers(other);
      return {
        ...findAmong(covers.filter(matcherOf(setting, query, whole) ?? Boolean), {}, MAX_ROWS),
        complete,
      };
    }
    return findMatches(
      setting,
      query,
      whole,
      MAX_ROWS,
      relation === "above" ? { above: other } : { below: other },
    );
  }, 1),
);

export function listRows(request: ListRequest): Rows {
  const setting = settingOf(request);
  const { size, complete, at } = foundIn(setting)([request.query, request.filter]);
  const start = Math.min(request.start, size);
  const labelling = labellingOf(setting, request, wholeOf(setting, MAX_DRAWN));
  const rows = range(Math.min(request.end, size) - start).map((offset) => {
    const congruence = at(start + offset);
    const [name, pairs] = [labelling.name(congruence), pairsLabel(congruence.generatingPairs())];
    return {
      key: congruence.key(),
      name: name?.text === pairs.text ? undefined : name,
      classCount: congruence.classCount(),
      pairs,
    };
  });
  return { size, complete, start, rows };
}
