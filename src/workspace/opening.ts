// Opening a file, a link or pasted text.

import type { Work } from "../document/schema.ts";
import { fileStem, titleOfFile } from "../document/title.ts";
import { cached } from "../engine/cached.ts";
import type { Offer, Opened } from "../explorer/opening/open.ts";
import { adopt } from "./documents.ts";
import { workerJob } from "./jobs.ts";
import { offerToGoOn } from "./lessons.ts";
import type { Notice } from "./screen.ts";
import type { Workspace } from "./workspace.ts";

const MAX_WARNINGS = 3;
const MAX_OTHER_READINGS = 3;

const MENDING = "Open it for mending";

export const PASTED = "the pasted text";

interface Request {
  readonly input: Uint8Array | string;
  /** A file's name, or `PASTED`. Absent for a link. */
  readonly source?: string;
  /** What to offer if it cannot be opened. */
  readonly remedies?: Notice["offers"];
}

/** A document without a title takes its file's name, unless that is the name which we gave to its download. */
function titleFor(work: Work, source: string | undefined, choice: string | undefined): string {
  const name = source === undefined || source === PASTED ? "" : titleOfFile(source);
  const isOurs = name === fileStem(work) || name.startsWith(`${fileStem(work)}-`);
  return work.title || [isOurs ? "" : name, choice].filter(Boolean).join(": ");
}

/** A button for each other reading. Taking one is an edit, which keeps what the user has added. */
function otherReadings(
  workspace: Workspace,
  taken: Offer,
  others: readonly Offer[],
  title: string,
): Notice["offers"] {
  return others.slice(0, MAX_OTHER_READINGS).map((other) => ({
    label: other.name,
    run() {
      workspace.edit({ draft: other.work.definition });
      const rest = [taken, ...others.filter((one) => one !== other)];
      const offers = otherReadings(workspace, other, rest, title);
      workspace.setScreen({
        notice: { kind: "note", title, lines: [`Now showing: ${other.name}.`], offers },
      });
    },
  }));
}

/** A script has no editor of its own, so it is mended in the text box of the Open dialog. */
function scriptMending({ setScreen }: Workspace, { faultyScript: pasted }: Opened): Notice["offers"] {
  return pasted
    ? [{ label: MENDING, run: () => setScreen({ dialog: "open", offered: undefined, pasted }) }]
    : undefined;
}

function noticeOfReading(
  workspace: Workspace,
  opened: Opened,
  choice: Offer,
  source?: string,
): Notice | undefined {
  const { format, notes, warnings = [], question } = opened;
  if (warnings.length > 0) {
    const title = "The script has errors, so this is the last semigroup that it did define";
    return {
      kind: "error",
      title,
      lines: warnings.slice(0, MAX_WARNINGS),
      offers: scriptMending(workspace, opened),
    };
  }
  if (!source) return undefined;
  const first = { ...choice, name: "As first read" };
  return {
    kind: "note",
    title: `Read ${source} as: ${format}`,
    lines: question ? [`You chose: ${choice.name}.`] : notes,
    offers: otherReadings(workspace, first, choice.others ?? [], `Read ${source} another way`),
  };
}

export function takeChoice(workspace: Workspace, opened: Opened, choice: Offer): void {
  const [{ choices, question }, { work, error, name }] = [opened, choice];
  const source = openingIn(workspace).state.request?.source;
  workspace.setScreen({ isPaused: false });
  const title = titleFor(work, source, choices.length > 1 && !question ? name : undefined);
  // One that cannot be built goes into the editor as a draft, over the last good semigroup but without its pairs.
  adopt(workspace, {
    ...(error ? { ...work, definition: workspace.work.definition, draft: work.definition } : work),
    title,
  });
  const notice = offerToGoOn(workspace) ?? noticeOfReading(workspace, opened, choice, source);
  workspace.setScreen({ dialog: undefined, offered: undefined, notice });
}

export function refuseToOpen(
  { setScreen }: Workspace,
  source: string | undefined,
  message: string,
  offers?: Notice["offers"],
): void {
  const [title, lines] = [`Could not open ${source ?? "the link"}`, [message, "Your work is as it was."]];
  setScreen({ dialog: undefined, notice: { kind: "error", title, lines, offers } });
}

/** The job that reads what is to be opened, and then puts it on screen or says why not. */
export const openingIn = cached((workspace: Workspace) => {
  const job = workerJob(workspace.lanes, "open", ({ input }: Request) => [input]);
  workspace.watch(job);
  job.store.subscribe(({ phase, request, result, fault }, before) => {
    if (phase === before.phase) return;
    if (fault) refuseToOpen(workspace, request?.source, fault, request?.remedies);
    if (phase !== "done" || !result) return;
    const { value: opened } = result;
    const [first] = opened.choices;
    const offer = (label: string, choice: Offer) => ({
      label,
      run: () => takeChoice(workspace, opened, choice),
    });
    if (opened.choices.length > 1 || opened.question)
      workspace.setScreen({ dialog: "open", offered: opened });
    else if (first.error) {
      const offers = [
        offer(MENDING, first),
        ...(first.others ?? []).map((other) => offer(other.name, other)),
      ];
      refuseToOpen(workspace, request?.source, first.error, scriptMending(workspace, opened) ?? offers);
    } else takeChoice(workspace, opened, first);
  });
  return job;
});

/** Opens a built-in lesson, numbered from 1, at its first step. */
export function openLesson(workspace: Workspace, number: number): void {
  openingIn(workspace).start({ input: `#lesson=${number}` });
}

/** Shows the catalogue if the text is a link to a search of it, and says whether it was. */
export function openSearchLink({ setScreen }: Workspace, text: string): boolean {
  const [, linkedSearch] = /^[^\s#]*#find=(.*)$/.exec(text.trim()) ?? [];
  if (linkedSearch !== undefined)
    setScreen({ mode: "explore", dialog: "examples", shelf: "catalogue", linkedSearch });
  return linkedSearch !== undefined;
}
