import { boxDimensions, captionLines } from "../outline-grid.ts";
import type { OutlinedBox, OutlineScene } from "../scene.ts";
import { plainText } from "../sentence.ts";
import { escaped } from "./xml.ts";

function tableOf(box: OutlinedBox): string {
  const { caption, groups } = box;
  const cell = (isGroup: boolean) => `<td width="14" height="14"${isGroup ? ' bgcolor="gray"' : ""}></td>`;
  const words = captionLines(caption, boxDimensions(box)).map((line) => escaped(plainText(line)));
  const rows = [
    `<td colspan="${groups[0].length}" border="0">${words.join("<br/>")}</td>`,
    ...groups.map((row) => row.map(cell).join("")),
  ];
  return `<table border="0" cellborder="1" cellspacing="0">${rows.map((row) => `<tr>${row}</tr>`).join("")}</table>`;
}

/** An egg-box for Graphviz: a table for each J-class, with the groups grey. */
export function writeOutlineDot({ boxes, covers }: OutlineScene): string {
  return [
    'graph "Egg-box diagram" {',
    "  graph [rankdir=BT];",
    '  node [shape=plaintext, fontname="Times-Roman"];',
    ...boxes.map((box, index) => `  n${index + 1} [label=<${tableOf(box)}>];`),
    ...covers.map(([lower, upper]) => `  n${lower + 1} -- n${upper + 1};`),
    "}\n",
  ].join("\n");
}
