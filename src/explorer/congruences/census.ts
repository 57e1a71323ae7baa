import type { Count } from "../../engine/counting/count.ts";
import type { Share } from "../../engine/lattices/search.ts";
import { sumOfTallies, type Tally } from "../../engine/model/tally.ts";
import type { Scope } from "../dependencies.ts";
import { MAX_DRAWN } from "../limits.ts";
import { settingOf } from "./setting.ts";
import { wholeOf } from "./whole.ts";

/** The tally of congruences that are few enough to draw, or else what there is to count. */
export interface Census {
  readonly tally?: Tally;
  readonly count?: Count;
  /** With `count`: no congruence has more classes. */
  readonly mostClasses?: number;
}

export function census(scope: Scope): Census {
  const setting = settingOf(scope);
  const members = wholeOf(setting, MAX_DRAWN)?.members;
  if (!members) {
    const { space, subject } = setting;
    return {
      count: space.countable(),
      mostClasses: subject.can.boundIndex ? scope.bound : space.generated([]).classCount(),
    };
  }
  return { tally: sumOfTallies([members.map((member) => [member.classCount(), 1])]) };
}

export function tallyPart(scope: Scope, share: Share, progress: (tally: Tally) => void): Tally {
  return settingOf(scope).space.count(share, progress);
}
