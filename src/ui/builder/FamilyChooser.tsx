import { useEffect, useRef, useState } from "react";
import { FAMILIES_BY_TOPIC } from "../../engine/families/families.ts";
import type { Family } from "../../engine/families/family.ts";
import { FAMILY_NOTES } from "../../explorer/semigroup/family-notes.ts";
import { NOT_PROSE } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import type { CardProps } from "../common/Gallery.tsx";
import { Gallery } from "../common/Gallery.tsx";
import { Tex } from "../common/Tex.tsx";

interface Props {
  onChoose(name: string): void;
  onClose(): void;
}

/** The symbol with letters for its parameters. */
function symbolOf({ symbol, parameters }: Family): string {
  const [, second] = parameters;
  const letters = !second ? "n" : second.name === "depth" ? "nd" : second.name === "prime" ? "np" : "mn";
  return symbol.replace(/#(\d)/g, (_, k) => letters[k - 1]);
}

export default function FamilyChooser({ onChoose, onClose }: Props) {
  const [query, setQuery] = useState("");
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => search.current?.focus(), []);
  const words = query.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const choose = (name: string) => {
    search.current?.closest("dialog")?.close();
    onChoose(name);
  };
  const groups = Object.entries(FAMILIES_BY_TOPIC).map(([topic, families]): [string, CardProps[]] => {
    const found = families.filter(({ name, title }) => {
      const text = `${topic} ${name} ${title} ${FAMILY_NOTES[name]}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    const cardOf = (family: Family) => ({
      title: (
        <>
          {family.title} <Tex>{symbolOf(family)}</Tex>
        </>
      ),
      text: FAMILY_NOTES[family.name],
      onOpen: () => choose(family.name),
    });
    return [topic, found.map(cardOf)];
  });
  return (
    <Dialog title="Families" isWide onClose={onClose}>
      <label className="field finder">
        <span>Search by name or description</span>
        <input
          ref={search}
          type="text"
          {...NOT_PROSE}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </label>
      {groups.every(([, cards]) => cards.length === 0) && (
        <p>No family matches. Another kind can give it by generators or by relations.</p>
      )}
      <Gallery groups={groups} />
    </Dialog>
  );
}
