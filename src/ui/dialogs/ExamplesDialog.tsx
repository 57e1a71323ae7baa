import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";
import { type Sketch, sketchOf } from "../../diagram/thumbnail.ts";
import { sceneOf } from "../../explorer/diagram/scene.ts";
import { EXAMPLE_GROUPS } from "../../explorer/examples/examples.ts";
import type { Example } from "../../explorer/examples/first.ts";
import { exampleMatches, matches } from "../../explorer/examples/search.ts";
import { LESSON_TITLES } from "../../explorer/lessons/titles.ts";
import { lanes } from "../../workers/lane.ts";
import { NOT_PROSE, Segments } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { oneStop } from "../common/one-stop.ts";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { adopt } from "../state/autosave.ts";
import { startLesson } from "../state/lesson.ts";
import { openLesson } from "../state/opening.ts";
import { setScreen, useScreen } from "../state/screen.ts";

const thumbnails = new Map<Example, Sketch>();

function ExampleThumbnail({ example }: { example: Example }) {
  const [sketch, setSketch] = useState(thumbnails.get(example));
  useEffect(() => {
    if (thumbnails.has(example)) return;
    const controller = new AbortController();
    lanes.files
      .run(
        (service) =>
          service.diagram({
            ...example.work,
            labels: "none",
            marks: [],
            view: example.work.view === "principal" ? "principal" : "lattice",
          }),
        controller.signal,
      )
      .then((diagram) => {
        const drawn = sketchOf(sceneOf(diagram, [], { selected: [], lit: [] }));
        thumbnails.set(example, drawn);
        setSketch(drawn);
      })
      // The card works without its picture.
      .catch(() => undefined);
    return () => controller.abort();
  }, [example]);
  return <Thumbnail sketch={sketch} />;
}

type CardProps = { title: string; text?: string; picture?: ReactNode; onOpen(): void };

function Card({ title, text, picture, onOpen }: CardProps) {
  return (
    <li>
      <button type="button" onClick={onOpen}>
        {picture}
        <span>
          <strong>{title}</strong> {text}
        </span>
      </button>
    </li>
  );
}

function show({ work, title, notice }: Example): void {
  adopt({ ...work, caption: { title, text: notice } }, true);
  setScreen({ dialog: undefined, notice: undefined });
}

/** The cards that a search finds, by group. */
function groupsFor(query: string): [name: string, cards: ReactNode[]][] {
  const lessons = LESSON_TITLES.flatMap((title, index) =>
    matches(query, title, "lessons")
      ? [
          <Card
            key={title}
            title={title}
            text={`Lesson ${index + 1}, with exercises.`}
            onOpen={() => openLesson(index + 1)}
          />,
        ]
      : [],
  );
  const examples = Object.entries(EXAMPLE_GROUPS).map(([group, members]): [string, ReactNode[]] => [
    group,
    members
      .filter((example) => exampleMatches(query, example, group))
      .map((example) => (
        <Card
          key={example.title}
          title={example.title}
          text={example.notice}
          picture={<ExampleThumbnail example={example} />}
          onOpen={() => show(example)}
        />
      )),
  ]);
  const own = "Make a lesson";
  if (matches(query, own, "lessons"))
    lessons.push(
      <Card key={own} title={own} text="Your own steps and exercises, in one link." onOpen={startLesson} />,
    );
  return [["Lessons", lessons], ...examples];
}

function Gallery() {
  const [query, setQuery] = useState("");
  const groups = groupsFor(query).filter(([, cards]) => cards.length > 0);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // After the dialog has opened, and not where it would raise a keyboard over the cards.
    if (matchMedia("(pointer: fine)").matches) queueMicrotask(() => field.current?.focus());
  }, []);
  return (
    <>
      <div className="finder row">
        <input
          ref={field}
          type="text"
          {...NOT_PROSE}
          aria-label="Search the examples"
          placeholder="Search: inverse, Rees, T3, modular…"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <p className="hint" aria-live="polite">
          {query.trim() && `${groups.flatMap(([, cards]) => cards).length} found`}
        </p>
      </div>
      {groups.map(([name, cards]) => (
        <section key={name} className="stack" aria-label={name}>
          <h3>{name}</h3>
          <ul ref={oneStop} className="gallery">
            {cards}
          </ul>
        </section>
      ))}
      {groups.length === 0 && <p className="placeholder">No example has all of those words. Try fewer.</p>}
    </>
  );
}

const Finder = lazy(() => import("../catalogue/Finder.tsx"));

const SHELVES = [
  ["gallery", "Gallery"],
  ["catalogue", "Small semigroups"],
] as const;

export default function ExamplesDialog() {
  const shelf = useScreen((screen) => screen.shelf ?? "gallery");
  return (
    <Dialog title="Examples" isWide>
      <Segments
        label="Which examples"
        value={shelf}
        options={SHELVES}
        onChange={(shelf) => setScreen({ shelf })}
      />
      <Suspense fallback={<div className="finder" />}>
        {shelf === "gallery" ? <Gallery /> : <Finder />}
      </Suspense>
    </Dialog>
  );
}
