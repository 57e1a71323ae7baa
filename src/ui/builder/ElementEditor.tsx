import { useState } from "react";
import { elementPicture } from "../../diagram/picture.ts";
import type { ConcreteElement } from "../../engine/elements/element.ts";
import { oneStop } from "../common/one-stop.ts";
import { type Dotted, type Matrix, withDotsJoined, withEntryRaised } from "./element-edits.ts";

/** The distance between dots, which leaves room for a finger. */
const PITCH = 26;

interface Props<Kind> {
  readonly element: Kind;
  readonly name: string;
  onChange(element: ConcreteElement): void;
}

function DotsEditor({ element, name, onChange }: Props<Dotted>) {
  const [first, setFirst] = useState<number>();
  const picture = elementPicture(
    element.kind === "permutation" ? { ...element, kind: "transformation" } : element,
  );
  if (!picture) return null;
  const { dots, paths, width, height } = picture;
  const degree = dots.length / 2;
  const scale = degree > 1 ? PITCH / (dots[1].x - dots[0].x) : 2.4;
  const press = (dot: number) => {
    const joined = first === undefined || first === dot ? undefined : withDotsJoined(element, first, dot);
    setFirst(joined || first === dot ? undefined : dot);
    if (joined) onChange(joined);
  };
  return (
    <div ref={oneStop} className="pinboard" style={{ width: width * scale, height: height * scale }}>
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        <path d={paths.join(" ")} className="stroke" />
      </svg>
      {[...dots.entries()].map(([place, { x, y }]) => (
        <button
          key={place}
          type="button"
          className="dot"
          style={{ left: x * scale, top: y * scale }}
          aria-label={`${name}, ${place < degree ? "upper" : "lower"} point ${(place % degree) + 1}`}
          aria-pressed={first === place}
          onClick={() => press(place)}
        />
      ))}
    </div>
  );
}

function MatrixEditor({ element, name, onChange }: Props<Matrix>) {
  return (
    <div
      ref={oneStop}
      className="matrix"
      style={{ gridTemplateColumns: `repeat(${element.rows.length}, auto)` }}
    >
      {[...element.rows.entries()].flatMap(([row, entries]) =>
        [...entries.entries()].map(([column, entry]) => (
          <button
            key={`${row} ${column}`}
            type="button"
            aria-label={`${name}, row ${row + 1}, column ${column + 1}: ${entry}`}
            onClick={() => onChange(withEntryRaised(element, row, column))}
          >
            {entry}
          </button>
        )),
      )}
    </div>
  );
}

export function ElementEditor({ element, ...rest }: Props<ConcreteElement>) {
  if ("rows" in element) return <MatrixEditor element={element} {...rest} />;
  return ("images" in element || "blocks" in element) && <DotsEditor element={element} {...rest} />;
}
