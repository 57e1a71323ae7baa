// The builder's record for each kind of element, and the edits that its pictures allow.
import { range } from "../../engine/arrays.ts";
import { bipartition } from "../../engine/elements/bipartition.ts";
import { degreeOf, kindOf, primeOf } from "../../engine/elements/concrete.ts";
import type { Bipartition, ConcreteElement, ConcreteKind, ElementOf } from "../../engine/elements/element.ts";
import { matrixOf } from "../../engine/elements/matrix.ts";
import type { Category } from "../../engine/semigroups/recipe.ts";

export type Matrix = Extract<ConcreteElement, { rows: unknown }>;
type PointMap = Extract<ConcreteElement, { images: unknown }>;
/** An element that is edited as two rows of dots. */
export type Dotted = PointMap | Bipartition;

interface ElementEditing<E> {
  /** What the editor holds when the kind is first chosen. Only a kind that is over a field has a prime. */
  readonly start: { readonly text: string; readonly closure?: Category; readonly prime?: number };
  readonly clickingHint: string;
  readonly typingHint: string;
  /** Whether the menu offers inverse semigroups and inverse monoids. */
  readonly offersInverses?: boolean;
  /** The element with another degree. It acts as the identity on new points, or a partial map not at all. */
  resize(element: E, degree: number): E;
}

const MAP_HINT = "Click a point, then its image.";

export const ELEMENT_EDITING: { [Kind in ConcreteKind]: ElementEditing<ElementOf<Kind>> } = {
  transformation: {
    start: { text: "[2,3,1]\n[1,1,3]" },
    clickingHint: MAP_HINT,
    typingHint: "Write one map on each line, as the list of its images: [2,3,1].",
    resize: (map, degree) => resizedMap(map, degree, (point) => point),
  },
  "partial permutation": {
    start: { text: "[2,1,3]\n[1,-,2]", closure: "inverse semigroup" },
    clickingHint: `${MAP_HINT} Do the same again to remove that line.`,
    typingHint: "Write one map on each line, with - where a point has no image: [2,-,1].",
    offersInverses: true,
    resize: (map, degree) => resizedMap(map, degree, () => -1),
  },
  permutation: {
    start: { text: "(1,2,3,4)\n(1,3)" },
    clickingHint: MAP_HINT,
    typingHint: "Write one permutation on each line, in cycles: (1,2)(3,4).",
    resize(map, degree) {
      // A cycle skips the points that are removed.
      const next = (point: number): number =>
        map.images[point] >= degree ? next(map.images[point]) : (map.images[point] ?? point);
      return resizedMap(map, degree, next);
    },
  },
  bipartition: {
    start: { text: "[[1,2],[3,-3],[-1,-2]]\n[[1,-1],[2,3],[-2,-3]]" },
    clickingHint: "Click two points to join them, or to separate them.",
    typingHint: "Write one diagram on each line, as its blocks: [[1,-2],[2],[-1]].",
    offersInverses: true,
    resize(element, degree) {
      const old = degreeOf(element);
      const row = (offset: number) =>
        range(degree).map((point) => (point < old ? element.blocks[offset + point] : -point - 1));
      return bipartition([...row(0), ...row(old)]);
    },
  },
  "boolean matrix": {
    start: { text: "[[0,1],[1,0]]\n[[1,1],[0,1]]" },
    clickingHint: "Click an entry to change it.",
    typingHint: "Write one matrix on each line, row by row: [[0,1],[1,1]].",
    resize: resizedMatrix,
  },
  "field matrix": {
    start: { text: "[[1,1],[0,1]]\n[[1,0],[0,0]]", prime: 3 },
    clickingHint: "Click an entry to add 1.",
    typingHint: "Write one matrix on each line, row by row: [[0,1],[2,1]].",
    resize: resizedMatrix,
  },
};

/** `otherwise` gives the image of a point that is new, or whose image is removed. */
function resizedMap<E extends PointMap>(map: E, degree: number, otherwise: (point: number) => number): E {
  const images = range(degree).map((point) =>
    map.images[point] < degree ? map.images[point] : otherwise(point),
  );
  return { ...map, images };
}

function resizedMatrix<E extends Matrix>(matrix: E, degree: number): E {
  const rows = matrixOf(degree, (row, column) => matrix.rows[row]?.[column] ?? Number(row === column));
  return { ...matrix, rows };
}

export function withDegree(element: ConcreteElement, degree: number): ConcreteElement {
  const editing: ElementEditing<ConcreteElement> = ELEMENT_EDITING[element.kind];
  return editing.resize(element, degree);
}

/** The identity on all of the element's points, even those that a partial map leaves out. */
export function identityLike(element: ConcreteElement): ConcreteElement {
  if ("images" in element) return { ...element, images: range(degreeOf(element)) };
  return kindOf([element]).identity([element]);
}

/** Joins two dots, or parts them if they are joined and the kind allows it. The upper row is numbered first. */
export function withDotsJoined(element: Dotted, first: number, second: number): Dotted | undefined {
  if (element.kind === "bipartition") {
    const { blocks } = element;
    const areJoined = blocks[first] === blocks[second];
    const joined = areJoined
      ? blocks.with(second, -1)
      : blocks.map((block) => (block === blocks[second] ? blocks[first] : block));
    return bipartition(joined);
  }
  const { kind, images } = element;
  const [point, image] = [Math.min(first, second), Math.max(first, second) - images.length];
  if (point >= images.length || image < 0) return undefined;
  if (kind === "partial permutation" && images[point] === image)
    return { kind, images: images.with(point, -1) };
  const displaced = kind === "transformation" ? image : kind === "permutation" ? images[point] : -1;
  return { kind, images: images.map((other) => (other === image ? displaced : other)).with(point, image) };
}

export function withEntryRaised(matrix: Matrix, row: number, column: number): Matrix {
  const modulus = primeOf(matrix);
  return {
    ...matrix,
    rows: matrix.rows.with(row, matrix.rows[row].with(column, (matrix.rows[row][column] + 1) % modulus)),
  };
}
