import { Dialog } from "../common/Dialog.tsx";
import { GLOSSARY } from "../common/glossary.ts";
import { Scroll } from "../common/Scroll.tsx";
import { COMMANDS, keyName, PRESENTING } from "../frame/commands.ts";

const DIAGRAM_KEYS = {
  Arrows:
    "Move to a neighbouring congruence in the diagram, or from element to element in a picture or a table",
  "Shift + arrows": "Add a neighbouring congruence to the selection",
  "Alt + arrows": "Move the selected node",
  "+  −  0": "Zoom in, zoom out, or fit the whole diagram",
};

const LESSON_KEYS = {
  "PageDown, PageUp": "Next step, previous step",
  "→  ←  Space": "Next or previous step, while presenting",
};

function Entries({ title, entries }: { title: string; entries: readonly (readonly [string, string])[] }) {
  return (
    <>
      <h3>{title}</h3>
      <dl className="glossary">
        {entries.map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export default function HelpDialog() {
  const keysOf = (commands: typeof PRESENTING) =>
    commands.flatMap((command) => (command.key ? [[keyName(command), command.label] as const] : []));
  return (
    <Dialog title="Help">
      <Scroll label="Keys and terms" className="stack">
        <p>
          Build a semigroup, then click a congruence in the diagram or add pairs. The elements take the
          colours of their classes. Products are read from left to right.
        </p>
        <p>
          The{" "}
          <a href="manual/guide.html" target="_blank" rel="noreferrer">
            ten-minute guide
          </a>{" "}
          leads from a table to an exported figure. The{" "}
          <a href="manual/index.html" target="_blank" rel="noreferrer">
            manual
          </a>{" "}
          has the rest. Both work offline.
        </p>
        <Entries
          title="Keys"
          entries={[...Object.entries(DIAGRAM_KEYS), ...keysOf(Object.values(COMMANDS))]}
        />
        <Entries title="Keys while presenting" entries={keysOf(PRESENTING)} />
        <Entries title="Keys in a lesson" entries={Object.entries(LESSON_KEYS)} />
        <Entries title="Terms" entries={Object.entries(GLOSSARY)} />
      </Scroll>
    </Dialog>
  );
}
