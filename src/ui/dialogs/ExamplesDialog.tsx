import { lazy, Suspense, useEffect } from "react";
import type { Sketch } from "../../diagram/thumbnail.ts";
import { EXAMPLE_GROUPS } from "../../explorer/examples/examples.ts";
import type { Example } from "../../explorer/examples/first.ts";
import { exampleMatches, matches } from "../../explorer/examples/search.ts";
import { LESSON_TITLES } from "../../explorer/lessons/titles.ts";
import { openExample } from "../../workspace/documents.ts";
import { startLesson } from "../../workspace/lessons.ts";
import { openLesson } from "../../workspace/opening.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Segments } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { type CardProps, Gallery } from "../common/Gallery.tsx";
import { Thumbnail } from "../common/Thumbnail.tsx";
import { useAnswer, useScreen, useWorkspace } from "../hooks.ts";

/** An example never changes, so neither does its picture. */
const thumbnails = new Map<Example, Sketch>();

function ExampleThumbnail({ example }: { example: Example }) {
  const { value } = useAnswer("thumbnail", thumbnails.has(example) ? undefined : [example.work]);
  useEffect(() => void (value && thumbnails.set(example, value)), [example, value]);
  return <Thumbnail sketch={value ?? thumbnails.get(example)} />;
}

/** The cards that a search finds, by group. */
function groupsFor(workspace: Workspace, query: string): [name: string, cards: CardProps[]][] {
  const lessons = [
    ...LESSON_TITLES.map((title, index) => ({
      title,
      text: `Lesson ${index + 1}, with exercises.${index === 0 ? " Start here to learn what a congruence is." : ""}`,
      onOpen: () => openLesson(workspace, index + 1),
    })),
    {
      title: "Make a lesson",
      text: "Write your own steps and exercises, and share them in one link.",
      onOpen: () => startLesson(workspace),
    },
  ];
  const cardOf = (example: Example) => ({
    title: example.title,
    text: example.notice,
    picture: <ExampleThumbnail key={example.title} example={example} />,
    onOpen: () => openExample(workspace, example),
  });
  const examples = Object.entries(EXAMPLE_GROUPS).map(([group, members]): [string, CardProps[]] => [
    group,
    members.filter((example) => exampleMatches(query, example, group)).map(cardOf),
  ]);
  return [["Lessons", lessons.filter(({ title }) => matches(query, title, "lessons"))], ...examples];
}

const Finder = lazy(() => import("../catalogue/Finder.tsx"));

const SHELVES = [
  ["gallery", "Gallery"],
  ["catalogue", "Small semigroups"],
] as const;

export default function ExamplesDialog() {
  const workspace = useWorkspace();
  const shelf = useScreen((screen) => screen.shelf ?? "gallery");
  return (
    <Dialog title="Examples" isWide>
      <Segments
        label="Which examples"
        value={shelf}
        options={SHELVES}
        onChange={(shelf) => workspace.setScreen({ shelf })}
      />
      <Suspense fallback={<div className="finder" />}>
        {shelf === "gallery" ? (
          <Gallery
            label="Search the examples"
            placeholder="Search: inverse, Rees, T3, modular…"
            groupsFor={(query) => groupsFor(workspace, query)}
          >
            No example has all of those words. Try fewer.
          </Gallery>
        ) : (
          <Finder />
        )}
      </Suspense>
    </Dialog>
  );
}
