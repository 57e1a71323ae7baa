// Where each key takes the focus in a table that is being typed.

export type Place = readonly [row: number, column: number];

/** The row of the names. */
export const HEADER = -1;

export interface Cursor {
  readonly place: Place;
  /** The cell that the key before this one typed in. */
  readonly typedIn?: Place;
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
  readonly isEmpty: boolean;
}

/** Whether the text names an element, and no more typing could make it name another. */
export const isComplete = (text: string, names: readonly string[]) =>
  names.includes(text) && !names.some((name) => name !== text && name.startsWith(text));

/** The next cell in reading order. The last has none, and stays. */
export function following([row, column]: Place, order: number, rowCount = order): Place {
  if (column + 1 < order) return [row, column + 1];
  return row + 1 < rowCount ? [row + 1, 0] : [row, column];
}

function preceding([row, column]: Place, order: number): Place {
  if (column > 0) return [row, column - 1];
  return row > 0 ? [row - 1, order - 1] : [row, column];
}

/**
 * Nothing if the key keeps its usual meaning. A key that ends an entry counts from the cell that was typed in, so
 * that it does not skip a cell when the focus has moved on already.
 */
export function afterKey(
  key: string,
  shift: boolean,
  cursor: Cursor,
  order: number,
  rowCount = order,
): Place | undefined {
  const { place, typedIn, isAtStart, isAtEnd, isEmpty } = cursor;
  const [row, column] = place;
  const within = (row: number, column: number): Place => [
    Math.max(HEADER, Math.min(rowCount - 1, row)),
    Math.max(0, Math.min(order - 1, column)),
  ];
  const ended = typedIn ?? place;
  switch (key) {
    case "ArrowUp":
      return within(row - 1, column);
    case "ArrowDown":
      return within(row + 1, column);
    case "ArrowLeft":
      return isAtStart && !shift ? within(row, column - 1) : undefined;
    case "ArrowRight":
      return isAtEnd && !shift ? within(row, column + 1) : undefined;
    case "Backspace":
      return isEmpty ? preceding(place, order) : undefined;
    case "Tab":
      return typedIn && !shift && (typedIn[0] < rowCount - 1 || typedIn[1] < order - 1)
        ? following(typedIn, order, rowCount)
        : undefined;
    case " ":
    case ",":
      return typedIn ? following(typedIn, order, rowCount) : place;
    case "Enter":
      if (shift) return within(row - 1, column);
      if (ended[0] === HEADER || typedIn?.[1] === order - 1) return following(ended, order, rowCount);
      return ended[0] + 1 === rowCount && ended[1] + 1 < order
        ? [0, ended[1] + 1]
        : within(ended[0] + 1, ended[1]);
    default:
      return undefined;
  }
}
