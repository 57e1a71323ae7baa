import { range } from "../../engine/arrays.ts";
import {
  congruenceOfLinkedTriple,
  type LinkedTriple,
  linkedTripleFault,
  linkedTripleOf,
  normalisedEntry,
} from "../../engine/congruences/linked-triple.ts";
import { InputError } from "../../engine/errors.ts";
import { type ReesCoordinates, reesCoordinates } from "../../engine/semigroups/rees-matrix.ts";
import { asCongruence, CongruenceValue, congruenceOf } from "../values/congruence.ts";
import { ClassValue } from "../values/congruence-class.ts";
import { asElement, brief } from "../values/element.ts";
import { asList, eachEntry, listOf } from "../values/lists.ts";
import { asIndex } from "../values/numbers.ts";
import { asSemigroup, type SemigroupValue } from "../values/semigroup.ts";
import { mismatch, type Value } from "../values/value.ts";
import { classTest } from "./congruence-operands.ts";
import { define, filter, type Topic } from "./define.ts";
import { reesGroupOf, reesRecipeOf } from "./rees-matrix.ts";

function coordinatesOf(semigroup: SemigroupValue): ReesCoordinates {
  if (reesRecipeOf(semigroup) !== semigroup.recipe) {
    throw new InputError(
      "Linked triples need a whole Rees matrix semigroup, and this is a subsemigroup of one. IsomorphismReesMatrixSemigroup makes a whole one.",
    );
  }
  const coordinates = reesCoordinates(semigroup.listed());
  if (!coordinates)
    throw new InputError(
      "The sandwich matrix has a row or a column of zeros, so there are no linked triples.",
    );
  return coordinates;
}

function entriesOf({ group }: ReesCoordinates, collection: Value): number[] {
  return listOf(collection)
    .map(asElement)
    .map((g) => {
      const entry = group.indexOf(g.element);
      if (entry < 0) throw new InputError(`${brief(g)} is not in the group of the semigroup.`);
      return entry;
    });
}

function readTriple([S, N, columns, rows]: Value[]): { triple: LinkedTriple; fault?: string } {
  const semigroup = asSemigroup(S);
  const coordinates = coordinatesOf(semigroup);
  const blocksOf = (blocks: Value) =>
    eachEntry(blocks, "Block", (block) => listOf(asList(block)).map((x) => asIndex(x)));
  const triple = {
    normalSubgroup: entriesOf(coordinates, N),
    columnBlocks: blocksOf(columns),
    rowBlocks: blocksOf(rows),
  };
  const name = (g: number) => brief(reesGroupOf(S).wrap(coordinates.group.element(g)));
  const fault = linkedTripleFault(semigroup.listed(), triple, name);
  return { triple, fault };
}

export function byLinkedTriple(operands: Value[]): CongruenceValue {
  const { triple, fault } = readTriple(operands);
  if (fault) throw new InputError(`The triple is not linked. ${fault}`);
  const semigroup = asSemigroup(operands[0]);
  return congruenceOf(semigroup, congruenceOfLinkedTriple(semigroup.listed(), triple), "linked triple");
}

function tripleOf(congruence: CongruenceValue): LinkedTriple | undefined {
  return congruence.side === "two-sided" ? linkedTripleOf(congruence.partition()) : undefined;
}

function classByTriple([rho, coset, columnBlock, rowBlock]: Value[]): ClassValue {
  const congruence = asCongruence(rho);
  const coordinates = coordinatesOf(congruence.semigroup);
  const { normalSubgroup, columnBlocks, rowBlocks } =
    tripleOf(congruence) ?? mismatch("a congruence that has a linked triple", rho);
  const { group, at } = coordinates;
  const entries = new Set(entriesOf(coordinates, coset));
  const [some] = entries;
  if (
    entries.size !== normalSubgroup.length ||
    !normalSubgroup.every((n) => entries.has(group.product(n, some)))
  ) {
    throw new InputError("Expected a coset of the normal subgroup of the triple, found another set.");
  }
  const [column] = columnBlocks[asIndex(columnBlock, columnBlocks.length)];
  const [row] = rowBlocks[asIndex(rowBlock, rowBlocks.length)];
  const entry = range(group.size).findIndex((g) => entries.has(normalisedEntry(coordinates, column, g, row)));
  return new ClassValue(congruence, congruence.semigroup.element(at(column, entry, row)));
}

function functionsFor(zero: boolean) {
  const [short, noun] = zero ? ["RZMS", "Rees 0-matrix semigroup"] : ["RMS", "Rees matrix semigroup"];
  const isByTriple = (congruence: CongruenceValue) => {
    const { semigroup, origin } = congruence;
    const isRees = semigroup.recipe.kind === "rees" && semigroup.recipe.zero === zero;
    return (
      isRees && (origin === "linked triple" || origin === "listed") && tripleOf(congruence) !== undefined
    );
  };
  return [
    define(
      `${short}CongruenceByLinkedTriple(S, N, columnBlocks, rowBlocks)`,
      `The congruence of a linked triple on a ${noun}.`,
      (operands) =>
        reesRecipeOf(operands[0]).zero === zero
          ? byLinkedTriple(operands)
          : mismatch(`a ${noun}`, operands[0]),
    ),
    filter(
      `Is${short}CongruenceByLinkedTriple`,
      `a congruence on a ${noun} that is stored as a linked triple`,
      (x) => x instanceof CongruenceValue && isByTriple(x),
    ),
    define(
      `${short}CongruenceClassByLinkedTriple(rho, coset, columnBlock, rowBlock)`,
      "The class given by a coset of N, a block of columns and a block of rows. The blocks are numbered in the order of their least members.",
      classByTriple,
    ),
    classTest(
      `Is${short}CongruenceClassByLinkedTriple`,
      `a congruence by linked triple on a ${noun}`,
      isByTriple,
    ),
    define(
      `As${short}CongruenceByLinkedTriple(rho)`,
      "The same congruence, made from its linked triple.",
      ([rho]) => {
        const congruence = asCongruence(rho);
        coordinatesOf(congruence.semigroup);
        if (!tripleOf(congruence)) mismatch("a congruence that has a linked triple", rho);
        return congruenceOf(congruence.semigroup, congruence.partition(), "linked triple");
      },
    ),
  ];
}

export const LINKED_TRIPLES: Topic = {
  title: "Linked triples",
  functions: [
    define(
      "IsLinkedTriple(S, N, columnBlocks, rowBlocks)",
      "Whether the normal subgroup N and these partitions of the columns and the rows describe a congruence on S.",
      (operands) => readTriple(operands).fault === undefined,
    ),
    ...functionsFor(false),
    ...functionsFor(true),
  ],
};
