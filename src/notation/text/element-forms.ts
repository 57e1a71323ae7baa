import { signedBlocks } from "../../engine/elements/bipartition.ts";
import type { ConcreteKind, ElementOf } from "../../engine/elements/element.ts";
import { booleanMatrix, fieldMatrix } from "../../engine/elements/matrix.ts";
import { partialPermutation } from "../../engine/elements/partial-permutation.ts";
import { permutation, transformation } from "../../engine/elements/transformation.ts";
import { readBipartition } from "./bipartitions.ts";
import {
  readPartialPermutation,
  readPermutation,
  readTransformation,
  writeImages,
  writePermutation,
} from "./maps.ts";
import { readBooleanMatrix, readFieldMatrix } from "./matrices.ts";
import type { Piece } from "./pieces.ts";

/** How an element is written: one list of images, a list of blocks, or a list of rows. */
export type ElementShape = "images" | "blocks" | "rows";

/** How one kind of element is read, written and recognised in a file. */
export interface ElementForm<E> {
  readonly shape: ElementShape;
  readonly example: string;
  /** The GAP function that makes one. */
  readonly gapConstructor: string;
  /** The words in a GAP list of this kind. There are none if words do not identify the kind. */
  readonly gapWords: readonly string[];
  /** Recognises what GAP prints for this kind, where that differs from what GAP reads. */
  readonly gapOutput?: RegExp;
  read(pieces: readonly Piece[], prime: number): E;
  /** The short form, which keeps the degree. Degree 0 is spelled out, since [] is the empty list. */
  write(element: E): string;
}

export const ELEMENT_FORMS: { [Kind in ConcreteKind]: ElementForm<ElementOf<Kind>> } = {
  transformation: {
    shape: "images",
    example: "[2,3,1]",
    gapConstructor: "Transformation",
    gapWords: ["Transformation", "IdentityTransformation"],
    read: (pieces) => transformation(readTransformation(pieces)),
    write: ({ images }) => (images.length > 0 ? writeImages(images) : "IdentityTransformation"),
  },
  "partial permutation": {
    shape: "images",
    example: "[2,0,1]",
    gapConstructor: "PartialPerm",
    gapWords: ["PartialPerm"],
    gapOutput: /<(?:identity|empty) partial perm|^\s*\[\s*\[[\d,]+\](?:,\s*\[[\d,]+\]){0,99},?\s*\(\d/,
    read: (pieces) => partialPermutation(readPartialPermutation(pieces)),
    write: ({ images }) => (images.length > 0 ? writeImages(images) : "PartialPerm([])"),
  },
  permutation: {
    shape: "images",
    example: "(1,2,3)",
    gapConstructor: "PermList",
    gapWords: [],
    read: (pieces) => permutation(readPermutation(pieces)),
    write: ({ images }) => writePermutation(images),
  },
  bipartition: {
    shape: "blocks",
    example: "[[1,-1],[2],[-2]]",
    gapConstructor: "Bipartition",
    gapWords: ["Bipartition"],
    gapOutput: /<(?:bipartition|block bijection):/,
    read: readBipartition,
    write: (element) =>
      element.blocks.length > 0 ? JSON.stringify(signedBlocks(element)) : "Bipartition([])",
  },
  "boolean matrix": {
    shape: "rows",
    example: "[[1,0],[1,1]]",
    gapConstructor: "BooleanMat",
    gapWords: ["BooleanMat", "true", "false"],
    read: (pieces) => booleanMatrix(readBooleanMatrix(pieces)),
    write: ({ rows }) => JSON.stringify(rows),
  },
  "field matrix": {
    shape: "rows",
    example: "[[1,0],[1,1]]",
    gapConstructor: "Matrix",
    gapWords: ["Matrix", "GF", "Z"],
    read: (pieces, prime) => fieldMatrix(prime, readFieldMatrix(pieces, prime)),
    write: ({ rows }) => JSON.stringify(rows),
  },
};

export const GAP_CONSTRUCTORS = Object.values(ELEMENT_FORMS).map((form) => form.gapConstructor);
