import fc from "fast-check";
import { expect, test } from "vitest";
import { writeJson } from "../../diagram/export/json.ts";
import { plainText } from "../../diagram/sentence.ts";
import { newWork } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import { canonical, semigroupsUpTo, sides, slowCongruences } from "../../engine/oracle.test-support.ts";
import { directProduct } from "../../engine/semigroups/constructions.ts";
import { factorsOfCongruence } from "../../engine/structure/products.ts";
import { openScript } from "../../gap/open-script.ts";
import { definitionOf } from "../../notation/recipes.ts";
import { diagramOf } from "../diagram/diagram.ts";
import { congruenceData, figureOf } from "../diagram/figure.ts";
import { sceneOf } from "../diagram/scene.ts";
import { family } from "../works.test-support.ts";

const product = (...factors) => ({ kind: "product", factors });
const algebra = (name, ...parameters) => ({ ...family(name, ...parameters), kind: "algebra family" });
const T2 = family("FullTransformationMonoid", 2);

function dataOf(fields) {
  const work = newWork(fields);
  const scene = sceneOf(diagramOf(work), [], { selected: [], lit: [] });
  return JSON.parse(writeJson(scene, figureOf(work, scene, "", congruenceData(work, scene)))).congruences;
}

const productsOf = (fields) => dataOf(fields).flatMap(({ product }) => product ?? []);

test("a congruence has factors just when it is the product of two congruences, and they are those two", () => {
  fc.assert(
    fc.property(semigroupsUpTo(3), semigroupsUpTo(2), sides, (first, second, side) => {
      const whole = directProduct([first, second]);
      const products = new Map();
      for (const alpha of slowCongruences(first, side)) {
        for (const beta of slowCongruences(second, side)) {
          const labels = alpha.flatMap((a) => beta.map((b) => a * second.size + b));
          products.set(String(canonical(labels)), [alpha, beta]);
        }
      }
      for (const lookup of slowCongruences(whole, side)) {
        const partition = { lookup: Int32Array.from(lookup), classCount: new Set(lookup).size };
        expect(factorsOfCongruence([first, second], partition)?.map((factor) => [...factor.lookup])).toEqual(
          products.get(String(lookup)),
        );
      }
    }),
    { numRuns: 30 },
  );
});

test("T₂ × T₂ from a script has 16 products among 75, and the other 59 are marked as skew", () => {
  const script = "T := FullTransformationMonoid(2);; S := DirectProduct(T, T);";
  const definition = definitionOf(openScript(script).recipe);
  const names = ["Δ", "R₁", "R_{S₂}", "∇"];
  const data = dataOf({ definition });
  expect(data.flatMap(({ product }) => product ?? []).sort()).toEqual(
    names.flatMap((alpha) => names.map((beta) => `${alpha} × ${beta}`)).sort(),
  );
  expect(data.flatMap(({ marks }) => marks)).toEqual([]);
  const { nodes } = diagramOf(newWork({ definition }));
  expect(nodes).toHaveLength(75);
  for (const [node, { marks, label, explanation }] of nodes.entries()) {
    const { product } = data[node];
    expect(marks).toEqual(product ? [] : ["skew"]);
    expect(plainText(explanation ?? []).includes("skew")).toBe(product === null);
    if (product && node > 0 && node < 74) expect(label.text).toBe(product);
  }
});

test.each([
  [product(algebra("Pentagon"), algebra("Chain", 2)), "two-sided", 10, "∇ × Δ"],
  [product(algebra("IntegersModulo", 4), algebra("IntegersModulo", 6)), "two-sided", 12, "(2) × (3)"],
  [product(family("SymmetricGroup", 3), family("CyclicGroup", 2)), "two-sided", 6, "A₃ × ∇"],
  [product(family("SymmetricGroup", 3), family("CyclicGroup", 2)), "right", 12, "Δ × ∇"],
  [product(...range(3).map(() => family("CyclicGroup", 2))), "two-sided", 8, "Δ × ∇ × Δ"],
  [
    product(product(family("CyclicGroup", 2), family("CyclicGroup", 3)), family("CyclicGroup", 5)),
    "two-sided",
    8,
    "(Δ × ∇) × Δ",
  ],
])("each product has a name of its own (%#)", (definition, side, count, sample) => {
  const names = productsOf({ definition, side });
  expect([names.length, new Set(names).size]).toEqual([count, count]);
  expect(names).toContain(sample);
});

test("outside a direct product nothing is a product and nothing is skew", () => {
  expect(dataOf({ definition: T2, marks: ["skew"] }).map(({ product, marks }) => [product, marks])).toEqual(
    range(4).map(() => [null, []]),
  );
});

test("data keeps the numbered J-classes in a structural name, where the node has a rank and a twist", () => {
  const data = dataOf({ definition: family("TwistedPartitionMonoid", 2, 1), labels: "structure" });
  expect(data.find(({ label }) => label === "R_{(0,1)}").structure).toBe("R_{J₂}");
});
