import { SquareTerminal } from "lucide-react";
import { grouped } from "../../engine/errors.ts";
import { startLesson } from "../../workspace/lessons.ts";
import { Button } from "../common/controls.tsx";
import { useLasting } from "../common/lasting.ts";
import { useField, useJob, useLibrary, useScreen, useWorkspace } from "../hooks.ts";
import { appAddress } from "../page/bringing.ts";
import { useCapabilities, useIsConcealed } from "../results.ts";
import { COMMANDS, keyName, PRESENTING } from "./commands.ts";
import { useCountStatus } from "./count-status.ts";

export function StatusBar() {
  const workspace = useWorkspace();
  const library = useLibrary();
  const { useGap = true, chooseSide = true } = useCapabilities();
  const { running, progress, mode, isConsoleOpen, isPaused, stopped } = useScreen((screen) => screen);
  const isLong = useLasting(running !== undefined);
  const { text: countText, title, isHeld } = useCountStatus();

  const phases = [
    useJob("count", ({ phase }) => phase),
    useJob("draft", ({ phase }) => phase),
    useJob("tally", ({ phase }) => phase),
  ];
  // A count says for itself how it stands.
  const isCounting =
    countText !== undefined &&
    (running === workspace.jobs.count.task || running === workspace.jobs.estimate.task);
  const doing =
    isLong && !isCounting && `${progress ? `${progress.task}: ${grouped(progress.count)}` : running}…`;
  const [isHidden, isLesson] = [useIsConcealed(), useField("lesson") !== undefined];
  const count = countText && (phases[1] === "failed" ? `Before the edit: ${countText}` : countText);
  const text = isPaused ? "Paused" : [isHidden ? "Exercise" : count, doing].filter(Boolean).join(" · ");
  return (
    <footer className="status-bar row">
      <p role="status" title={title} aria-busy={running !== undefined} data-long={isLong || undefined}>
        {text}
      </p>
      {isLong && <Button onClick={() => workspace.stop()}>Stop</Button>}
      {!running && (stopped || phases.includes("stopped")) && (
        <Button onClick={() => workspace.resume()}>Start again</Button>
      )}
      {isHeld && !isHidden && <Button onClick={() => workspace.countAll()}>Count them all</Button>}
      <span className="grow" />
      {mode === "explore" && !isHidden && (useGap || isConsoleOpen) && (
        <Button look="quiet" aria-expanded={isConsoleOpen} onClick={() => COMMANDS.console.run(library)}>
          <SquareTerminal aria-hidden /> Console
        </Button>
      )}
      {mode === "present" && (
        <>
          <span className="hint keys">
            {isLesson ? `← →: change step${isHidden ? "" : " · ↑ ↓: move"}` : "Arrows: move"}
            {!isHidden &&
              PRESENTING.filter(({ key }) => (key === "s" && chooseSide) || key === "n").map(
                (command) => ` · ${keyName(command)}: ${command.label.toLowerCase()}`,
              )}
          </span>
          {!isLesson && <Button onClick={() => startLesson(workspace)}>Make a lesson</Button>}
          <Button onClick={() => workspace.setScreen({ mode: "explore" })}>Leave (Esc)</Button>
        </>
      )}
      {mode === "embed" && (
        <a href={appAddress() + location.hash.replace(/&embed$/, "")} target="_blank" rel="noreferrer">
          Open in Congruence Explorer
        </a>
      )}
    </footer>
  );
}
