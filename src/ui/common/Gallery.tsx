import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { NOT_PROSE } from "./controls.tsx";
import { oneStop } from "./one-stop.ts";

export type CardProps = {
  title: ReactNode;
  text?: ReactNode;
  picture?: ReactNode;
  onOpen(event: MouseEvent): void;
};

export function Card({ title, text, picture, onOpen }: CardProps) {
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

interface Props {
  /** The name of the search field. */
  readonly label: string;
  readonly placeholder: string;
  /** What is said when no card is found. */
  readonly children: string;
  groupsFor(query: string): readonly (readonly [name: string, cards: readonly CardProps[]])[];
}

/** A search field, and the cards that it finds in named groups. A group with no cards is left out. */
export function Gallery({ label, placeholder, children, groupsFor }: Props) {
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
          aria-label={label}
          placeholder={placeholder}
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
            {[...cards.entries()].map(([place, card]) => (
              <Card key={place} {...card} />
            ))}
          </ul>
        </section>
      ))}
      {groups.length === 0 && <p className="placeholder">{children}</p>}
    </>
  );
}
