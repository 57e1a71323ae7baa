import { range } from "../arrays.ts";
import { permutation } from "../elements/transformation.ts";
import { enumerateValues } from "../semigroups/enumerate.ts";
import { fromProduct, namedByList } from "../semigroups/from-product.ts";
import type { Recipe } from "../semigroups/recipe.ts";
import { namedByWords, type Semigroup } from "../semigroups/semigroup.ts";
import { binomial, sumTo } from "./counting.ts";
import { type Family, parameter } from "./family.ts";
import { cycle } from "./groups.ts";

/** a, b, c, …, or x1, x2, … where the alphabet is too short. */
export function alphabet(count: number): string[] {
  return range(count).map((k) => (count <= 26 ? String.fromCharCode(97 + k) : `x${k + 1}`));
}

/** As in GAP: the diagonal, then the rest of the first row or column. */
function rectangularBand(rows: number, columns: number): Semigroup {
  const { graphs, values } = enumerateValues(
    range(Math.max(rows, columns)).map((k) => (k < rows ? k : 0) * columns + (k < columns ? k : 0)),
    (x, y) => x - (x % columns) + (y % columns),
    Number,
  );
  const names = values.map((x) => `(${Math.floor(x / columns) + 1},${(x % columns) + 1})`);
  return namedByList(names, graphs.product, [...graphs.generators]);
}

function monogenic(index: number, period: number): Semigroup {
  const reduced = (power: number) => (power < index ? power : index + ((power - index) % period));
  return namedByWords(
    fromProduct(index + period - 1, (x, y) => reduced(x + y + 2) - 1, [0]),
    ["a"],
  );
}

/**
 * Green and Rees: a word of the free band is fixed by its longest prefix that misses a letter, that letter,
 * and the same from the right.
 */
function bandKey(word: string): string {
  const content = [...new Set(word)];
  if (content.length < 2) return content.join();
  const lastToAppear = content[content.length - 1];
  const firstToVanish = Math.min(...content.map((letter) => word.lastIndexOf(letter)));
  const before = bandKey(word.slice(0, word.indexOf(lastToAppear)));
  return before + lastToAppear + word[firstToVanish] + bandKey(word.slice(firstToVanish + 1));
}

function freeBandSize(rank: number): bigint {
  const withContent = (k: number): bigint => (k === 0 ? 1n : (BigInt(k) * withContent(k - 1)) ** 2n);
  return sumTo(rank, (k) => binomial(rank, k) * withContent(k)) - 1n;
}

function brandt(order: number, n: number): Recipe {
  const matrix = range(n).map((row) => range(n).map((column) => (row === column ? permutation([]) : null)));
  return { kind: "rees", zero: true, group: [permutation(cycle(order))], matrix };
}

export const ABSTRACT_FAMILIES: readonly Family[] = [
  {
    name: "LeftZeroSemigroup",
    title: "Left zero semigroup",
    symbol: "L_{#1}",
    parameters: [parameter("size", 4)],
    size: BigInt,
    member: (n) => namedByList(alphabet(n), (x) => x, range(n)),
  },
  {
    name: "RightZeroSemigroup",
    title: "Right zero semigroup",
    symbol: "R_{#1}",
    parameters: [parameter("size", 3)],
    size: BigInt,
    member: (n) => namedByList(alphabet(n), (_, y) => y, range(n)),
  },
  {
    name: "ZeroSemigroup",
    title: "Zero semigroup",
    symbol: "Z_{#1}",
    parameters: [parameter("size", 3)],
    size: BigInt,
    member: (n) => namedByList([...alphabet(n - 1), "0"], () => n - 1, range(Math.max(1, n - 1))),
  },
  {
    name: "RectangularBand",
    title: "Rectangular band",
    symbol: "L_{#1}\\times R_{#2}",
    parameters: [parameter("rows", 2), parameter("columns", 3)],
    size: (rows, columns) => BigInt(rows * columns),
    member: rectangularBand,
  },
  {
    name: "MonogenicSemigroup",
    title: "Monogenic semigroup",
    symbol: "M(#1,#2)",
    parameters: [parameter("index", 3, 1, 100_000), parameter("period", 4, 1, 100_000)],
    size: (index, period) => BigInt(index + period - 1),
    member: monogenic,
  },
  {
    name: "BrandtSemigroup",
    title: "Brandt semigroup over a cyclic group",
    symbol: "B(C_{#1},#2)",
    parameters: [parameter("group order", 2), parameter("dimension", 2)],
    size: (order, n) => BigInt(order * n * n + 1),
    scriptedBy: "recipe",
    member: brandt,
  },
  {
    name: "FreeSemilattice",
    title: "Free semilattice",
    symbol: "\\mathrm{FSL}_{#1}",
    parameters: [parameter("rank", 3)],
    size: (rank) => 2n ** BigInt(rank) - 1n,
    member(rank) {
      const subsets = enumerateValues(
        range(rank).map((k) => 1 << k),
        (x, y) => x | y,
        Number,
      );
      return namedByWords(subsets.graphs, alphabet(rank));
    },
  },
  {
    name: "FreeBand",
    title: "Free band",
    symbol: "\\mathrm{FB}_{#1}",
    parameters: [parameter("rank", 2, 1, 8)],
    size: freeBandSize,
    member: (rank) =>
      namedByWords(enumerateValues(alphabet(rank), (x, y) => x + y, bandKey).graphs, alphabet(rank)),
  },
];
