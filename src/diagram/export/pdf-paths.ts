// SVG's shapes and transforms as PDF's operators.

import svgpath from "svgpath";
import { rounded } from "../path.ts";
import type { Point, Size } from "../scene.ts";

/** PDF has no exponents. */
export const numerals = (...values: number[]) =>
  values.map((value) => Number(value.toFixed(6)) + 0).join(" ");

export const numbersIn = (text = "") => (text.match(/-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?/g) ?? []).map(Number);

/** PDF has only lines and cubic curves. */
export function pathOperators(data: string): string {
  const operators: string[] = [];
  const add = (operator: string, ...values: number[]) =>
    operators.push([...values.map(rounded), operator].join(" "));
  const plain = svgpath(data).abs().unshort().unarc();
  plain.iterate((segment, _, x, y) => {
    if (segment[0] === "H") add("l", segment[1], y);
    else if (segment[0] === "V") add("l", x, segment[1]);
    else if (segment[0] === "Q") {
      const [, controlX, controlY, endX, endY] = segment;
      const towards = (fromX: number, fromY: number) => [
        (fromX + 2 * controlX) / 3,
        (fromY + 2 * controlY) / 3,
      ];
      add("c", ...towards(x, y), ...towards(endX, endY), endX, endY);
    } else {
      const [command, ...values] = segment;
      add(command === "Z" ? "h" : command.toLowerCase(), ...values);
    }
  });
  return operators.join(" ");
}

export function rectangleOperators({ x, y, width, height }: Point & Size, radius: number): string {
  if (radius === 0) return `${numerals(x, y, width, height)} re`;
  const [across, down, r] = [width - 2 * radius, height - 2 * radius, radius];
  const corner = (right: number, lower: number) => `a${r} ${r} 0 0 1 ${right * r} ${lower * r}`;
  return pathOperators(
    `M${x + r} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`,
  );
}

export function transformOperators(transform = ""): string[] {
  return [...transform.matchAll(/(\w+)\(([^)]*)\)/g)].map(([, name, operands]) => {
    const values = numbersIn(operands);
    const [first, second] = values;
    if (name === "translate") return `1 0 0 1 ${numerals(first, second ?? 0)} cm`;
    if (name === "scale") return `${numerals(first, 0, 0, second ?? first)} 0 0 cm`;
    if (name === "matrix") return `${numerals(...values)} cm`;
    throw new Error(`The transform ${name} cannot be written as PDF.`);
  });
}
