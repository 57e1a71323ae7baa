import { useMemo, useState } from "react";
import { atStep } from "../../document/lesson.ts";
import { grouped } from "../../engine/errors.ts";
import { startLesson } from "../../workspace/lessons.ts";
import { CopyButton } from "../common/CopyButton.tsx";
import { Button, Fault, Segments } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { saveFile } from "../frame/commands.ts";
import { useAnswer, useLibrary, useWork, useWorkspace } from "../hooks.ts";
import { UnbuiltSteps } from "../lessons/UnbuiltSteps.tsx";
import { appAddress } from "../page/bringing.ts";
import { QrCode } from "./QrCode.tsx";

/** Characters of a link that Share offers. Mail and course pages cut longer ones, though we read them. */
const MAX_SHARED_LINK = 32_000;

const OPENINGS = [
  ["start", "From the first step"],
  ["here", "From this screen"],
] as const;

function Copyable({ label, text, hint }: { label: string; text: string | undefined; hint: string }) {
  return (
    <div className="stack">
      <label className="field">
        <span>{label}</span>
        <textarea
          readOnly
          rows={3}
          className="wrapped"
          value={text ?? ""}
          onFocus={({ target }) => target.select()}
        />
      </label>
      <div className="row apart">
        <span className="hint">{hint}</span>
        <CopyButton label={`Copy ${label.toLowerCase()}`} content={text} />
      </div>
    </div>
  );
}

export default function ShareDialog() {
  const workspace = useWorkspace();
  const library = useLibrary();
  const current = useWork((state) => state.work);
  const [opensAt, setOpensAt] = useState<"start" | "here">("start");
  const work = useMemo(() => (opensAt === "start" ? atStep(current, 0) : current), [current, opensAt]);
  const { value: fragment, fault } = useAnswer("writeFragment", [work]);
  const link = fragment && appAddress() + fragment;
  const source = link?.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return (
    <Dialog title="Share">
      <Fault>{fault}</Fault>
      <UnbuiltSteps />
      {work.lesson && (
        <Segments
          look="switch"
          label="The lesson opens"
          value={opensAt}
          options={OPENINGS}
          onChange={setOpensAt}
        />
      )}
      {link && link.length > MAX_SHARED_LINK ? (
        <>
          <p>
            This work is too large for a link: it would take {grouped(link.length)} characters, and the limit
            is {grouped(MAX_SHARED_LINK)}. A file holds all of it.
          </p>
          <Button look="primary" onClick={() => saveFile(library)}>
            Save as a file
          </Button>
        </>
      ) : (
        <>
          <Copyable
            label="Link"
            text={link}
            hint={`It holds the whole ${work.lesson ? "lesson, with the answers to its exercises" : "of your work"}. Nothing is sent anywhere.`}
          />
          {link && <QrCode link={link} />}
          <Copyable
            label="Embed code"
            text={
              source &&
              `<iframe src="${source}&amp;embed" title="Congruence Explorer" width="100%" height="600" style="border:0"></iframe>`
            }
            hint="Paste this into a course page to show the diagram and the classes there."
          />
        </>
      )}
      {!work.lesson && (
        <div className="row apart">
          <span className="hint">A lesson holds several screens, with your words and exercises.</span>
          <Button onClick={() => startLesson(workspace)}>Make a lesson</Button>
        </div>
      )}
    </Dialog>
  );
}
