import { joinLabels, plainLabel, wrapLabel } from "../../diagram/labels/compose.ts";
import { groupLabel } from "../../diagram/labels/group-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { range } from "../../engine/arrays.ts";
import {
  congruenceOfLinkedTriple,
  coordinatesOf,
  type LinkedTriple,
  linkedTripleFault,
  linkedTripleOf,
} from "../../engine/congruences/linked-triple.ts";
import { at, attempt, InputError } from "../../engine/errors.ts";
import { normalSubgroups } from "../../engine/groups/group.ts";
import { normalSubgroupName } from "../../engine/groups/normal-names.ts";
import { subsemigroup } from "../../engine/semigroups/constructions.ts";
import { identityOf, isGroup } from "../../engine/semigroups/properties.ts";
import { type ReesCoordinates, reesCoordinates } from "../../engine/semigroups/rees-matrix.ts";
import { isEmptySet, listItems, writeBlocks } from "../../notation/members/lists.ts";
import { writeLiteral } from "../../notation/members/literals.ts";
import { folded } from "../../notation/text/alphabet.ts";
import { readElement } from "../../notation/text/elements.ts";
import { firstNames, shown } from "../../notation/text/tokens.ts";
import { inline, listLabel } from "../congruences/labels.ts";
import { fromPartition, listedSemigroup, partitionIn, type Setting } from "../congruences/setting.ts";
import { type Description, MAX_FIELD_LENGTH, readBlocks, readPosition, refuse } from "./description.ts";
import { byGenerators } from "./subgroup.ts";

/** Rows, and columns, of a sandwich matrix that is drawn. */
const MAX_DRAWN_SIDE = 16;

/** The group is of permutations where the semigroup was given by a matrix, and otherwise lies inside it. */
function readGroupElement({ subject }: Setting, { group }: ReesCoordinates, text: string): number {
  const isInside = subject.semigroup?.indexOf(group.element(0)) !== -1;
  const index = group.indexOf(
    isInside ? subject.read(text) : readElement("permutation", text === "id" ? "()" : text, 2),
  );
  if (index < 0) throw new InputError(`${shown(text)} is not in the group.`);
  return index;
}

function subgroupLabel({ group }: ReesCoordinates, { normalSubgroup }: LinkedTriple): Label | undefined {
  const name = normalSubgroupName(group, normalSubgroup);
  return name && groupLabel(name);
}

/** Generators of a subgroup that is given by a list of them, or by the name of a normal subgroup, such as A₃. */
function readSubgroup(setting: Setting, coordinates: ReesCoordinates, written: string): readonly number[] {
  const { group } = coordinates;
  // The field shows both, as in ⟨(1,2,3)⟩ ≅ A₃.
  const [text] = written.split("≅");
  const listed = attempt(() => listItems(text).map((item) => readGroupElement(setting, coordinates, item)));
  if (!listed.error) return listed.value;
  const plain = (name: string) => folded(name.replace(/[\s(){}]/g, "").replaceAll("x", "×")).toUpperCase();
  const wanted = plain(text);
  if (wanted === "1" || isEmptySet(text)) return [];
  if (!/^[ACDGKQS]\d/.test(wanted)) throw listed.error;
  const named = (normalSubgroups(group) ?? []).flatMap((members) => {
    const name = normalSubgroupName(group, members);
    return name ? [{ members, name: groupLabel(name).text }] : [];
  });
  const found = named.find(({ name }) => plain(name) === wanted);
  if (found) return found.members;
  const names = firstNames(["1", ...named.map(({ name }) => name)]);
  throw new InputError(
    `No normal subgroup is called ${shown(text.trim())}. Type its generators, or one of the names ${names}.`,
  );
}

function partsOf({ group }: ReesCoordinates, triple: LinkedTriple, room?: number) {
  const { generators, label } = byGenerators(group, triple.normalSubgroup, room);
  const blocksLabel = (blocks: LinkedTriple["rowBlocks"]) =>
    listLabel(
      blocks,
      (block) => listLabel(block, (k) => plainLabel(k + 1), ["{,}", ","], room),
      ["{\\mid}", "|"],
      room,
    );
  const labels = [label, blocksLabel(triple.columnBlocks), blocksLabel(triple.rowBlocks)];
  return { generators, labels };
}

export const linkedTriple: Description = {
  name: "linked triple",
  applies: ({ subject, side }) =>
    side === "two-sided" &&
    subject.semigroup !== undefined &&
    reesCoordinates(subject.semigroup) !== undefined,
  label(setting, congruence) {
    const triple = linkedTripleOf(partitionIn(setting, congruence));
    if (!triple) return undefined;
    const coordinates = coordinatesOf(listedSemigroup(setting));
    const [generated, ...blocks] = partsOf(coordinates, triple).labels;
    const subgroup = subgroupLabel(coordinates, triple) ?? generated;
    const isOneCell = coordinates.matrix.flat().length === 1;
    return isOneCell ? subgroup : wrapLabel(joinLabels([subgroup, ...blocks], ";\\;", "; "), "(", ")");
  },
  describe(setting, congruence) {
    const coordinates = coordinatesOf(listedSemigroup(setting));
    const { group, matrix } = coordinates;
    const own = linkedTripleOf(partitionIn(setting, congruence));
    const alone = (count: number) => range(count).map((k) => [k]);
    const triple = own ?? {
      normalSubgroup: [identityOf(group)],
      columnBlocks: alone(matrix[0].length),
      rowBlocks: alone(matrix.length),
    };
    const { generators, labels } = partsOf(coordinates, triple, MAX_FIELD_LENGTH);
    const name = subgroupLabel(coordinates, triple);
    const written = (blocks: LinkedTriple["rowBlocks"]) =>
      writeBlocks(blocks.map((block) => block.map((k) => String(k + 1))));
    const side = Math.max(matrix.length, matrix[0].length);
    const isDrawn = own && side > 1 && side <= MAX_DRAWN_SIDE;
    const entry = (g: number) =>
      g < 0 ? plainLabel(0) : g === identityOf(group) ? plainLabel(1) : inline(group.element(g));
    return {
      fields: [
        {
          title: "Generators of the normal subgroup",
          symbol: "N",
          label: name && generators.length > 0 ? joinLabels([labels[0], name], "\\cong ", " ≅ ") : labels[0],
          text: generators.map((g) => writeLiteral(group.element(g))).join(", "),
        },
        {
          title: "Column blocks",
          symbol: "\\mathcal{S}",
          label: labels[1],
          text: written(triple.columnBlocks),
        },
        { title: "Row blocks", symbol: "\\mathcal{T}", label: labels[2], text: written(triple.rowBlocks) },
      ],
      absence: own ? undefined : "The universal congruence of a semigroup with zero has no linked triple.",
      picture: isDrawn
        ? {
            kind: "matrix",
            title: "Sandwich matrix",
            entries: matrix.map((row) => row.map(entry)),
            columnBlocks: own.columnBlocks,
            rowBlocks: own.rowBlocks,
          }
        : undefined,
    };
  },
  choose(setting, [subgroup, columns, rows]) {
    const coordinates = coordinatesOf(listedSemigroup(setting));
    const { group, matrix } = coordinates;
    const generators = at("The normal subgroup", () => readSubgroup(setting, coordinates, subgroup));
    const blocks = (text: string, count: number, noun: string) =>
      at(`The ${noun} blocks`, () =>
        readBlocks(text, range(count), (item) => readPosition(item, count, noun)),
      );
    const triple = {
      normalSubgroup: subsemigroup(group, [identityOf(group), ...generators]).inclusion,
      columnBlocks: blocks(columns, matrix[0].length, "column"),
      rowBlocks: blocks(rows, matrix.length, "row"),
    };
    const semigroup = listedSemigroup(setting);
    refuse(linkedTripleFault(semigroup, triple, (g) => inline(group.element(g)).text));
    return fromPartition(setting, congruenceOfLinkedTriple(semigroup, triple));
  },
};

/** A group has one row and one column, so its linked triple is only the subgroup. */
export const normalSubgroup: Description = {
  name: "normal subgroup",
  applies: ({ subject: { semigroup }, side }) =>
    side === "two-sided" && semigroup !== undefined && isGroup(semigroup),
  label: linkedTriple.label,
  describe: (setting, congruence) => ({
    fields: linkedTriple.describe(setting, congruence).fields.slice(0, 1),
    remark: "The classes are the cosets of this subgroup.",
  }),
  choose: (setting, [subgroup]) => linkedTriple.choose(setting, [subgroup, "", ""]),
};
