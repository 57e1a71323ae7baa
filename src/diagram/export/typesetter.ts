// The only file that imports MathJax. It is large, so the SVG writer loads this file when it is needed.

import { checksum } from "../../engine/checksum.ts";
import "@mathjax/mathjax-newcm-font/js/svg/dynamic/latin.js";
import "@mathjax/mathjax-newcm-font/js/svg/dynamic/symbols.js";
import { MathJaxNewcmFont } from "@mathjax/mathjax-newcm-font/js/svg.js";
import { MathJaxTexFont } from "@mathjax/mathjax-tex-font/js/svg.js";
import { LiteElement, type LiteNode } from "@mathjax/src/js/adaptors/lite/Element.js";
import { liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
import { HTMLHandler } from "@mathjax/src/js/handlers/html/HTMLHandler.js";
import { FONT_SIZE, labelSize } from "../labels/measure.ts";
import { replaceCodes, spellOutCharacters } from "../labels/text-label.ts";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import { SVG } from "@mathjax/src/js/output/svg.js";
import { rounded } from "../path.ts";
import type { Label, Point } from "../scene.ts";
import { escaped, tag } from "./xml.ts";

/** MathJax's outlines have this many units to the em, and the middle of a line of text is this far up. */
const EM = 1000;
const AXIS = 250;

/** MathJax's TeX font has few letters beyond ASCII. The others come from New Computer Modern, which has the same design. */
class SpareFont extends MathJaxNewcmFont {
  constructor() {
    super();
    for (const file of ["latin", "symbols"]) SpareFont.dynamicFiles[file].setup(this);
  }
}

const [font, spareFont] = [new MathJaxTexFont(), new SpareFont()];

/** Whether there is an outline for the character. A spare one is added to the font. */
function hasOutline(character: string): boolean {
  const code = character.codePointAt(0) ?? 0;
  if (font.getChar("normal", code)) return true;
  const spare = spareFont.getVariant("normal").chars[code];
  if (Array.isArray(spare)) font.defineChars("normal", { [code]: spare });
  return Array.isArray(spare);
}

const adaptor = liteAdaptor();
const mathDocument = new HTMLHandler(adaptor).create("", {
  InputJax: new TeX({
    packages: ["base", "ams", "boldsymbol", "textmacros", "textcomp"],
    textmacros: { packages: ["text-base", "textcomp"] },
    formatError(_: unknown, error: { message: string }) {
      throw new Error(`A label could not be typeset: ${error.message}`);
    },
  }),
  OutputJax: new SVG({ fontData: font, fontCache: "none", linebreaks: { inline: false } }),
});

const ACCENTS: Record<string, string> = { r: "\u030a", H: "\u030b", c: "\u0327" };
const LETTERS: Record<string, string> = { i: "ı", j: "ȷ", ss: "ß", o: "ø", O: "Ø", ae: "æ", AE: "Æ" };

/** MathJax takes the characters themselves, where TeX takes these commands. One with no outline keeps its code. */
function withOutlinedCharacters(tex: string): string {
  const outlined = (character: string) => (hasOutline(character) ? character : undefined);
  return replaceCodes(tex, outlined)
    .replace(/\{\\(i|j|ss|o|O|ae|AE)\}/g, (_, name) => `{${outlined(LETTERS[name])}}`)
    .replace(
      /\\([rHc])\{(.)\}/g,
      (_, mark, letter) => outlined((letter + ACCENTS[mark]).normalize()) ?? letter,
    );
}

/** Markup in MathJax's units, from the left end of the baseline. */
interface Formula {
  readonly markup: string;
  readonly width: number;
  readonly middle: number;
}

interface Placing {
  readonly scale?: number;
  /** "ink" centres what is drawn. "line" keeps a row of labels on one baseline, and "start" does so from the left. */
  readonly anchor: "ink" | "line" | "start";
  readonly maxWidth?: number;
}

/** Sets the labels of one SVG file as outlines. Each glyph is defined once. */
export class Typesetter {
  private readonly glyphs = new Map<string, string>();
  private readonly formulas = new Map<string, Formula>();

  /** With `spellsOut`, a character that has no outline is written as its code, in the room that it would take. */
  constructor(private readonly spellsOut: boolean) {}

  place(label: Label, at: Point, { scale = 1, anchor, maxWidth = Infinity }: Placing): string {
    const lettered = withOutlinedCharacters(label.tex);
    const tex = this.spellsOut ? spellOutCharacters(lettered) : lettered;
    const { markup, width, middle } = this.formula(tex);
    const room = tex === lettered ? maxWidth : Math.min(maxWidth, scale * labelSize(label).width);
    const factor = Math.min((scale * FONT_SIZE) / EM, room / width);
    const x = at.x - (anchor === "start" ? 0 : (factor * width) / 2);
    const y = at.y + factor * (anchor === "ink" ? middle : AXIS);
    const size = Number(factor.toPrecision(4));
    const transform = `translate(${rounded(x)} ${rounded(y)}) scale(${size} ${-size})`;
    return tag("g", { class: "label", "aria-label": label.text, transform }, markup);
  }

  /** The glyphs of all that has been placed. */
  definitions(): string[] {
    return [...this.glyphs].map(([d, id]) => tag("path", { id, d }));
  }

  private formula(tex: string): Formula {
    const known = this.formulas.get(tex);
    if (known) return known;
    const [svg] = adaptor.tags(
      mathDocument.convert(
        replaceCodes(tex, (character) => character),
        { display: false },
      ) as LiteElement,
      "svg",
    );
    const [, top, width, height] = adaptor.getAttribute(svg, "viewBox").split(" ").map(Number);
    // The outermost group only turns y upwards, which `place` does itself.
    const markup = this.serialised(adaptor.childNodes(adaptor.firstChild(svg) as LiteElement));
    const formula = { markup, width, middle: -top - height / 2 };
    this.formulas.set(tex, formula);
    return formula;
  }

  /** Leaves out MathJax's annotations, and the groups that held nothing else. */
  private serialised(nodes: readonly LiteNode[]): string {
    const parts = nodes.map((node) => {
      if (!(node instanceof LiteElement)) return escaped(adaptor.value(node));
      const kept = adaptor.allAttributes(node).filter(({ name }) => !/^(?:data-|class$|style$)/.test(name));
      const { d, ...attributes } = Object.fromEntries(kept.map(({ name, value }) => [name, String(value)]));
      if (node.kind === "path")
        return d ? tag("use", { "xlink:href": `#${this.glyph(d)}`, ...attributes }) : "";
      const content = this.serialised(node.children);
      return node.kind === "g" && (kept.length === 0 || content === "")
        ? content
        : tag(node.kind, attributes, content);
    });
    return parts.join("");
  }

  /** A glyph's id is a hash of its outline, so two figures in one web page never give one id to different glyphs. */
  private glyph(outline: string): string {
    const id = this.glyphs.get(outline) ?? `g${checksum(outline)}-${this.glyphs.size}`;
    this.glyphs.set(outline, id);
    return id;
  }
}
