import { labelSize } from "../labels/measure.ts";
import { spellOutCharacters, withLatinLetters } from "../labels/text-label.ts";
import { rounded } from "../path.ts";
import type { Label, Point } from "../scene.ts";
import { CENTIMETRES_PER_PIXEL, POINTS_PER_PIXEL, type PrintSize } from "./print-size.ts";

/** What goes into a `tikzpicture`. */
export interface TikzPicture {
  /** Colours by name, as "#rrggbb". */
  readonly colours: ReadonlyMap<string, string>;
  readonly styles: readonly string[];
  readonly commands: readonly string[];
}

export function points(pixels: number): string {
  return `${rounded(pixels * POINTS_PER_PIXEL)}pt`;
}

/** The macro that holds a picture's `size`, which scales it as a whole. */
export const SIZE = "\\figuresize";

/** A length that follows the picture's size, for the options that TikZ does not scale itself. */
export function scaledPoints(pixels: number): string {
  return `${SIZE}*${points(pixels)}`;
}

/** A length on paper that does not follow the picture's size, so that a line stays visible when that is reduced. */
export function fixedPoints(pixels: number, { scale }: PrintSize): string {
  return points(pixels * scale);
}

/** Coordinates are in centimetres, y upwards. */
export function centimetres(pixels: number): number {
  return Math.round(pixels * CENTIMETRES_PER_PIXEL * 1000) / 1000 + 0;
}

export function coordinate({ x, y }: Point): string {
  return `(${centimetres(x)},${centimetres(-y)})`;
}

/** A label in braces. Characters that are spelt out are squeezed into the room that the layout left for them. */
export function mathOf(label: Label): string {
  const lettered = withLatinLetters(label.tex);
  const tex = spellOutCharacters(lettered);
  return tex === lettered ? `{$${tex}$}` : `{\\resizebox{${points(labelSize(label).width)}}{!}{$${tex}$}}`;
}

/** A picture whose labels have their own widths again, for when their characters are no longer spelt out. */
export const unsqueezed = (picture: string) => picture.replace(/\\resizebox\{[\d.]+pt\}\{!\}/g, "");

/** SVG path data, of the commands M, L, C and Z, as a TikZ path. */
export function tikzPath(data: string): string {
  const steps = (data.match(/[MLCZ][^MLCZ]*/g) ?? []).map((step) => {
    const numbers = step.slice(1).trim().split(" ").map(Number);
    const at = (index: number) => coordinate({ x: numbers[2 * index], y: numbers[2 * index + 1] });
    if (step[0] === "C") return `.. controls ${at(0)} and ${at(1)} .. ${at(2)}`;
    return step[0] === "M" ? at(0) : `-- ${step[0] === "L" ? at(0) : "cycle"}`;
  });
  return steps.join(" ");
}

/** Some commands under a comment, or nothing if there are none. */
export function section(heading: string, commands: readonly string[]): string[] {
  return commands.length === 0 ? [] : [`% ${heading}`, ...commands];
}
