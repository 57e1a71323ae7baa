import type { ClipboardEvent } from "react";
import { withSide } from "../../document/edits.ts";
import { range } from "../../engine/arrays.ts";
import { counted } from "../../engine/errors.ts";
import { nonAssociativeTriple } from "../../engine/semigroups/table.ts";
import { readTableDraft, writeTableDraft } from "../../notation/text/table.ts";
import { type Draft, strangerCause } from "../../notation/text/tables/entries.ts";
import { Button, Fault, TextField } from "../common/controls.tsx";
import { useWorkspace } from "../hooks.ts";
import { DefinitionFault } from "./DefinitionFault.tsx";
import { type EditorProps, useIsWhole, useReading } from "./editing.ts";
import { isStranger, renaming, unusedName } from "./element-names.ts";
import { Stepper } from "./Stepper.tsx";
import { MAX_DRAWN_ORDER, TableGrid } from "./TableGrid.tsx";

/** The four cells that are read in working out (xy)z and x(yz), for a triple where those differ. */
function cellsAtFault({ names, cells }: Draft): string[] {
  const rows = cells.map((row) => row.map((cell) => names.indexOf(cell)));
  const triple = rows.flat().includes(-1) ? undefined : nonAssociativeTriple(rows);
  if (!triple) return [];
  const [x, y, z] = triple;
  return [`${x} ${y}`, `${rows[x][y]} ${z}`, `${y} ${z}`, `${x} ${rows[y][z]}`];
}

/** A new element starts as a zero, which keeps a table associative. In an unfinished table its cells are empty. */
function withOrder({ names, cells }: Draft, order: number): Draft {
  if (order < names.length)
    return { names: names.slice(0, order), cells: cells.slice(0, order).map((row) => row.slice(0, order)) };
  const name = unusedName(names);
  const entry = cells.flat().includes("") ? "" : name;
  return {
    names: [...names, name],
    cells: [...cells.map((row) => [...row, entry]), range(order).map(() => entry)],
  };
}

/** A table that is being filled in is not yet in error. This stands in place of the reader's complaint. */
function Progress({ names, cells }: Draft) {
  const entries = cells.flat();
  const emptyCount = entries.filter((entry) => entry === "").length;
  if (emptyCount === 0) return null;
  const wrong = entries.findIndex((entry) => isStranger(entry, names));
  const [row, column] = [Math.floor(wrong / names.length), wrong % names.length];
  return (
    <>
      <p className="to-fill centred" aria-live="polite">
        {counted(emptyCount, "cell")} left to fill
      </p>
      {wrong >= 0 && (
        <Fault>{`Row ${row + 1}, column ${column + 1}: ${strangerCause(names, entries[wrong])}.`}</Fault>
      )}
    </>
  );
}

export default function TableEditor({ definition, onChange }: EditorProps<"table">) {
  const { value: draft, isStale } = useReading(definition.text, readTableDraft);
  const write = (changed: Draft, isTyping = false) =>
    onChange({ kind: "table", text: writeTableDraft(changed) }, isTyping);
  const rename = (before: Draft, old: string, name: string) => {
    if (name === "") return;
    const renamed = renaming(before.names, old, name);
    write({ names: before.names.map(renamed), cells: before.cells.map((row) => row.map(renamed)) });
  };
  const takePaste = (event: ClipboardEvent) => {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    onChange({ kind: "table", text });
  };
  const isWhole = useIsWhole(definition);
  const workspace = useWorkspace();
  /** The elements are the same, so the document keeps its pairs. */
  const studyAsItIs = (table: Draft) =>
    workspace.edit({
      ...withSide(workspace.work, "two-sided"),
      draft: { kind: "algebra", text: writeTableDraft(table), off: [] },
    });

  const isDrawn = draft && draft.names.length <= MAX_DRAWN_ORDER;
  const lit = isDrawn ? cellsAtFault(draft) : [];

  const setCell = (before: Draft, row: number, column: number, text: string) =>
    write({ ...before, cells: before.cells.with(row, before.cells[row].with(column, text.trim())) }, true);
  return (
    <>
      {isDrawn && (
        <div className="stack" inert={isStale}>
          <div className="scroll" onPaste={takePaste}>
            <TableGrid
              names={draft.names}
              cells={draft.cells}
              isAtFault={(row, column) =>
                isStranger(draft.cells[row][column], draft.names) || lit.includes(`${row} ${column}`)
              }
              onCell={(row, column, text) => setCell(draft, row, column, text)}
              onRename={(old, name) => rename(draft, old, name)}
            />
          </div>
          {!isStale && definition.text === writeTableDraft(draft) && <Progress {...draft} />}
        </div>
      )}
      {isWhole && (
        <div className="table-fault">
          <DefinitionFault />
        </div>
      )}
      {isWhole && isDrawn && lit.length > 0 && (
        <Button
          title="Study this table as an algebra, whose operation need not be associative"
          onClick={() => studyAsItIs(draft)}
        >
          Study it as it is
        </Button>
      )}
      {isDrawn && (
        <div className="row apart" inert={isStale}>
          <Button onClick={() => write({ ...draft, cells: draft.cells.map((row) => row.map(() => "")) })}>
            Clear the cells
          </Button>
          <Stepper
            noun="elements"
            count={draft.names.length}
            most={MAX_DRAWN_ORDER}
            onChange={(order) => write(withOrder(draft, order))}
          />
        </div>
      )}
      <TextField
        label="Table"
        keepsLines
        rows={3}
        value={definition.text}
        hint="Row x, column y holds the product xy. To rename an element, type over it in the top row. You can paste a whole table here or into the grid."
        onChange={(text) => onChange({ kind: "table", text }, true)}
      />
    </>
  );
}
