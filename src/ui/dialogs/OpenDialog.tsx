import type { Opened } from "../../explorer/opening/open.ts";
import { takeChoice } from "../../workspace/opening.ts";
import { Button, TextField } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { useLibrary, useScreen, useWorkspace } from "../hooks.ts";
import { LibraryList } from "../library/LibraryList.tsx";
import { openFile, openText } from "../page/bringing.ts";

const MAX_CHOICES_SHOWN = 500;
const MAX_TEXT_ROWS = 10;

function Choices({ opened }: { opened: Opened }) {
  const workspace = useWorkspace();
  return (
    <Dialog title={opened.question ? "How should this be read?" : "Choose what to open"}>
      <p>{opened.question ?? `Read as: ${opened.format}. ${opened.notes.join(" ")}`}</p>
      <ul className="entries">
        {[...opened.choices.slice(0, MAX_CHOICES_SHOWN).entries()].map(([place, choice]) => (
          <li key={place} className="row">
            <Button onClick={() => takeChoice(workspace, opened, choice)}>{choice.name}</Button>
            <span className="hint">{choice.error}</span>
          </li>
        ))}
      </ul>
      {opened.question && <p className="hint">Or close this, and your work stays as it is.</p>}
      {opened.choices.length > MAX_CHOICES_SHOWN && (
        <p className="hint">
          These are the first {MAX_CHOICES_SHOWN} of {opened.choices.length}.
        </p>
      )}
    </Dialog>
  );
}

export default function OpenDialog() {
  const workspace = useWorkspace();
  const library = useLibrary();
  const offered = useScreen((screen) => screen.offered);
  const text = useScreen((screen) => screen.pasted);
  if (offered) return <Choices key="choices" opened={offered} />;
  const begin = (open: () => void) => {
    workspace.setScreen({ dialog: undefined });
    open();
  };
  return (
    <Dialog title="Open">
      <p>
        A table (CSV, Excel, text, LaTeX, a web page or wiki), generators, a presentation, an automaton, a GAP
        script or session, an algebra (UACalc, Mace4, several tables, or the chains of a lattice), saved work,
        or a figure exported from here. You can also drop or paste it anywhere on the page.
      </p>
      <label className="field">
        <span>File</span>
        <input
          type="file"
          onChange={({ target: { files } }) => files?.[0] && begin(() => void openFile(library, files[0]))}
        />
      </label>
      <TextField
        label="Or paste text"
        rows={Math.max(2, text.split("\n", MAX_TEXT_ROWS).length)}
        value={text}
        onChange={(pasted) => workspace.setScreen({ pasted })}
      />
      <Button
        look="primary"
        disabled={text.trim() === ""}
        onClick={() => begin(() => openText(library, text))}
      >
        Open the text
      </Button>
      <LibraryList />
    </Dialog>
  );
}
