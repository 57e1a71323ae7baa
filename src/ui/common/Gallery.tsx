import type { ReactNode } from "react";
import { oneStop } from "./one-stop.ts";
import { withPlaces } from "./places.ts";

export type CardProps = { title: ReactNode; text?: ReactNode; picture?: ReactNode; onOpen(): void };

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

/** Groups of cards, each under its name. A group with no cards is left out. */
export function Gallery({
  groups,
}: {
  groups: readonly (readonly [name: string, cards: readonly CardProps[]])[];
}) {
  return groups.map(
    ([name, cards]) =>
      cards.length > 0 && (
        <section key={name} className="stack" aria-label={name}>
          <h3>{name}</h3>
          <ul ref={oneStop} className="gallery">
            {withPlaces(cards).map(({ item, place }) => (
              <Card key={place} {...item} />
            ))}
          </ul>
        </section>
      ),
  );
}
