import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import { LateInput, NOT_PROSE } from "../common/controls.tsx";
import { useScreen, useWorkspace } from "../hooks.ts";
import { afterKey, following, HEADER, isComplete, type Place } from "./grid-moves.ts";

export const MAX_DRAWN_ORDER = 16;

interface Props {
  readonly names: readonly string[];
  readonly cells: readonly (readonly string[])[];
  /** The name of an algebra's operation. A unary one has a single row of cells. */
  readonly operation?: { readonly name: string; readonly arity: number };
  isAtFault(row: number, column: number): boolean;
  onCell(row: number, column: number, text: string): void;
  onRename(old: string, name: string): void;
}

/** The cells of a table, which take the keys of a spreadsheet and are one stop of the Tab key. */
export function TableGrid({ names, cells, operation, isAtFault, onCell, onRename }: Props) {
  const workspace = useWorkspace();
  const order = names.length;
  const isUnary = operation?.arity === 1;
  const table = useRef<HTMLTableElement>(null);
  const [focused, setFocused] = useState<Place>([0, 0]);
  /** The cell that the last key typed in. The focus may have moved on from it. */
  const typedIn = useRef<Place>(undefined);
  const stop = [Math.min(focused[0], cells.length - 1), Math.min(focused[1], order - 1)];
  const go = ([row, column]: Place) => {
    const input = table.current?.rows[row + 1].querySelectorAll("input")[column];
    input?.focus();
    input?.select();
  };
  const wantsCell = useScreen((screen) => screen.wantsCell);
  useEffect(() => {
    if (!wantsCell) return;
    table.current?.querySelector<HTMLElement>("td input")?.focus();
    workspace.setScreen({ wantsCell: false });
  }, [workspace, wantsCell]);

  const press = (event: KeyboardEvent) => {
    const { key, shiftKey, target } = event;
    if (!(target instanceof HTMLInputElement) || key === "Shift" || event.nativeEvent.isComposing) return;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { value, selectionStart, selectionEnd } = target;
    const cursor = {
      place: focused,
      typedIn: typedIn.current,
      isAtStart: selectionStart === 0,
      isAtEnd: selectionEnd === value.length,
      isEmpty: value === "",
    };
    const isInName = key.length === 1 && (focused[0] === HEADER || names.some((name) => name.includes(key)));
    const next = isInName ? undefined : afterKey(key, shiftKey, cursor, order, cells.length);
    typedIn.current = undefined;
    if (!next) return;
    event.preventDefault();
    go(next);
  };
  const longest = Math.max(1, ...names.map(({ length }) => Math.min(length, 8)));
  const shared = (row: number, column: number) => ({
    style: { width: `calc(${longest}ch + 1.4em)` },
    tabIndex: stop[0] === row && stop[1] === column ? 0 : -1,
    enterKeyHint: "next" as const,
    onFocusCapture: () => setFocused([row, column]),
  });
  return (
    <table ref={table} className="grid" onKeyDown={press} onPointerDown={() => (typedIn.current = undefined)}>
      <tbody>
        <tr>
          <td className="centred">{operation?.name}</td>
          {[...names.entries()].map(([place, name]) => (
            <th key={place} scope="col" data-current={focused[1] === place || undefined}>
              <span className="visually-hidden">{name}</span>
              <LateInput
                {...shared(HEADER, place)}
                aria-label={`Name of element ${place + 1}`}
                title="Type to rename this element"
                value={name}
                onInput={() => (typedIn.current = [HEADER, place])}
                onCommit={(typed) => onRename(name, typed.trim())}
              />
            </th>
          ))}
        </tr>
        {[...cells.entries()].map(([row, entries]) => (
          <tr key={row}>
            {isUnary ? (
              <td />
            ) : (
              <th scope="row" data-current={focused[0] === row || undefined}>
                {names[row]}
              </th>
            )}
            {[...entries.entries()].map(([column, entry]) => (
              <td key={column}>
                <input
                  type="text"
                  {...NOT_PROSE}
                  {...shared(row, column)}
                  value={entry}
                  aria-label={
                    isUnary
                      ? `${operation.name} of ${names[column]}`
                      : `${names[row]} ${operation?.name ?? "times"} ${names[column]}`
                  }
                  aria-invalid={isAtFault(row, column)}
                  onFocus={({ target }) => target.select()}
                  onChange={({ target }) => onCell(row, column, target.value)}
                  // Unlike a change, this comes also when an entry is typed over by itself.
                  onInput={({ currentTarget }) => {
                    typedIn.current = [row, column];
                    if (isComplete(currentTarget.value, names))
                      go(following([row, column], order, cells.length));
                  }}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
