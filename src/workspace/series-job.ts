import { shallow } from "zustand/shallow";
import type { GraphScene } from "../diagram/scene.ts";
import type { Series } from "../document/schema.ts";
import type { MemberRequest, SeriesMember } from "../explorer/series/members.ts";
import { missingMember, valuesOfN } from "../explorer/series/members.ts";
import { call, type Lanes } from "../workers/lanes.ts";
import { Job, progressTo } from "./job.ts";

export type SeriesRequest = MemberRequest & Pick<Series, "from" | "to">;

/** The members that are done, smallest first, and a scene for each. */
export interface SeriesResult {
  readonly members: readonly SeriesMember[];
  readonly scenes: readonly GraphScene[];
}

const settingsOf = ({ from: _from, to: _to, ...settings }: SeriesRequest): MemberRequest => settings;

/** Its result grows by a member at a time. A member that was found before Stop, or for another range, is not found again. */
export function seriesJob(lanes: Lanes): Job<SeriesRequest, SeriesResult> {
  const job: Job<SeriesRequest, SeriesResult> = new Job(
    "Finding the next lattice",
    async (request, { signal, update }) => {
      const { result } = job.state;
      const settings = settingsOf(request);
      const known = result && shallow(settingsOf(result.request), settings) ? result.value.members : [];
      const members: SeriesMember[] = [];
      const publish = async () => {
        const done = [...members];
        const value = { members: done, scenes: await call(lanes, "seriesScenes", [done], signal) };
        update({ result: { request, value }, progress: undefined });
        return value;
      };
      for (const n of valuesOfN(request)) {
        const earlier = known.find((member) => member.n === n);
        // Another worker lays out the row meanwhile. If that fails, so does the last layout, which reports it.
        if (!earlier && members.length > 0) publish().catch(() => undefined);
        const found = () => call(lanes, "seriesMember", [settings, n], signal, progressTo(update));
        members.push(earlier ?? (await found().catch((error) => missingMember(n, error))));
        signal.throwIfAborted();
      }
      return publish();
    },
  );
  return job;
}
