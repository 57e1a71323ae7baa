import { createStore } from "zustand/vanilla";
import { cached } from "../../engine/cached.ts";
import { messageOf } from "../../engine/errors.ts";
import { inputsOf } from "../../explorer/dependencies.ts";
import type { Output } from "../../gap/session.ts";
import type { Input } from "../../workers/console-service.ts";
import { call } from "../../workers/lanes.ts";
import { Job } from "../../workspace/job.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { type ConsoleEntry, readConsole, writeConsole } from "./stored.ts";

const MAX_ENTRIES = 400;
const MAX_CHARACTERS = 20_000;

/** The console of a workspace. It goes on running while its panel is closed. */
export const consoleIn = cached((workspace: Workspace) => {
  const transcript = createStore(() => readConsole(workspace.screen.console));
  transcript.subscribe((now) => workspace.setScreen({ console: writeConsole(now) }));
  let waiting: ConsoleEntry[] = [];
  let nextId = (transcript.getState().entries.at(-1)?.id ?? -1) + 1;

  function flush(): void {
    transcript.setState({ entries: [...transcript.getState().entries, ...waiting].slice(-MAX_ENTRIES) });
    waiting = [];
  }

  /** Outputs may come by the thousand, so they join the page once a frame. */
  function append(source: string, output: Output | { kind: "input" | "note"; text: string }): void {
    if (waiting.length === 0) requestAnimationFrame(flush);
    const text =
      output.text.length > MAX_CHARACTERS ? `${output.text.slice(0, MAX_CHARACTERS)}…` : output.text;
    const last = waiting.at(-1);
    if (output.kind === "print" && last?.kind === "print")
      waiting[waiting.length - 1] = { ...last, text: (last.text + text).slice(-MAX_CHARACTERS) };
    else waiting.push({ ...output, text, source, id: nextId++ });
  }

  const job = new Job<Input, void>("Running in the console", async (input, { signal, update }) => {
    const inputs = [...transcript.getState().finished, input];
    try {
      const names = await call(workspace.lanes, "run", [inputs], signal, (note) =>
        note.note === "output"
          ? append(input.text, note.output)
          : note.note === "progress" && update({ progress: note }),
      );
      transcript.setState({ names, finished: inputs });
    } catch (error) {
      append(input.text, {
        kind: "note",
        text: `${messageOf(error)} The variables are as they were before this input.`,
      });
    }
  });
  workspace.watch(job);

  return {
    transcript,
    job,
    /** A last statement needs no semicolon here. */
    submit(typed: string): void {
      const isBare = !/;\s*(?:#.*)?$/.test(typed.trimEnd().slice(-200)) && !/^\s*gap>/m.test(typed);
      const text = isBare ? `${typed}\n;` : typed;
      append(text, { kind: "input", text: typed });
      transcript.setState((state) => ({ typed: [...state.typed, typed] }));
      job.start({ text, work: inputsOf("console", workspace.work) });
    },
    /** Forgets the transcript and the variables, which would otherwise outlast every reload. The arrow keys still recall. */
    clear(): void {
      workspace.lanes.console.end();
      transcript.setState({ entries: [], names: [], finished: [] });
    },
  };
});
