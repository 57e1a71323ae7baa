import { X } from "lucide-react";
import { range } from "../../engine/arrays.ts";
import { counted } from "../../engine/errors.ts";
import {
  type AlgebraDraft,
  type OperationDraft,
  readAlgebraDraft,
  writeAlgebraDraft,
} from "../../notation/text/algebra-tables.ts";
import { Button, Check, IconButton, LateInput, TextField } from "../common/controls.tsx";
import { useSummary } from "../results.ts";
import { withOperation, withOrder, withRenamed } from "./algebra-edits.ts";
import { type EditorProps, useIsWhole, useReading } from "./editing.ts";
import { isStranger, renaming } from "./element-names.ts";
import { Stepper } from "./Stepper.tsx";
import { MAX_DRAWN_ORDER, TableGrid } from "./TableGrid.tsx";

const ARITY_NAMES = ["Constant", "Unary", "Binary"];

/** Entries that one more element may bring the tables to. */
const MAX_EDITED_ENTRIES = 5000;

interface CellsProps {
  readonly names: readonly string[];
  readonly operation: OperationDraft;
  onChange(cells: readonly string[]): void;
  onRename(old: string, name: string): void;
}

function Cells({ names, operation, onChange, onRename }: CellsProps) {
  const { name, arity, cells } = operation;
  const size = names.length;
  if (arity > 2)
    return <p className="hint">This operation takes {arity} arguments. Its table is in the text below.</p>;
  if (arity === 0) {
    return (
      <select
        aria-label={`Value of ${name}`}
        value={cells[0]}
        onChange={({ target }) => onChange([target.value])}
      >
        {[...new Set([...names, ...cells])].map((element) => (
          <option key={element} value={element}>
            {element}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div className="scroll">
      <TableGrid
        names={names}
        operation={operation}
        cells={range(size ** (arity - 1)).map((row) => cells.slice(row * size, (row + 1) * size))}
        isAtFault={(row, column) => isStranger(cells[row * size + column], names)}
        onCell={(row, column, text) => onChange(cells.with(row * size + column, text.trim()))}
        onRename={onRename}
      />
    </div>
  );
}

export default function AlgebraEditor({ definition, onChange }: EditorProps<"algebra">) {
  const { text, off } = definition;
  const { value: read, isStale } = useReading(text, readAlgebraDraft);
  const draft = read && read.names.length <= MAX_DRAWN_ORDER ? read : undefined;
  const [summary, isWhole] = [useSummary(), useIsWhole(definition)];
  const write = (changed: AlgebraDraft, isTyping = false, switchedOff = off) =>
    onChange({ kind: "algebra", text: writeAlgebraDraft(changed), off: switchedOff }, isTyping);
  const offWithout = (name: string) => off.filter((other) => other !== name);
  const toggle = (name: string, label: string) => (
    <Check
      key={name}
      checked={!off.includes(name)}
      onChange={(isOn) => onChange({ ...definition, off: isOn ? offWithout(name) : [...off, name] })}
    >
      {label}
    </Check>
  );
  const section = ({ names, operations }: AlgebraDraft, operation: OperationDraft, place: number) => {
    const { name, arity } = operation;
    const rename = (typed: string) => {
      const renamed = renaming(
        operations.map((other) => other.name),
        name,
        typed,
      );
      const changed = operations.map((other) => ({ ...other, name: renamed(other.name) }));
      if (typed !== "") write({ names, operations: changed }, false, off.map(renamed));
    };
    return (
      <fieldset key={place} className="part stack" aria-label={`Operation ${name}`}>
        <div className="row apart">
          <LateInput
            className="short-name"
            aria-label={`Name of operation ${place + 1}`}
            value={name}
            onCommit={(typed) => rename(typed.trim())}
          />
          {toggle(name, "Switched on")}
          <IconButton
            icon={X}
            label={`Remove the ${arity === 0 ? "constant" : "operation"} ${name}`}
            onClick={() =>
              write({ names, operations: operations.toSpliced(place, 1) }, false, offWithout(name))
            }
          />
        </div>
        {!off.includes(name) && (
          <Cells
            names={names}
            operation={operation}
            onChange={(cells) =>
              write({ names, operations: operations.with(place, { ...operation, cells }) }, true)
            }
            onRename={(old, typed) => typed && write(withRenamed({ names, operations }, old, typed))}
          />
        )}
      </fieldset>
    );
  };
  // Tables that are too large for a grid can still be switched off.
  const built = (read ?? (isWhole ? summary : undefined))?.operations?.map(({ name }) => name) ?? [];
  const entries = draft?.operations.flatMap(({ name, cells }) => (off.includes(name) ? [] : cells)) ?? [];
  const emptyCount = entries.filter((entry) => entry === "").length;
  const isFilling =
    emptyCount > 0 && !isStale && !entries.some((entry) => isStranger(entry, draft?.names ?? []));
  const canGrow = ({ names, operations }: AlgebraDraft) =>
    operations.reduce((total, { arity }) => total + (names.length + 1) ** arity, 0) <= MAX_EDITED_ENTRIES;
  return (
    <>
      {draft ? (
        <div className="stack" inert={isStale}>
          {[...draft.operations.entries()].map(([place, item]) => section(draft, item, place))}
          {isFilling && (
            <p className="to-fill centred" aria-live="polite">
              {counted(emptyCount, "cell")} left to fill
            </p>
          )}
          <fieldset className="row wrap">
            <legend className="hint">Add an operation</legend>
            {[2, 1, 0].map((arity) => (
              <Button key={arity} onClick={() => write(withOperation(draft, arity))}>
                {ARITY_NAMES[arity]}
              </Button>
            ))}
          </fieldset>
          <Stepper
            noun="elements"
            count={draft.names.length}
            most={canGrow(draft) ? MAX_DRAWN_ORDER : draft.names.length}
            onChange={(order) => write(withOrder(draft, order))}
          />
        </div>
      ) : (
        <fieldset className="checks">
          <legend>Operations that are switched on</legend>
          {[...new Set([...built, ...off])].sort().map((name) => toggle(name, name))}
        </fieldset>
      )}
      <TextField
        label="Tables"
        keepsLines
        rows={3}
        value={text}
        isInvalid={isStale}
        hint="The corner of each table names its operation. To rename an element, type over it in the top row of a grid."
        onChange={(typed) => onChange({ ...definition, text: typed }, true)}
      />
    </>
  );
}
