// A scene is everything that a figure shows. The screen draws it and each exporter writes it.
// Lengths are CSS pixels at 100% zoom, and y grows downwards.

import type { Element } from "../engine/elements/element.ts";
import type { Label, Sentence } from "./sentence.ts";

export type { Label };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MARKS = [
  "principal",
  "minimal",
  "join-irreducible",
  "meet-irreducible",
  "rees",
  "two-sided",
  "ideal",
  "filter",
  "distinguished",
  "trace",
  "kernel",
  "involution",
  "skew",
] as const;

export type Mark = (typeof MARKS)[number];

/** Writing that is no part of a node's label, such as the size of its orbit. It is centred at this offset from the node. */
export interface OutsideLabel extends Point {
  readonly label: Label;
}

/** A node is a rounded box of this size about its label, or else a dot. */
export interface Annotated extends Size {
  readonly label?: Label;
  /** The label stands beside the dot, with its centre this far to the right. */
  readonly labelOffset?: number;
  readonly asides?: readonly OutsideLabel[];
  /** The sides on which it has covers, none of which is shown. */
  readonly continues?: readonly ("up" | "down")[];
  /** For a start state: the angle of the side on which an arrow enters it from nowhere. */
  readonly start?: number;
  /** An accepting state has a double outline. */
  readonly isAccepting?: boolean;
}

export interface SceneNode extends Point, Annotated {
  /** Of its congruence. */
  readonly key?: string;
  readonly orbitSize?: number;
  readonly marks: readonly Mark[];
  /** "lit" is a witness, a meet or a join. */
  readonly emphasis?: "selected" | "lit";
  /** Absent where a node is not a congruence, as in a word graph. */
  readonly classCount?: number;
  /** A position in the palette of classes, where the node is an element. */
  readonly colour?: number;
}

export interface SceneEdge {
  /** Positions in `nodes`. In a Hasse diagram `from` is the lower one. Equal for a loop. */
  readonly from: number;
  readonly to: number;
  /** A position in the palette and in `edgeLegend`: the generator that the edge belongs to. */
  readonly colour?: number;
  /**
   * How far the control point of a quadratic curve lies from the midpoint, along (-dy, dx).
   * For a loop, which of its node's loops it is, from 0.
   */
  readonly bend?: number;
  readonly label?: Label;
  /** How far along the curve the label sits, from 0 to 1. The middle if absent. */
  readonly labelPosition?: number;
  readonly lit?: boolean;
}

/** A class of a congruence, where the nodes are elements. */
export interface SceneBlock {
  /** Positions in `nodes`. */
  readonly nodes: readonly number[];
  /** A position in the palette of classes. */
  readonly colour?: number;
  /** The region that it covers: all that these paths enclose, and all within half their `width` of them. */
  readonly shapes: readonly { readonly path: string; readonly width: number }[];
}

export interface GraphScene {
  readonly kind: "graph";
  readonly title: string;
  readonly directed: boolean;
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  /** Drawn under the edges, in this order. */
  readonly blocks?: readonly SceneBlock[];
  readonly markLegend?: readonly Mark[];
  readonly edgeLegend?: readonly { readonly colour: number; readonly label: Label }[];
  /** Lines of explanation under the legend. */
  readonly notes?: readonly Sentence[];
}

export interface GridCell {
  readonly element: Element;
  /** A position in the palette of classes. */
  readonly colour?: number;
  /** The mark of the class, so that classes can be told apart without colour. No element is called the same. */
  readonly tag?: string;
  /** For a file of data. */
  readonly classNumber?: number;
}

/** What is said beside a J-class: its name, its group, and what the congruence does to it. */
export interface Caption {
  readonly title: Sentence;
  readonly group?: Sentence;
  readonly fate?: Sentence;
}

export interface EggBoxScene {
  readonly kind: "egg-box";
  readonly title: string;
  /** Whether elements that have a diagram are drawn as one. */
  readonly pictures: boolean;
  /** One box for each D-class. A row is an R-class, and each entry of it an H-class. */
  readonly boxes: readonly {
    readonly rows: readonly (readonly { readonly cells: readonly GridCell[]; readonly group: boolean }[])[];
    readonly shaded: boolean;
    readonly caption?: Caption;
  }[];
  /** The J-order, by positions in `boxes`, which may come in any order. */
  readonly covers: readonly (readonly [lower: number, upper: number])[];
}

/** A J-class without its elements. Only the first few rows and columns are drawn. */
export interface OutlinedBox {
  readonly caption: Caption;
  /** The caption in the fixed words of a file of data. */
  readonly record: Caption;
  /** One of its elements, by index. */
  readonly base: number;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly cellSize: number;
  /** The block of each row, and of each column, that is drawn. Those of one block are merged, and side by side. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly groups: readonly (readonly boolean[])[];
  /** Whether the congruence does anything to it. */
  readonly isChanged: boolean;
  /** The colour of its class, if it lies in one. */
  readonly colour?: number;
}

export interface OutlineScene extends Pick<EggBoxScene, "title" | "covers"> {
  readonly kind: "outline";
  readonly boxes: readonly OutlinedBox[];
  /** J-classes that are left out, above those shown. */
  readonly omitted: number;
}

export interface TableScene {
  readonly kind: "table";
  readonly title: string;
  readonly headers: readonly GridCell[];
  /** The products, as positions in `headers`. */
  readonly rows: readonly (readonly number[])[];
  /** The positions in `headers` at which a class begins. */
  readonly blockStarts: readonly number[];
  /** For an operation of an algebra. There is a row for each choice of all its arguments but the last. */
  readonly operation?: { readonly name: string; readonly sign: Label; readonly arity: number };
}

/** The tables of an algebra, which all have the same headers. */
export interface OperationsScene {
  readonly kind: "operations";
  readonly title: string;
  readonly tables: readonly TableScene[];
}

/** A class may have more elements than the `members` that are shown. */
export interface ListedClass<Member = GridCell> extends Pick<GridCell, "colour"> {
  readonly number: number;
  readonly tag: string;
  readonly size: number;
  readonly members: readonly Member[];
}

export interface ClassListScene extends Pick<EggBoxScene, "title" | "pictures"> {
  readonly kind: "class list";
  readonly classes: readonly ListedClass[];
}

/** A matrix whose rows, and whose columns, are parted into blocks. */
export interface MatrixScene {
  readonly kind: "matrix";
  readonly title: string;
  readonly entries: readonly (readonly Label[])[];
  readonly rowBlocks: readonly (readonly number[])[];
  readonly columnBlocks: readonly (readonly number[])[];
}

export type Scene =
  GraphScene | EggBoxScene | OutlineScene | TableScene | OperationsScene | ClassListScene | MatrixScene;
