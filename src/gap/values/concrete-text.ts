import { range } from "../../engine/arrays.ts";
import { isBlockBijection, signedBlocks } from "../../engine/elements/bipartition.ts";
import { degreeOf } from "../../engine/elements/concrete.ts";
import type {
  Bipartition,
  ConcreteElement,
  ConcreteKind,
  ElementOf,
  PartialPermutation,
} from "../../engine/elements/element.ts";
import { orbitsUnder, transformation } from "../../engine/elements/transformation.ts";
import { writeCycles } from "../../notation/text/maps.ts";
import { FieldElement } from "./field.ts";
import { fromOne } from "./lists.ts";
import { bracketed } from "./write.ts";

/** How GAP tests for, measures and prints one kind of element. */
interface GapKind<E> {
  /** X, for the filters IsX and, except for permutations, IsXSemigroup and IsXMonoid. */
  readonly filter: string | undefined;
  /** The degree as GAP counts it, which for a map leaves out the unused points at the end. */
  degree(element: E): number;
  /** The numbers that it stores, for the limit on memory. */
  cells(element: E): number;
  /** Text that reads back as the element, here and in GAP. */
  source(element: E): string;
  /** What the prompt shows, if that is not the source. */
  view?(element: E): string;
  /** What an exported script has for it, if that is not the source. */
  script?(element: E): string;
}

const mapCells = ({ images }: { images: readonly number[] }) => images.length;
const matrixCells = ({ rows }: { rows: readonly unknown[] }) => rows.length * (rows.length + 6);
const cyclesText = (cycles: readonly number[][]) => cycles.map((cycle) => `(${fromOne(cycle)})`).join("");

/** The greatest point that is moved or is the image of a moved point. */
const movedDegree = ({ images }: { images: readonly number[] }) =>
  images.reduce((most, image, point) => (image === point ? most : Math.max(most, point + 1, image + 1)), 0);

export const GAP_KINDS: { [Kind in ConcreteKind]: GapKind<ElementOf<Kind>> } = {
  transformation: {
    filter: "Transformation",
    degree: movedDegree,
    cells: mapCells,
    source(element) {
      const images = element.images.slice(0, movedDegree(element));
      return images.length > 0 ? `Transformation( ${bracketed(fromOne(images))} )` : "IdentityTransformation";
    },
  },
  permutation: {
    filter: "Perm",
    degree: movedDegree,
    cells: mapCells,
    source: ({ images }) => writeCycles(images) || "()",
    script: ({ images }) => elementSource(transformation(images)),
  },
  "partial permutation": {
    filter: "PartialPerm",
    degree: ({ images }) => images.findLastIndex((image) => image >= 0) + 1,
    cells: mapCells,
    source(element) {
      const images = element.images.filter((image) => image >= 0);
      return `PartialPerm( ${bracketed(fromOne(domainOf(element)))}, ${bracketed(fromOne(images))} )`;
    },
    view: partialPermutationView,
  },
  bipartition: {
    filter: "Bipartition",
    degree: degreeOf,
    cells: ({ blocks }) => blocks.length,
    source: (element) => `Bipartition( ${bracketed(signedBlocks(element).map(bracketed))} )`,
    view: bipartitionView,
  },
  "boolean matrix": {
    filter: "BooleanMat",
    degree: degreeOf,
    cells: matrixCells,
    source: ({ rows }) => `Matrix(IsBooleanMat, [${rows.map((row) => `[${row.join(", ")}]`).join(", ")}])`,
  },
  "field matrix": {
    filter: undefined,
    degree: degreeOf,
    cells: matrixCells,
    source: ({ prime, rows }) =>
      bracketed(rows.map((row) => bracketed(row.map((entry) => new FieldElement(prime, entry).view())))),
    script: ({ prime, rows }) =>
      `Matrix(GF(${prime}), ${bracketed(rows.map(bracketed))} * One(GF(${prime})))`,
  },
};

export const gapKindOf = ({ kind }: ConcreteElement): GapKind<ConcreteElement> => GAP_KINDS[kind];
export const gapDegree = (element: ConcreteElement): number => gapKindOf(element).degree(element);
export const elementSource = (element: ConcreteElement): string => gapKindOf(element).source(element);
export const elementView = (element: ConcreteElement): string =>
  gapKindOf(element).view?.(element) ?? elementSource(element);

export const domainOf = ({ images }: PartialPermutation): number[] =>
  range(images.length).filter((point) => images[point] >= 0);

function partialPermutationView(element: PartialPermutation): string {
  const { images } = element;
  const domain = domainOf(element);
  if (domain.length === 0) return "<empty partial perm>";
  if (domain.every((point) => images[point] === point))
    return `<identity partial perm on ${bracketed(fromOne(domain))}>`;
  const seen = new Set<number>();
  const starts = domain.filter((point) => !images.includes(point));
  const chains = orbitsUnder(images, starts, seen).map((chain) => `[${fromOne(chain)}]`);
  return chains.join("") + cyclesText(orbitsUnder(images, domain, seen));
}

function bipartitionView(element: Bipartition): string {
  if (element.blocks.length === 0) return "<empty bipartition>";
  const noun = isBlockBijection(element) ? "block bijection" : "bipartition";
  return `<${noun}: ${signedBlocks(element).map(bracketed).join(", ")}>`;
}
