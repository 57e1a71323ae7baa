// Rings and lattices that have names. The order of their elements is part of the document format.

import { positionsIn, range } from "../arrays.ts";
import { InputError } from "../errors.ts";
import { checkParameters, type Family, parameter } from "../families/family.ts";
import type { Pair } from "../semigroups/semigroup.ts";
import { argumentsAt, checkTableSize, type Tables, tabulated } from "./algebra.ts";
import { latticeOfPoset, type NamedPoset } from "./poset.ts";

export interface AlgebraFamily extends Pick<Family, "name" | "title" | "symbol" | "parameters"> {
  member(...parameters: number[]): Tables;
}

type Rule = (x: number, y: number) => number;

function ring(names: readonly string[], plus: Rule, times: Rule): Tables {
  const table = (sign: string, rule: Rule) => tabulated(sign, 2, names.length, (at) => rule(at[0], at[1]));
  return { names, operations: [table("+", plus), table("·", times)] };
}

function matrixRing(modulus: number): Tables {
  const entries = range(modulus ** 4).map((index) => argumentsAt(modulus, 4, index));
  const indexOf = (...values: number[]) => values.reduce((index, x) => index * modulus + (x % modulus), 0);
  return ring(
    entries.map(([a, b, c, d]) => `[${a} ${b}; ${c} ${d}]`),
    (x, y) => indexOf(...entries[x].map((entry, k) => entry + entries[y][k])),
    (x, y) => {
      const [[a, b, c, d], [e, f, g, h]] = [entries[x], entries[y]];
      return indexOf(a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h);
    },
  );
}

/** `above` gives the names of elements above an item, among which are its upper covers. */
function poset<Item>(
  items: readonly Item[],
  name: (item: Item) => string,
  above: (item: Item) => Item[],
): NamedPoset {
  checkTableSize(items.length, [2, 2]);
  const names = items.map(name);
  const positions = positionsIn(names);
  const relations = items.flatMap((item, x) =>
    above(item).map((upper): Pair => [x, positions.get(name(upper)) ?? x]),
  );
  return { names, relations };
}

const lattice = <Item>(...given: Parameters<typeof poset<Item>>) => latticeOfPoset(poset(...given));

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

function subsets(points: number): Tables {
  const lacks = (set: number) => range(points).filter((point) => !(set & (1 << point)));
  return lattice(
    range(2 ** points),
    (set) => LETTERS.filter((_, point) => set & (1 << point)).join("") || "∅",
    (set) => lacks(set).map((point) => set | (1 << point)),
  );
}

function diamond(count: number): Tables {
  const atoms = range(count).map((k) => (count <= LETTERS.length ? LETTERS[k] : `a${k + 1}`));
  return lattice(["0", ...atoms, "1"], String, (x) => (x === "0" ? atoms : x === "1" ? [] : ["1"]));
}

function divisors(number: number): Tables {
  const all: number[] = [];
  for (let d = 1; d <= number; d++) if (number % d === 0) all.push(d);
  return lattice(all, String, (d) => all.filter((multiple) => multiple > d && multiple % d === 0));
}

/** A partition is its blocks, each a string of digits. Finer partitions come first. */
export function partitions(points: number): NamedPoset {
  let all: string[][] = [[]];
  for (let point = 1; point <= points; point++) {
    all = all.flatMap((blocks) => [
      ...blocks.map((block, k) => blocks.with(k, block + point)),
      [...blocks, String(point)],
    ]);
  }
  const merged = (blocks: string[], first: number, second: number) =>
    blocks.with(first, [...blocks[first], ...blocks[second]].sort().join("")).toSpliced(second, 1);
  return poset(
    all.sort((first, second) => second.length - first.length),
    (blocks) => blocks.join("|"),
    (blocks) => blocks.flatMap((_, second) => range(second).map((first) => merged(blocks, first, second))),
  );
}

const PENTAGON: Readonly<Record<string, string[]>> = { 0: ["a", "b"], a: ["c"], b: ["1"], c: ["1"], 1: [] };

export const ALGEBRA_FAMILIES_BY_TOPIC: Readonly<Record<string, readonly AlgebraFamily[]>> = {
  Rings: [
    {
      name: "IntegersModulo",
      title: "Ring of integers modulo n",
      symbol: "\\mathbb{Z}_{#1}",
      parameters: [parameter("modulus", 12)],
      member: (n) =>
        ring(
          range(n).map(String),
          (x, y) => (x + y) % n,
          (x, y) => (x * y) % n,
        ),
    },
    {
      name: "MatrixRing",
      title: "Ring of 2 × 2 matrices modulo n",
      symbol: "M_2(\\mathbb{Z}_{#1})",
      parameters: [parameter("modulus", 2, 1, 5)],
      member: matrixRing,
    },
  ],
  Lattices: [
    {
      name: "Chain",
      title: "Chain",
      symbol: "\\mathbf{#1}",
      parameters: [parameter("size", 4)],
      member: (n) => lattice(range(n), String, (x) => (x + 1 < n ? [x + 1] : [])),
    },
    {
      name: "BooleanLattice",
      title: "Boolean lattice",
      symbol: "\\mathbf{2}^{#1}",
      parameters: [parameter("number of atoms", 3, 0, 10)],
      member: subsets,
    },
    {
      name: "Diamond",
      title: "Diamond Mₙ",
      symbol: "M_{#1}",
      parameters: [parameter("number of atoms", 3)],
      member: diamond,
    },
    {
      name: "Pentagon",
      title: "Pentagon N₅",
      symbol: "N_5",
      parameters: [],
      member: () => lattice([..."0abc1"], String, (x) => PENTAGON[x]),
    },
    {
      name: "DivisorLattice",
      title: "Lattice of divisors",
      symbol: "D_{#1}",
      parameters: [parameter("number", 12, 1, 1_000_000)],
      member: divisors,
    },
    {
      name: "PartitionLattice",
      title: "Lattice of partitions",
      symbol: "\\Pi_{#1}",
      parameters: [parameter("number of points", 4, 1, 7)],
      member: (points) => latticeOfPoset(partitions(points)),
    },
  ],
};

export const ALGEBRA_FAMILIES: readonly AlgebraFamily[] = Object.values(ALGEBRA_FAMILIES_BY_TOPIC).flat();

export function algebraFamilyNamed(name: string): AlgebraFamily {
  const family = ALGEBRA_FAMILIES.find((candidate) => candidate.name === name);
  if (family) return family;
  throw new InputError(`There is no family of algebras called ${JSON.stringify(name.slice(0, 60))}.`);
}

export function familyMember(name: string, values: readonly number[]): Tables {
  const family = algebraFamilyNamed(name);
  checkParameters(family, values);
  return family.member(...values);
}
