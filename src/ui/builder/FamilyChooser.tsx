import { FAMILIES_BY_TOPIC } from "../../engine/families/families.ts";
import type { Family } from "../../engine/families/family.ts";
import { matches } from "../../explorer/examples/search.ts";
import { FAMILY_NOTES } from "../../explorer/semigroup/family-notes.ts";
import { Dialog } from "../common/Dialog.tsx";
import { type CardProps, Gallery } from "../common/Gallery.tsx";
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
  const cardOf = (family: Family): CardProps => ({
    title: (
      <>
        {family.title} <Tex>{symbolOf(family)}</Tex>
      </>
    ),
    text: FAMILY_NOTES[family.name],
    onOpen({ currentTarget }) {
      currentTarget.closest("dialog")?.close();
      onChoose(family.name);
    },
  });
  const groupsFor = (query: string) =>
    Object.entries(FAMILIES_BY_TOPIC).map(([topic, families]) => {
      const words = query.replace(/[^\p{L}\d]/gu, " ");
      const found = families.filter(({ name, title }) =>
        matches(words, topic, name, title, FAMILY_NOTES[name]),
      );
      return [topic, found.map(cardOf)] as const;
    });
  return (
    <Dialog title="Families" isWide onClose={onClose}>
      <Gallery
        label="Search by name or description"
        placeholder="Search by name or description"
        groupsFor={groupsFor}
      >
        No family matches. Another kind can give it by generators or by relations.
      </Gallery>
    </Dialog>
  );
}
