import { parseXml, XmlElement } from "@rgrove/parse-xml";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { range } from "../../engine/arrays.ts";
import { InputError, LimitError } from "../../engine/errors.ts";
import { plainLabel } from "../labels/compose.ts";
import { elementLabel } from "../labels/element-label.ts";
import { anyLatex, anyName } from "../labels/labels.test-support.ts";
import { labelSize } from "../labels/measure.ts";
import { SYMBOL_OF_COMMAND } from "../labels/symbols.ts";
import { textLabel } from "../labels/text-label.ts";
import { userLabel } from "../labels/user-label.ts";
import { chain, cube, PENTAGON } from "../layout/orders.test-support.ts";
import {
  AWKWARD_NAMES,
  awkwardLabel,
  cayleyScene,
  decorated,
  ELEMENTS,
  eggBoxScene,
  figureOf,
  hasseScene,
  LINK,
  namedElements,
  tableScene,
} from "./figures.test-support.ts";
import { FORMATS } from "./formats.ts";
import { paletteFor } from "./palette.ts";
import { Typesetter } from "./typesetter.ts";
import { writeFigure } from "./writers.ts";

const write = (format, scene, options = {}, more = {}) =>
  writeFigure(format, { ...figureOf(scene), ...more }, { monochrome: false, standalone: false, ...options });

const descendants = (node) =>
  node.children
    .filter((child) => child instanceof XmlElement)
    .flatMap((child) => [child, ...descendants(child)]);
const ofClass = (svg, name) =>
  descendants(parseXml(svg)).filter(({ attributes }) => attributes.class === name);
const csvRows = (csv) => Papa.parse(csv, { skipEmptyLines: true }).data;

const pentagon = decorated(hasseScene(PENTAGON, plainLabel));
const cayley = cayleyScene([1, 2, 3], plainLabel);
const awkward = { ...hasseScene(chain(AWKWARD_NAMES.length), awkwardLabel), title: "<&\n\\input{x}" };
const scenes = [
  pentagon,
  cayley,
  awkward,
  eggBoxScene(ELEMENTS, true),
  tableScene(namedElements(["a", "b", "c"])),
];

describe("SVG and TikZ", () => {
  it.each(["svg", "tikz"])("%s carries the link, and has only greys in black and white", async (format) => {
    for (const scene of scenes) {
      const text = await write(format, scene, { monochrome: true });
      expect(text).toContain(format === "svg" ? `<metadata>${LINK}</metadata>` : `% ${LINK}\n`);
      const colours = text.match(/(?<="#|HTML\}\{)[0-9a-f]{6}\b/gi);
      expect(colours.filter((colour) => colour !== colour.slice(0, 2).repeat(3))).toEqual([]);
    }
  });

  it("SVG is well formed, and needs no font and no other file", async () => {
    for (const scene of scenes.filter((other) => other !== awkward)) {
      const elements = descendants(parseXml(await write("svg", scene)));
      const ids = elements.map(({ attributes }) => `#${attributes.id}`);
      expect(elements.filter(({ name }) => /foreignObject|text|style|script|image/.test(name))).toEqual([]);
      expect(ids).toEqual(
        expect.arrayContaining(elements.flatMap(({ attributes }) => attributes["xlink:href"] ?? [])),
      );
    }
  });

  it("SVG has a group for each node, with its name as text", async () => {
    const nodes = ofClass(await write("svg", awkward), "node");
    expect(nodes).toHaveLength(AWKWARD_NAMES.length);
    expect(nodes.slice(0, 8).map(({ children }) => children[0].text)).toEqual(AWKWARD_NAMES.slice(0, 8));
    expect(ofClass(await write("svg", cayley), "edge")).toHaveLength(24);
  });

  it("TikZ has every cover of a large lattice", async () => {
    const scene = hasseScene(cube(9), plainLabel);
    const drawn = [...(await write("tikz", scene)).matchAll(/\(n(\d+)\S*\) -- \(n(\d+)/g)];
    expect(drawn.map(([, from, to]) => `${from - 1} ${to - 1}`).sort()).toEqual(
      scene.edges.map(({ from, to }) => `${from} ${to}`).sort(),
    );
  });

  it("black and white gives each generator its own dashes", () => {
    expect(new Set(range(40).map((colour) => paletteFor(true).dashes(colour).join())).size).toBe(40);
  });

  it("TikZ joins named nodes, and lets no title out of its comment", async () => {
    expect(await write("tikz", pentagon)).toContain("\\draw[cover] (n2) -- (n3);");
    expect((await write("tikz", awkward)).replace(/^%.*/gm, "")).not.toContain("\\input");
  });

  it("TikZ rounds the corners of a low node by half of its height", async () => {
    const scene = hasseScene(chain(2), plainLabel);
    const nodes = scene.nodes.map((node) => ({ ...node, width: 40, height: 24 }));
    expect(await write("tikz", { ...scene, nodes })).toContain(
      "minimum height=15pt, rounded corners=\\figuresize*7.5pt",
    );
  });

  it("refuses a table too large to picture", async () => {
    await expect(write("svg", tableScene(namedElements(range(101).map(String))))).rejects.toThrow(LimitError);
  });
});

describe("typesetting", () => {
  it("takes any name and any LaTeX", () => {
    const typesetter = new Typesetter();
    fc.assert(
      fc.property(fc.oneof(anyName.map(textLabel), anyLatex.map(userLabel)), (label) => {
        expect(
          parseXml(typesetter.place(label, { x: 0, y: 0 }, { anchor: "ink" })).root.attributes.transform,
        ).not.toContain("NaN");
      }),
      { numRuns: 500 },
    );
  });

  it("needs no more width than layout allows for, and has an outline for every symbol", () => {
    const typesetter = new Typesetter();
    const labels = [
      ...[...SYMBOL_OF_COMMAND.keys()].map((command) => userLabel(`a${command} b`)),
      ...ELEMENTS.flatMap((element) => [elementLabel(element, "display"), elementLabel(element, "inline")]),
      ...["Rees congruence", "WWW MMM", "a_1 <b>&"].map(textLabel),
    ];
    for (const label of labels) {
      const markup = typesetter.place(label, { x: 0, y: 0 }, { anchor: "ink" });
      const width = -2 * Number(markup.match(/translate\((\S+)/)[1]);
      expect(markup, label.tex).not.toContain("<text");
      expect(labelSize(label).width, label.tex).toBeGreaterThan(0.97 * width - 2);
      expect(labelSize(label).width, label.tex).toBeLessThan(1.25 * width + 12);
    }
  });
});

describe("JSON", () => {
  it("has the congruences and their covers", async () => {
    const { semigroup, congruences, covers } = JSON.parse(await write("json", pentagon));
    expect(semigroup.size).toBe(6);
    expect(congruences).toMatchObject(pentagon.nodes.map(({ x, y, classCount }) => ({ x, y, classCount })));
    expect(covers).toEqual(PENTAGON.covers);
  });

  it("has a digraph's edges, each with its generator", async () => {
    const { edges, generators } = JSON.parse(await write("json", cayley));
    expect(edges).toHaveLength(24);
    for (const { from, to, generator } of edges) expect(to).toBe(from | Number(generators[generator]));
  });

  it("keeps every name, and says that it cannot hold a table", async () => {
    expect(JSON.parse(await write("json", awkward)).congruences.map(({ label }) => label)).toEqual(
      AWKWARD_NAMES,
    );
    expect(FORMATS.json.isForGraphsOnly).toBe(true);
    await expect(write("json", scenes[4])).rejects.toThrow(InputError);
  });
});

describe("CSV", () => {
  it("has a row for each class of each congruence", async () => {
    const congruences = [
      { name: "Δ", generatingPairs: [], classes: [["a,b"], ['"x\\']] },
      { name: "∇", generatingPairs: [["a,b", '"x\\']], classes: [["a,b", '"x\\']] },
    ];
    expect(csvRows(await write("csv", hasseScene(chain(2), plainLabel), {}, { congruences }))).toEqual([
      ["congruence", "class", "size", "element 1", "element 2"],
      ["Δ", "1", "1", "a,b"],
      ["Δ", "2", "1", '"x\\'],
      ["∇", "1", "2", "a,b", '"x\\'],
    ]);
  });

  it("writes a table as a table, and an egg-box an element to a row", async () => {
    const elements = namedElements(["e", "a"]);
    expect(csvRows(await write("csv", tableScene(elements)))).toEqual([
      ["", "e", "a"],
      ["e", "e", "a"],
      ["a", "a", "e"],
    ]);
    expect(csvRows(await write("csv", eggBoxScene(elements, false))).at(-1)).toEqual([
      "a",
      "2",
      "1",
      "2",
      "no",
      "2",
    ]);
  });

  it("has no cell that could run as a formula", async () => {
    const names = [...AWKWARD_NAMES, "=1\n2", "\t=1", "-1"];
    const congruences = AWKWARD_NAMES.map((name) => ({ name, generatingPairs: [], classes: [names] }));
    for (const scene of [
      awkward,
      tableScene(namedElements(names)),
      eggBoxScene(namedElements(names), false),
    ]) {
      const cells = csvRows(await write("csv", scene, {}, { congruences })).flat();
      expect(cells).toContain("'=c%");
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    }
  });
});
