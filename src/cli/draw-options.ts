import { extname } from "node:path";
import { FORMAT_KEYS, FORMATS, type FormatKey } from "../diagram/export/formats.ts";
import {
  MAX_WIDTH_CENTIMETRES,
  MIN_WIDTH_CENTIMETRES,
  ROOMS,
  readWidth,
  type Width,
} from "../diagram/export/print-size.ts";
import { MARKS } from "../diagram/scene.ts";
import { LABELS, MAX_BOUND, MAX_MEMBERS, type Series, type Work } from "../document/schema.ts";
import { InputError } from "../engine/errors.ts";
import { REMEDIES } from "../explorer/diagram/remedies.ts";
import type { Wanted } from "../explorer/opening/offers.ts";
import { oneOf, wholeNumber } from "./flags.ts";

/** What each choice of `--view` sets in the document. */
export const DRAWN_VIEWS = {
  lattice: { view: "lattice", framing: "whole" },
  cayley: { view: "cayley", framing: "whole" },
  principal: { view: "principal", framing: "whole" },
  irreducibles: REMEDIES.irreducibles,
  orbits: REMEDIES.orbits,
  focus: { view: "lattice", framing: "focus" },
  factors: REMEDIES.factors,
  "egg-box": { classView: "egg-box" },
} as const satisfies Record<string, Partial<Work>>;

export interface DrawOptions extends Partial<Pick<Work, "side" | "labels" | "marks" | "bound" | "legend">> {
  readonly view?: keyof typeof DRAWN_VIEWS;
  /** "ua" is the algebra itself, for UACalc, and not a figure. */
  readonly format: FormatKey | "ua";
  readonly wanted?: Wanted;
  readonly width?: Width;
  readonly output?: string;
  /** The range of n, for a series. */
  readonly n?: Pick<Series, "from" | "to">;
  /** Which reading of the file, from 1. */
  readonly reading?: number;
  /** In seconds. */
  readonly timeLimit?: number;
}

type Flags = { readonly [Flag in keyof DrawOptions]?: Flag extends "legend" ? boolean : string };

function formatOfPath(path = ""): DrawOptions["format"] {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === "ua") return "ua";
  return FORMAT_KEYS.find((key) => key === extension || FORMATS[key].extension === extension) ?? "svg";
}

function widthOf(text: string): Width {
  const width = readWidth(text);
  if (width !== undefined) return width;
  throw new InputError(
    `--width: expected ${Object.keys(ROOMS).join(", ")} or centimetres from ${MIN_WIDTH_CENTIMETRES} to ${MAX_WIDTH_CENTIMETRES}, found "${text}".`,
  );
}

function rangeOf(text: string): DrawOptions["n"] {
  const [from, to] =
    /^(\d{1,6})(?:\.\.|-|–)(\d{1,6})$/
      .exec(text.replace(/[\s[\]]/g, ""))
      ?.slice(1)
      .map(Number) ?? [];
  if (from <= to && to - from < MAX_MEMBERS) return { from, to };
  throw new InputError(
    `--n: expected a range of at most ${MAX_MEMBERS} values, such as 2..6, found "${text}".`,
  );
}

/** Reads the flags that `draw` alone has. */
export function drawOptionsOf(flags: Flags): DrawOptions {
  const { output, legend, width, marks } = flags;
  const choice = <Choice extends string>(flag: "view" | "labels", choices: readonly Choice[]) =>
    flags[flag] === undefined ? undefined : oneOf(`--${flag}`, flags[flag], choices);
  const listed = marks
    ?.split(/[\s,]+/)
    .filter(Boolean)
    .map((mark) => oneOf("--marks", mark, MARKS));
  return {
    view: choice("view", Object.keys(DRAWN_VIEWS) as (keyof typeof DRAWN_VIEWS)[]),
    labels: choice("labels", LABELS),
    n: flags.n === undefined ? undefined : rangeOf(flags.n),
    marks: listed && [...new Set(listed)],
    bound: wholeNumber("--bound", flags.bound, 1, MAX_BOUND),
    format: oneOf("--format", flags.format ?? formatOfPath(output), [...FORMAT_KEYS, "ua"]),
    width: width === undefined ? undefined : widthOf(width),
    output,
    legend,
  };
}
