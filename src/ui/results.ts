// The results that several panels show, in the form that they show them.

import { useMemo } from "react";
import { useStore } from "zustand";
import { shallow } from "zustand/shallow";
import { TRIVIAL, UNIVERSAL } from "../diagram/labels/compose.ts";
import type { GraphScene } from "../diagram/scene.ts";
import type { LessonStep } from "../document/schema.ts";
import type { Tally } from "../engine/model/tally.ts";
import type { CongruenceName } from "../explorer/congruences/names.ts";
import { type Scope, scopeOf } from "../explorer/dependencies.ts";
import type { Diagram } from "../explorer/diagram/diagram.ts";
import { sceneOf } from "../explorer/diagram/scene.ts";
import { litBy, selectedKeys } from "../explorer/inspection/emphasis.ts";
import type { Judgement } from "../explorer/lessons/exercises/problem.ts";
import type { Capabilities } from "../explorer/semigroup/subject.ts";
import { answerIn, partIn } from "../workspace/job.ts";
import { judgingIn, progressAt } from "../workspace/lessons.ts";
import { inspectedMember } from "../workspace/schedule.ts";
import { isConcealed } from "../workspace/workspace.ts";
import { useLasting } from "./common/lasting.ts";
import { useField, useJob, useScreen, useWork, useWorkspace } from "./hooks.ts";

export const useSummary = () => useJob("summary", ({ result }) => result?.value);

/** What the subject can do. Nothing, until it is built. */
export const useCapabilities = (): Partial<Capabilities> => useSummary()?.can ?? {};

/** What the subject is called in a sentence. */
export const useNoun = () => (useSummary()?.operations ? "algebra" : "semigroup");

export const useInspection = () => useJob("inspection", ({ result }) => result?.value);

/** Whether the result of `request` has been out of date for long enough to be shown as stale. */
export const useIsStale = (request: Scope | undefined) =>
  useLasting(
    useWork(
      ({ work }) => work.draft !== undefined || (!!request && !shallow(scopeOf(request), scopeOf(work))),
    ),
  );

export function useIsConcealed(): boolean {
  const workspace = useWorkspace();
  useField("lesson");
  return useScreen((screen) => isConcealed(workspace.work, screen));
}

/** How many congruences have each number of classes, as far as they are counted. */
export function useTally(): Tally | undefined {
  const [census, counted] = [useJob("census", answerIn), useJob("tally", partIn)];
  return census && (census.tally ?? counted);
}

export function useSelectedKeys(): readonly string[] {
  const [selection, inspection] = [useField("selection"), useInspection()];
  return useMemo(() => selectedKeys(selection, inspection), [selection, inspection]);
}

/** The member of a series whose congruence is selected. */
function useInspectedMember() {
  const workspace = useWorkspace();
  useField("series");
  return useJob("series", () => inspectedMember(workspace.jobs, workspace.work));
}

/** What the diagram's worker calls each congruence, so that a text and a node never disagree. */
function useNaming(): (key: string | undefined) => Diagram["undrawn"][number] | undefined {
  const whole = useJob("diagram", ({ result }) => result?.value);
  const part = useScreen(({ shown }) => shown?.diagram);
  const member = useInspectedMember();
  const diagram = whole?.isUnlisted ? part : whole;
  if (member) return (key) => member.nodes.find((node) => node.key === key);
  return (key) =>
    diagram?.nodes.find((node) => node.key === key) ?? diagram?.undrawn.find((one) => one.key === key);
}

/** A congruence's name, as its node shows it. */
export function useNames(): (key: string | undefined) => CongruenceName | undefined {
  const [namingOf, inspection] = [useNaming(), useInspection()];
  return (key) => {
    const name = namingOf(key)?.name;
    if (name || key === undefined) return name;
    if (key === inspection?.trivialKey) return TRIVIAL;
    return key === inspection?.universalKey ? UNIVERSAL : undefined;
  };
}

/** What a congruence's name means, in whole sentences. */
export const useExplanation = (key: string | undefined) => useNaming()(key)?.explanation;

/** How to read the structural names in the diagram. */
export function useNameKey(): string | undefined {
  const whole = useJob("diagram", ({ result }) => result?.value);
  return (useInspectedMember() ?? whole)?.nameKey?.join(" ");
}

/** The diagram as it is seen, and as it is exported. */
export function useScene(showsEmphasis = true): GraphScene | undefined {
  const [shown, witness] = [useScreen((screen) => screen.shown), useScreen(({ lit }) => lit)];
  const [inspection, selected] = [useInspection(), useSelectedKeys()];
  const [arrangements, tool] = [useField("arrangements"), useField("tool")];
  return useMemo(() => {
    if (!shown) return undefined;
    const { diagram, standIn } = shown;
    // While a witness such as a pentagon is lit, nothing else is, so that its shape can be seen.
    const scene = sceneOf(
      diagram,
      arrangements,
      witness.length > 0
        ? { selected: [], lit: witness }
        : {
            selected: standIn === undefined ? selected : [...selected, standIn],
            lit: [...shown.lit, ...litBy(inspection)],
            litAbove: tool === "quotient",
          },
    );
    if (showsEmphasis) return scene;
    return {
      ...scene,
      nodes: scene.nodes.map((node) => ({ ...node, emphasis: undefined })),
      edges: scene.edges.map((edge) => ({ ...edge, lit: false })),
    };
  }, [shown, inspection, selected, arrangements, tool, witness, showsEmphasis]);
}

export const useProgress = (step: LessonStep) => useScreen((screen) => progressAt(screen, step));

/** What was said of the last response at this step. */
export function useJudgement(step: LessonStep): { value?: Judgement; fault?: string } {
  const state = useStore(judgingIn(useWorkspace()).store);
  return state.request?.step === step ? { value: answerIn(state), fault: state.fault } : {};
}
