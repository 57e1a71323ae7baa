// The PDF is our SVG, shape for shape, so the two cannot differ. It is not compressed, and so is text.

import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { commentLines, type ExportOptions, type Figure } from "./figure.ts";
import { numbersIn, numerals, pathOperators, rectangleOperators, transformOperators } from "./pdf-paths.ts";
import { sheetOf } from "./sheet.ts";
import { sheetSvg } from "./svg.ts";

/** PDF's unit is 1/72 of an inch. */
const UNITS_PER_CENTIMETRE = 72 / 2.54;

/** What is inherited from a group. */
type Paint = Readonly<Record<"fill" | "stroke" | "stroke-width" | "stroke-dasharray", string>>;

const FIRST_PAINT: Paint = { fill: "#000000", stroke: "none", "stroke-width": "1", "stroke-dasharray": "" };

const elementsIn = ({ children }: XmlElement) => children.filter((child) => child instanceof XmlElement);

/** MathJax's rules are black by name. */
const colour = (hex: string) =>
  hex.startsWith("#")
    ? [1, 3, 5].map((start) => (Number.parseInt(hex.slice(start, start + 2), 16) / 255).toFixed(3)).join(" ")
    : "0 0 0";

function painted(path: string, paint: Paint): string {
  const [isFilled, isStroked] = [paint.fill, paint.stroke].map((value) => value !== "none");
  return [
    isFilled && `${colour(paint.fill)} rg`,
    isStroked && `${colour(paint.stroke)} RG ${paint["stroke-width"]} w [${paint["stroke-dasharray"]}] 0 d`,
    path,
    isStroked ? (isFilled ? "B" : "S") : isFilled ? "f" : "n",
  ]
    .filter(Boolean)
    .join(" ");
}

function operatorsOf(element: XmlElement, inherited: Paint): string[] {
  const { name, attributes } = element;
  const paint = { ...inherited, ...attributes };
  const [x, y, width, height, rx, cx, cy, r] = ["x", "y", "width", "height", "rx", "cx", "cy", "r"].map(
    (key) => numbersIn(attributes[key])[0] ?? 0,
  );
  const inside = () => elementsIn(element).flatMap((child) => operatorsOf(child, paint));
  const own = (): string[] => {
    switch (name) {
      case "g":
        return inside();
      case "use":
        return [`${colour(paint.fill)} rg /${attributes["xlink:href"].slice(1)} Do`];
      case "path":
        return [painted(pathOperators(attributes.d), paint)];
      case "rect":
        return [painted(rectangleOperators({ x, y, width, height }, rx), paint)];
      case "circle":
        return [painted(rectangleOperators({ x: cx - r, y: cy - r, width: 2 * r, height: 2 * r }, r), paint)];
      case "text":
        throw new Error(`The text "${element.text}" has no outline, so it cannot be written as PDF.`);
      case "svg": {
        // MathJax cuts the middle of a stretched bracket or line to length with a viewport.
        const [left, top] = numbersIn(attributes.viewBox);
        const shift = `1 0 0 1 ${numerals(x - left, y - top)} cm`;
        return [`q ${numerals(x, y, width, height)} re W n ${shift}`, ...inside(), "Q"];
      }
      default:
        return [];
    }
  };
  const settings = [
    ...transformOperators(attributes.transform),
    ...(attributes["stroke-linecap"] === "round" ? ["1 J 1 j"] : []),
  ];
  return settings.length > 0 ? [`q ${settings.join(" ")}`, ...own(), "Q"] : own();
}

const stream = (entries: string, content: string) =>
  `<< ${entries}/Length ${content.length} >>\nstream\n${content}\nendstream`;

/** UTF-16 in hexadecimal, which needs no escapes. */
const textString = (text: string) =>
  `<feff${text.replace(/[\s\S]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"))}>`;

/** The objects are ASCII and are numbered from 1. The first is the catalogue, and the second the description. */
function fileOf(comments: readonly string[], objects: readonly string[]): string {
  // The second line tells programs that carry the file not to change its line ends.
  const head = ["%PDF-1.4", "%µ¶", ...comments, ""].join("\n");
  const bodies = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`);
  const offsets = [new TextEncoder().encode(head).length];
  for (const [index, { length }] of bodies.entries()) offsets.push(offsets[index] + length);
  const table = offsets.slice(0, -1).map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`);
  const trailer = `trailer\n<< /Size ${offsets.length} /Root 1 0 R /Info 2 0 R >>\nstartxref\n${offsets.at(-1)}\n%%EOF\n`;
  return `${head}${bodies.join("")}xref\n0 ${offsets.length}\n0000000000 65535 f \n${table.join("")}${trailer}`;
}

/** One page, cut to the figure. Each glyph is an outline, defined once as a form, so the file needs no font. */
export async function writePdf({ scene, link }: Figure, options: ExportOptions): Promise<string> {
  const sheet = sheetOf(scene, options);
  const markup = await sheetSvg(sheet, { spellsOut: true });
  const parts = elementsIn(parseXml(`<svg>${markup.join("")}</svg>`).root as XmlElement);
  const glyphs = parts.filter(({ name }) => name === "defs").flatMap(elementsIn);
  const [width, height] = [sheet.size.width, sheet.size.height].map(
    (length) => length * UNITS_PER_CENTIMETRE,
  );
  const { left, right, bottom } = sheet.bounds;
  const unit = width / (right - left);
  const content = [
    `${numerals(unit, 0, 0, -unit, -unit * left, unit * bottom)} cm 4 M`,
    ...parts.flatMap((part) => operatorsOf(part, FIRST_PAINT)),
  ].join("\n");
  const forms = glyphs.map(({ attributes }, index) => `/${attributes.id} ${index + 6} 0 R`);
  const resources = `<< /XObject << ${forms.join(" ")} >> >>`;
  return fileOf(commentLines("%", link), [
    "<< /Type /Catalog /Pages 3 0 R >>",
    `<< /Title ${textString(scene.title)} /Creator (Congruence Explorer) >>`,
    "<< /Type /Pages /Kids [4 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 3 0 R /MediaBox [0 0 ${numerals(width, height)}] /Resources ${resources} /Contents 5 0 R >>`,
    stream("", content),
    ...glyphs.map(({ attributes }) =>
      stream(
        "/Type /XObject /Subtype /Form /BBox [-2000 -2500 4000 2500] /Resources << >> ",
        `${pathOperators(attributes.d)} f`,
      ),
    ),
  ]);
}
