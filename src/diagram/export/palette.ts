import { range } from "../../engine/arrays.ts";
import { rounded } from "../path.ts";
import { ACCENT, classColour, edgeColour } from "../style.ts";

/** The colours and lines of a printed figure. It is always dark on white, whatever the screen's theme. */
export interface Palette {
  readonly ink: string;
  readonly cover: string;
  readonly accent: string;
  /** The inside of the selected node, and the ground of a shaded D-class. */
  readonly tint: string;
  /** The ground of an H-class that is a group. */
  readonly group: string;
  /** The fine grid of an outline, and the groups in it. */
  readonly grey: string;
  /** Absent where classes are not coloured. */
  readonly classFill?: (index: number) => string;
  edge(index: number): string;
  /** Lengths of dashes and gaps in pixels. None for a solid line. */
  dashes(index: number): readonly number[];
  /** Widths in pixels. */
  readonly lines: Readonly<Record<"thin" | "plain" | "heavy" | "emphasised", number>>;
}

type Colours = Omit<Palette, "group" | "grey" | "lines">;

export const PAPER = "#ffffff";

const DASHES = [
  [],
  [6, 3],
  [1.2, 2.4],
  [7, 2.5, 1.2, 2.5],
  [3, 3],
  [13, 3],
  [7, 2, 1.2, 2, 1.2, 2],
  [1.2, 5.5],
];

/** A distinct dash pattern for each index. After the standard ones, it is a dash and a growing number of dots. */
function dashPattern(index: number): readonly number[] {
  const beyond = index - DASHES.length;
  if (beyond < 0) return DASHES[index];
  return [beyond % 2 === 0 ? 14 : 3.5, 2, ...range(1 + (beyond >> 1)).flatMap(() => [1.2, 2])];
}

const COLOUR: Colours = {
  ink: "#1c1d22",
  cover: "#33353d",
  accent: ACCENT,
  tint: "#e0e4f7",
  classFill: (index) => classColour(index).fill,
  edge: edgeColour,
  dashes: () => [],
};

/** Without colour, dashes tell generators apart, and tags tell classes apart. */
const BLACK_AND_WHITE: Colours = {
  ink: "#000000",
  cover: "#000000",
  accent: "#000000",
  tint: "#e2e2e2",
  edge: () => "#000000",
  dashes: dashPattern,
};

/** No line is thinner than `hairline`, and the weights keep apart however far the figure is reduced. */
export function paletteFor(monochrome: boolean, hairline = 0): Palette {
  const colours = monochrome ? BLACK_AND_WHITE : COLOUR;
  const plain = Math.max(1, hairline);
  return {
    ...colours,
    group: "#d6d6d6",
    grey: "#858585",
    dashes: (index) => colours.dashes(index).map((length) => rounded(length * plain)),
    lines: { thin: Math.max(0.7, hairline), plain, heavy: 1.6 * plain, emphasised: 2.2 * plain },
  };
}
