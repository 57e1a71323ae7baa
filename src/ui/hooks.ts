// How a component reaches the workspace that is handed down to it, and what is in it.

import { createContext, use, useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { shallow } from "zustand/shallow";
import type { Work } from "../document/schema.ts";
import type { Library } from "../library/library.ts";
import type { Operands, RequestName } from "../workers/lanes.ts";
import type { JobStates } from "../workspace/display.ts";
import type { Filed } from "../workspace/filing.ts";
import type { Timeline } from "../workspace/history.ts";
import { answerIn, type Job } from "../workspace/job.ts";
import { type Jobs, workerJob } from "../workspace/jobs.ts";
import type { Screen } from "../workspace/screen.ts";
import type { Workspace } from "../workspace/workspace.ts";

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);
export const LibraryContext = createContext<Library | undefined>(undefined);

function handedDown<Value>(value: Value | undefined): Value {
  if (!value) throw new Error("A panel was mounted outside its workspace.");
  return value;
}

export const useWorkspace = () => handedDown(use(WorkspaceContext));
export const useLibrary = () => handedDown(use(LibraryContext));

export const useWork = <Part>(part: (state: Filed & Timeline) => Part) =>
  useStore(useWorkspace().display.store, ({ history }) => part(history));

export const useField = <Field extends keyof Work>(field: Field): Work[Field] =>
  useWork(({ work }) => work[field]);

export const useScreen = <Part>(part: (screen: Screen) => Part) =>
  useStore(useWorkspace().display.store, ({ screen }) => part(screen));

/** The state of one of the workspace's own jobs, or a part of it. */
export function useJob<Name extends keyof Jobs, Part = JobStates[Name]>(
  name: Name,
  part?: (state: JobStates[Name]) => Part,
) {
  return useStore(useWorkspace().display.store, (jobs: JobStates) =>
    part ? part(jobs[name]) : (jobs[name] as Part),
  );
}

/** Runs a job of the component's own for as long as it is mounted. `value` answers the present request. */
export function useOwnJob<Request extends object, Value>(
  make: (workspace: Workspace) => Job<Request, Value>,
  request: Request | undefined,
) {
  const workspace = useWorkspace();
  const job = useMemo(() => make(workspace), [workspace]);
  useEffect(() => {
    const unwatch = workspace.watch(job);
    return () => {
      job.start(undefined);
      unwatch();
    };
  }, [workspace, job]);
  useEffect(() => job.ask(request));
  const state = useStore(job.store);
  const isCurrent = shallow(state.request, request);
  return {
    ...state,
    job,
    value: isCurrent ? answerIn(state) : undefined,
    fault: isCurrent ? state.fault : undefined,
  };
}

/** A worker's answer. It is asked for again when a field of an operand changes, and not at all without operands. */
export function useAnswer<Name extends RequestName>(name: Name, operands: Operands<Name> | undefined) {
  const last = useRef(operands);
  if (!operands?.every((operand, index) => last.current && shallow(operand, last.current[index])))
    last.current = operands;
  return useOwnJob(({ lanes }) => workerJob(lanes, name, (request: Operands<Name>) => request), last.current);
}
