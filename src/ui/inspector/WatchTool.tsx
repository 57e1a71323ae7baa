import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, useState } from "react";
import type { Inspection } from "../../explorer/inspection/inspection.ts";
import { closedSentence, mergeSentence, progressSentence } from "../../explorer/teaching/answers.ts";
import type { Watched } from "../../explorer/teaching/watch.ts";
import { Button, Fault, IconButton } from "../common/controls.tsx";
import { Paragraph, Prose } from "../common/Prose.tsx";
import { useHiddenParts } from "../frame/room.ts";
import { useField, useWorkspace } from "../hooks.ts";

/** In milliseconds. A merge stays long enough to be read, unless there are too many to read. */
const PACE = { slowest: 1800, fastest: 150, whole: 40_000 };

/** Each merge is asked for once the one before is on screen, so a slow closure is not left behind. */
function PlayButton({ step, stepCount }: Watched) {
  const workspace = useWorkspace();
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    const pause = Math.max(PACE.fastest, Math.min(PACE.slowest, PACE.whole / stepCount));
    const advance = () => {
      workspace.history.amend({ step: Math.min(stepCount, step + 1) });
      if (step + 1 >= stepCount) setPlaying(false);
    };
    const timer = setTimeout(advance, step === 0 ? pause / 3 : pause);
    return () => clearTimeout(timer);
  }, [workspace, isPlaying, step, stepCount]);
  const toggle = () => {
    if (!isPlaying && step === stepCount) workspace.edit({ step: 0 }, "step");
    setPlaying(!isPlaying);
  };
  return (
    <Button look="primary" onClick={toggle}>
      {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />} {isPlaying ? "Pause" : "Play"}
    </Button>
  );
}

export function WatchTool({ inspection }: { inspection: Inspection }) {
  const workspace = useWorkspace();
  const hides = useHiddenParts();
  const wanted = useField("step");
  const { value: watched, fault } = inspection.watched ?? {};
  if (!watched) return <Fault>{fault}</Fault>;
  const { stepCount } = watched;
  if (stepCount === 0)
    return (
      <p className="hint">
        In the trivial congruence each element is in its own class, so there is nothing to merge. Click a
        higher congruence in the diagram.
      </p>
    );
  const step = Math.min(wanted, stepCount);
  const go = (to: number) => workspace.edit({ step: Math.max(0, Math.min(stepCount, to)) }, "step");
  return (
    <>
      <div className="row player">
        <PlayButton {...watched} />
        <IconButton icon={ChevronFirst} label="To the start" onClick={() => go(0)} />
        <IconButton icon={ChevronLeft} label="Step back" onClick={() => go(step - 1)} />
        <input
          type="range"
          className="grow"
          aria-label="Step"
          min={0}
          max={stepCount}
          value={step}
          onChange={({ target }) => go(target.valueAsNumber)}
        />
        <IconButton icon={ChevronRight} label="Step forwards" onClick={() => go(step + 1)} />
        <IconButton icon={ChevronLast} label="To the end" onClick={() => go(stepCount)} />
      </div>
      <div className="stack answer" aria-live="polite">
        <Paragraph>{progressSentence(watched)}</Paragraph>
        <Paragraph className="narration">{mergeSentence(watched)}</Paragraph>
        <p className="hint">
          {watched.step === stepCount ? (
            <Prose>{closedSentence(watched)}</Prose>
          ) : (
            !hides.includes("diagram") &&
            "The diagram highlights the greatest congruence that lies inside this partition."
          )}
        </p>
      </div>
    </>
  );
}
