import { Copy, Download, GraduationCap, Pencil, Trash2 } from "lucide-react";
import { type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import type { Work } from "../../document/schema.ts";
import { counted } from "../../engine/errors.ts";
import { type Preview, previewOf } from "../../library/preview.ts";
import { duplicate, isOnScreen, type ListedEntry, rename, reopen } from "../../library/shelf.ts";
import { IconButton, NOT_PROSE } from "../common/controls.tsx";
import { download } from "../common/download.ts";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { useLibrary } from "../hooks.ts";

const MAX_TITLE = 120;

/** A lesson has no preview, which could give away the answer to an exercise. */
function usePreview({ entry, work }: ListedEntry) {
  const library = useLibrary();
  const row = useRef<HTMLLIElement>(null);
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!row.current || !work || work.lesson) return;
    const controller = new AbortController();
    const watcher = new IntersectionObserver((sightings) => {
      if (!sightings.some(({ isIntersecting }) => isIntersecting)) return;
      watcher.disconnect();
      // The row works without its picture.
      previewOf(library, entry, work, controller.signal).then(setPreview, () => undefined);
    });
    watcher.observe(row.current);
    return () => {
      watcher.disconnect();
      controller.abort();
    };
  }, [library, entry, work]);
  return { row, preview };
}

function factsOf({ lesson, side, pairs, names, draft }: Work, size: string | undefined) {
  if (lesson) return [`Lesson, ${counted(lesson.steps.length, "step")}`];
  return [
    size,
    side !== "two-sided" && `${side} congruences`,
    pairs.length > 0 && counted(pairs.length, "pair"),
    names.length > 0 && counted(names.length, "name"),
    draft && "an unfinished edit",
  ];
}

export const dateOf = (time: number) =>
  time > 0 && new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** `onEnd` is given no title if the renaming is called off. */
function TitleField({ name, onEnd }: { name: string; onEnd(title?: string): void }) {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.select(), []);
  const press = (event: KeyboardEvent<HTMLInputElement>) => {
    if ((event.key !== "Enter" && event.key !== "Escape") || event.nativeEvent.isComposing) return;
    // Escape would close the dialog too.
    event.preventDefault();
    if (event.key === "Escape") event.currentTarget.value = name;
    event.currentTarget.closest("li")?.querySelector<HTMLElement>(".icon")?.focus();
  };
  return (
    <input
      ref={field}
      type="text"
      {...NOT_PROSE}
      aria-label="Title"
      maxLength={MAX_TITLE}
      defaultValue={name}
      onKeyDown={press}
      onBlur={({ target }) => onEnd(target.value === name ? undefined : target.value)}
    />
  );
}

interface Props {
  readonly item: ListedEntry;
  /** Runs a change to the library, and lists it again. */
  perform(change: Promise<void>): void;
  onBin(): void;
}

export function DocumentRow({ item, perform, onBin }: Props) {
  const library = useLibrary();
  const { entry, name, work, fault } = item;
  const { row, preview } = usePreview(item);
  const [isRenaming, setRenaming] = useState(false);
  const id = useId();
  const facts = [...(work ? factsOf(work, preview?.size) : [fault]), dateOf(entry.savedAt)];
  const endRenaming = (title?: string) => {
    setRenaming(false);
    if (title !== undefined) perform(rename(library, entry, title));
  };
  return (
    <li ref={row} className="document row" aria-current={isOnScreen(library, entry) || undefined}>
      {work?.lesson ? (
        <GraduationCap className="thumbnail" aria-hidden />
      ) : (
        <Thumbnail sketch={preview?.sketch} />
      )}
      <div className="grow">
        {isRenaming && <TitleField name={name} onEnd={endRenaming} />}
        {!isRenaming && (
          <button
            type="button"
            className="title"
            disabled={!work}
            aria-describedby={id}
            onClick={() => perform(reopen(library, entry))}
          >
            {name}
          </button>
        )}
        <p className="hint" id={id}>
          {[isOnScreen(library, entry) && "On screen", ...facts].filter(Boolean).join(" · ")}
        </p>
      </div>
      <div className="row actions">
        {work ? (
          <>
            <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(true)} />
            <IconButton
              icon={Copy}
              label={`Duplicate ${name}`}
              onClick={() => perform(duplicate(library, item))}
            />
          </>
        ) : (
          <IconButton
            icon={Download}
            label={`Download ${name}`}
            onClick={() => download("unreadable.json", new Blob([entry.text]))}
          />
        )}
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={onBin} />
      </div>
    </li>
  );
}
