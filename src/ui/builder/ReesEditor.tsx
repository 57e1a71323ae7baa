import { range } from "../../engine/arrays.ts";
import { splitOutside } from "../../notation/members/lists.ts";
import { readReesMatrix, writeSandwichMatrix } from "../../notation/text/rees.ts";
import { Check, LateInput, TextField } from "../common/controls.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { type EditorProps, useReading } from "./editing.ts";
import { Stepper } from "./Stepper.tsx";

const MAX_DRAWN_SIDE = 8;

/** Splits the matrix into cells. Plain rows are not parsed, so a wrong entry stays in its cell for correction. */
function cellsOf(matrix: string): string[][] {
  const plain = /[[;]/.test(matrix)
    ? writeSandwichMatrix(readReesMatrix({ zero: true, group: "1", matrix }).matrix)
    : matrix;
  return plain
    .split("\n")
    .map((row) => splitOutside(row, /[\s,]/))
    .filter(({ length }) => length > 0);
}

export default function ReesEditor({ definition, onChange }: EditorProps<"rees">) {
  const { value: cells = [], isStale } = useReading(definition.matrix, cellsOf);
  const columnCount = Math.max(0, ...cells.map(({ length }) => length));
  const write = (rows: readonly (readonly string[])[]) =>
    onChange({ ...definition, matrix: rows.map((row) => row.join(" ")).join("\n") });
  const resize = (rows: number, columns: number) =>
    write(range(rows).map((row) => range(columns).map((column) => cells[row]?.[column] ?? "()")));
  return (
    <>
      <TextField
        label="Group"
        value={definition.group}
        hint="Type a name such as S3, C4, D8 or Q8, or permutations that generate the group."
        onChange={(group) => onChange({ ...definition, group }, true)}
      />
      <Check checked={definition.zero} onChange={(zero) => onChange({ ...definition, zero })}>
        With a zero (0-matrix)
      </Check>
      {cells.length > 0 && Math.max(cells.length, columnCount) <= MAX_DRAWN_SIDE && (
        <div className="stack" inert={isStale}>
          <Scroll label="Sandwich matrix grid">
            <div className="matrix" style={{ gridTemplateColumns: `repeat(${columnCount}, auto)` }}>
              {[...cells.entries()].flatMap(([row, entries]) =>
                [...entries.entries()].map(([column, entry]) => (
                  <LateInput
                    key={`${row} ${column}`}
                    aria-label={`Row ${row + 1}, column ${column + 1}`}
                    style={{
                      gridArea: `${row + 1} / ${column + 1}`,
                      width: `${Math.max(7, entry.length + 2)}ch`,
                    }}
                    value={entry}
                    onCommit={(typed) => write(cells.with(row, entries.with(column, typed.trim() || "()")))}
                  />
                )),
              )}
            </div>
          </Scroll>
          <div className="row apart">
            <Stepper
              noun="rows"
              count={cells.length}
              most={MAX_DRAWN_SIDE}
              onChange={(count) => resize(count, columnCount)}
            />
            <Stepper
              noun="columns"
              count={columnCount}
              most={MAX_DRAWN_SIDE}
              onChange={(count) => resize(cells.length, count)}
            />
          </div>
        </div>
      )}
      <TextField
        label="Sandwich matrix"
        keepsLines
        rows={2}
        value={definition.matrix}
        hint="Write one row on each line. The identity of the group is written ()."
        onChange={(matrix) => onChange({ ...definition, matrix }, true)}
      />
    </>
  );
}
