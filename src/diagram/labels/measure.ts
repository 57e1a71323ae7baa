import type { Label, Size } from "../scene.ts";
import { OPERATOR_NAMES, SPACES, type Spacing, SYMBOL_OF_COMMAND, texTokens } from "./symbols.ts";

/** Labels are set at this many pixels to the em. */
export const FONT_SIZE = 16;

const DOT_DIAMETER = 10;
const CIRCLE_DIAMETER = 32;
const SCRIPT_SCALE = 0.72;
const SPACE_AROUND: Record<Spacing, number> = { ordinary: 0, binary: 0.45, relation: 0.56 };

/** Widths in ems, rounded up from Computer Modern's. */
const ITALIC_WIDTHS: readonly [RegExp, number][] = [
  [/[.:|!']/, 0.3],
  [/[ijlt()[\]]/, 0.41],
  [/[,;]/, 0.45],
  [/[\d/*bcegorsqpz]/, 0.51],
  [/[mw]/, 0.88],
  [/[a-z]/, 0.6],
  [/[MW]/, 1.09],
  [/[HKNX]/, 0.92],
];
const UPRIGHT_WIDTHS: readonly [RegExp, number][] = [
  [/[ .,:;!'`ijl[\]-]/, 0.32],
  [/[frstI()]/, 0.4],
  [/[\dacegoz]/, 0.5],
  [/[mw]/, 0.84],
  [/[a-z"]/, 0.56],
  [/[MW]/, 1.03],
];
const SIGNS: Readonly<Record<string, Spacing>> = {
  "+": "binary",
  "-": "binary",
  "=": "relation",
  "<": "relation",
  ">": "relation",
};

/** The extent of a formula in ems. One line of text is 1 high. */
class Ruler {
  private position = 0;
  private readonly tokens: readonly string[];

  constructor(tex: string) {
    this.tokens = texTokens(tex);
  }

  /** Measures up to the next closing brace or end of a matrix entry, without consuming it. */
  sequence(upright: boolean, tight: boolean): Size {
    let [width, height, scriptWidth] = [0, 1, 0];
    const start = this.position;
    while (!/^(?:[}&]|\\\\|\\end)$/.test(this.tokens[this.position] ?? "}")) {
      const token = this.tokens[this.position];
      if (token === "_" || token === "^") {
        this.position++;
        const script = this.atom(upright, true);
        // A subscript and a superscript on one letter stand above each other.
        const reach = script.width * SCRIPT_SCALE + 0.1;
        width += Math.max(0, reach - scriptWidth);
        height = Math.max(height, script.height + (scriptWidth > 0 ? 0.35 : 0.1));
        scriptWidth = reach;
        continue;
      }
      const spaced = !tight && !upright && this.position > start;
      const spacing = SIGNS[token] ?? SYMBOL_OF_COMMAND.get(token)?.spacing ?? "ordinary";
      const atom = this.atom(upright, tight);
      width += atom.width + (spaced ? SPACE_AROUND[spacing] : 0);
      height = Math.max(height, atom.height);
      scriptWidth = 0;
    }
    return { width, height };
  }

  private atom(upright: boolean, tight: boolean): Size {
    const token = this.tokens[this.position++] ?? "";
    if (token === "{") {
      const group = this.sequence(upright, tight);
      this.position++;
      return group;
    }
    if (token === "\\begin") return this.matrix();
    if (token.endsWith("frac")) {
      const [above, below] = [this.atom(false, true), this.atom(false, true)];
      return {
        width: Math.max(above.width, below.width) * SCRIPT_SCALE + 0.3,
        height: (above.height + below.height) * SCRIPT_SCALE,
      };
    }
    if (token === "\\char") {
      while (/^["0-9A-F]$/.test(this.tokens[this.position])) this.position++;
      return { width: 1.05, height: 1 };
    }
    // Any other command with an argument is a font or an accent.
    if (/^\\./.test(token) && this.tokens[this.position] === "{" && knownWidth(token) === undefined) {
      const { width, height } = this.atom(upright || token.startsWith("\\text"), tight);
      return { width: width * (/b[fo]|tt$/.test(token) ? 1.2 : 1), height };
    }
    if (token.length > 1) return { width: knownWidth(token) ?? 0.9, height: 1 };
    if (token === " " && !upright) return { width: 0, height: 1 };
    const widths = upright ? UPRIGHT_WIDTHS : ITALIC_WIDTHS;
    return { width: widths.find(([pattern]) => pattern.test(token))?.[1] ?? 0.82, height: 1 };
  }

  private environmentName(): string {
    const start = this.position;
    this.atom(true, true);
    return this.tokens.slice(start, this.position).join("");
  }

  private matrix(): Size {
    const small = this.environmentName().includes("small");
    const columns: number[] = [];
    let [column, rows] = [0, 1];
    for (let separator = "&"; separator === "&" || separator === "\\\\"; ) {
      columns[column] = Math.max(columns[column] ?? 0, this.sequence(false, small).width);
      separator = this.tokens[this.position++];
      column = separator === "&" ? column + 1 : 0;
      if (separator === "\\\\") rows++;
    }
    this.environmentName();
    const entries = columns.reduce((sum, width) => sum + width, 0);
    return small
      ? { width: entries * SCRIPT_SCALE + 0.28 * columns.length + 0.2, height: 0.72 * rows + 0.2 }
      : { width: entries + columns.length + 0.6, height: 1.2 * rows };
  }
}

function knownWidth(command: string): number | undefined {
  if (/^\\(?:left|right|[bB]igg?[lr]?)$/.test(command)) return 0.15;
  if (OPERATOR_NAMES.has(command)) return 2.1;
  return SPACES.get(command) ?? SYMBOL_OF_COMMAND.get(command)?.width;
}

/** An estimate of the typeset label's extent in pixels. Layout runs where there is nothing to measure with. */
export function labelSize(label: Label): Size {
  if (label.size) return label.size;
  const { width, height } = new Ruler(label.tex).sequence(false, false);
  return { width: Math.ceil(Math.max(0, width) * FONT_SIZE), height: Math.ceil(height * FONT_SIZE) };
}

/** A dot without a label, a circle about a short one, and otherwise a rounded box. */
export function nodeSize(label: Label | undefined): Size {
  if (!label) return { width: DOT_DIAMETER, height: DOT_DIAMETER };
  const { width, height } = labelSize(label);
  if (width <= 24 && height <= 20) return { width: CIRCLE_DIAMETER, height: CIRCLE_DIAMETER };
  return { width: width + 16, height: Math.max(CIRCLE_DIAMETER, height + 12) };
}

/** The radius of a node's corners. */
export function cornerRadius({ width, height, isAccepting }: Size & { isAccepting?: boolean }): number {
  return Math.min(width, height, isAccepting ? Infinity : CIRCLE_DIAMETER) / 2;
}
