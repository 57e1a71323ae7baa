import { firstRepeat, range } from "../../engine/arrays.ts";
import { blocksFault, numberedBlocks } from "../../engine/congruences/blocks.ts";
import { bipartition, signedPoints } from "../../engine/elements/bipartition.ts";
import type { ConcreteElement } from "../../engine/elements/element.ts";
import { booleanMatrix, matrixOf } from "../../engine/elements/matrix.ts";
import { partialPermutation } from "../../engine/elements/partial-permutation.ts";
import { permutation, transformation } from "../../engine/elements/transformation.ts";
import { InputError } from "../../engine/errors.ts";
import { asConcrete, asDegree, ConcreteValue, checkDegree } from "../values/concrete.ts";
import { gapDegree } from "../values/concrete-text.ts";
import { FieldElement, FieldValue, powersOfZ } from "../values/field.ts";
import { asList, eachEntry, fromOne, isList, listOf, mapped } from "../values/lists.ts";
import { asIndex, asInteger } from "../values/numbers.ts";
import { arithmetic } from "../values/operators.ts";
import { matrixOver, squareOf, squareRows } from "../values/square-matrix.ts";
import { asCallback, FAIL, FunctionValue, mismatch, type Value } from "../values/value.ts";
import { define, type Topic } from "./define.ts";
import { sandwichMatrixOf } from "./rees-matrix.ts";

function pointsOf(list: Value, least = 1): number[] {
  checkDegree(asList(list).length);
  return eachEntry(list, "Entry", (entry) => asDegree(entry, least) - 1);
}

function checkDistinct(points: readonly number[]): void {
  const repeated = firstRepeat(points.filter((point) => point >= 0));
  if (repeated !== undefined) throw new InputError(`The point ${repeated + 1} occurs twice.`);
}

/** The images of a map that sends `sources` to `targets`, and any other point to `otherwise` of it. */
function imagesOf(sources: Value, targets: Value, otherwise: (point: number) => number): number[] {
  const [from, to] = [pointsOf(sources), pointsOf(targets)];
  if (from.length !== to.length)
    throw new InputError(
      `Expected two lists of the same length, found ${from.length} and ${to.length} entries.`,
    );
  checkDistinct(from);
  const images = range(Math.max(-1, ...from, ...to) + 1).map(otherwise);
  for (const [k, point] of from.entries()) images[point] = to[k];
  return images;
}

function readTransformation([first, second]: Value[]): ConcreteElement {
  const targets = second instanceof FunctionValue ? mapped(first, asCallback(second)) : second;
  if (targets !== undefined) return transformation(imagesOf(first, targets, (point) => point));
  const { length } = asList(first);
  checkDegree(length);
  if (listOf(first).length < length)
    throw new InputError("Expected an image for each point, found a hole in the list.");
  return transformation(eachEntry(first, "Entry", (entry) => asIndex(entry, length)));
}

function readPartialPermutation([first, second]: Value[]): ConcreteElement {
  const images = second === undefined ? pointsOf(first, 0) : imagesOf(first, second, () => -1);
  checkDistinct(images);
  return partialPermutation(images);
}

function readBipartition(blocks: Value): ConcreteElement {
  const points = eachEntry(blocks, "Block", (block) =>
    listOf(asList(block)).map((point) => asInteger(point)),
  );
  const degree = points.flat().reduce((most, point) => Math.max(most, Math.abs(point)), 0);
  checkDegree(degree);
  const all = signedPoints(degree);
  const fault = blocksFault(all, points, (point) => `the point ${point}`);
  if (fault) throw new InputError(fault);
  const blockOf = numberedBlocks(points);
  return bipartition(all.map((point) => blockOf.get(point) ?? 0));
}

/** Rows of 0s and 1s or of booleans; failing that, the columns in which each row has a 1. */
function readBooleanMatrix(value: Value): ConcreteElement {
  const rows = squareRows(value);
  const isEntry = (entry: Value) => entry === 0 || typeof entry === "boolean";
  if (
    rows.flat().some(isEntry) ||
    rows.every((row) => row.length === rows.length && row.every((entry) => entry === 1))
  ) {
    return booleanMatrix(
      squareOf(rows, (entry) => (typeof entry === "boolean" ? Number(entry) : asInteger(entry, 0, 1))),
    );
  }
  const ones = eachEntry(rows, "Row", (row) => listOf(row).map((column) => asIndex(column, rows.length)));
  return booleanMatrix(matrixOf(rows.length, (row, column) => Number(ones[row].includes(column))));
}

function readMatrix([over, rows]: Value[]): ConcreteElement {
  if (over instanceof FieldValue) return matrixOver(over.prime, rows);
  return over instanceof FunctionValue && over.name === "IsBooleanMat"
    ? readBooleanMatrix(rows)
    : mismatch("GF(p) or IsBooleanMat", over);
}

const asMap = (value: Value) => asConcrete(value, "permutation", "transformation", "partial permutation");

/** The images of the points up to `degree`, where -1 is none. */
export function imagesUpTo(value: Value, degree?: Value): number[] {
  const element = asMap(value);
  const isPartial = element.kind === "partial permutation";
  const own = Math.max(gapDegree(element), ...(isPartial ? element.images.map((image) => image + 1) : []));
  return range(degree === undefined ? own : asDegree(degree, 0)).map(
    (point) => element.images[point] ?? (isPartial ? -1 : point),
  );
}

function withinDegree(images: number[]): number[] {
  if (images.some((image) => image >= images.length))
    throw new InputError(`The map sends one of the points from 1 to ${images.length} outside that range.`);
  return images;
}

export function bipartitionOfMap(images: readonly number[]): ConcreteElement {
  return bipartition([
    ...images.map((image, point) => (image < 0 ? -1 - point : image)),
    ...range(images.length),
  ]);
}

const making = (signature: string, help: string, make: (operands: Value[]) => ConcreteElement) =>
  define(signature, help, (operands) => new ConcreteValue(make(operands)));

export const ELEMENTS: Topic = {
  title: "Making elements",
  functions: [
    making(
      "Transformation(images[, targets])",
      "The map that sends 1, 2, … to these images. Given two lists, it sends each point of the first to the matching point of the second.",
      readTransformation,
    ),
    define(
      "RandomTransformation(n)",
      "A random transformation of 1, …, n.",
      ([n], { random }) =>
        new ConcreteValue(transformation(range(asDegree(n)).map(() => random(asDegree(n))))),
    ),
    making(
      "ConstantTransformation(n, point)",
      "The map that sends each of 1, …, n to the same point.",
      ([n, point]) => transformation(range(asDegree(n)).fill(asIndex(point, asDegree(n)))),
    ),
    making(
      "PartialPerm(images[, targets])",
      "The partial permutation that sends 1, 2, … to these images, where 0 means undefined. Given two lists, it sends each point of the first to the matching point of the second.",
      readPartialPermutation,
    ),
    making("EmptyPartialPerm()", "The partial permutation that is defined nowhere.", () =>
      partialPermutation([]),
    ),
    define("PermList(images)", "The permutation with these images of 1, 2, …, or fail.", ([list]) => {
      const images = pointsOf(list);
      return new Set(images.filter((image) => image < images.length)).size === images.length
        ? new ConcreteValue(permutation(images))
        : FAIL;
    }),
    making("Bipartition(blocks)", "The bipartition with these blocks of the points ±1, …, ±n.", ([blocks]) =>
      readBipartition(blocks),
    ),
    making("IdentityBipartition(n)", "The identity of degree n.", ([n]) =>
      bipartitionOfMap(range(asDegree(n))),
    ),
    making(
      "BooleanMat(rows)",
      "The Boolean matrix with these rows. A row lists 0s and 1s, or true and false, or the numbers of the columns that contain a 1.",
      ([rows]) => readBooleanMatrix(rows),
    ),
    define(
      "Matrix(over[, rows])",
      "The square matrix with these rows, where over is GF(p) or IsBooleanMat. Matrix(S) gives the sandwich matrix of a Rees matrix semigroup.",
      ([over, rows]) =>
        rows === undefined ? sandwichMatrixOf(over) : new ConcreteValue(readMatrix([over, rows])),
    ),
    define(["GF(p)", "GaloisField"], "The field of prime order p.", ([p]) => new FieldValue(asInteger(p))),
    define(
      "Z(p)",
      "The least primitive root, as an element of GF(p).",
      ([p]) => new FieldElement(asInteger(p), powersOfZ(asInteger(p))[1] ?? 1),
    ),
    making(
      "AsTransformation(x[, n])",
      "A map as a transformation. Points where the map is undefined are sent to one extra point.",
      ([x, n]) => {
        const images = withinDegree(
          imagesUpTo(x, asMap(x).kind === "partial permutation" && n !== undefined ? asDegree(n) - 1 : n),
        );
        return transformation([...images.map((image) => (image < 0 ? images.length : image)), images.length]);
      },
    ),
    making(
      "AsPartialPerm(x[, n])",
      "The permutation x as a partial permutation of 1, …, n. You may give a list of points in place of n.",
      ([x, n]) =>
        readPartialPermutation(
          isList(n) ? [n, mapped(n, (point) => arithmetic("^", point, x))] : [fromOne(imagesUpTo(x, n))],
        ),
    ),
    making("AsBipartition(x[, n])", "A map as a bipartition of degree n.", ([x, n]) =>
      bipartitionOfMap(withinDegree(imagesUpTo(x, n))),
    ),
    making("AsBooleanMat(x[, n])", "A map as a Boolean matrix with n rows.", ([x, n]) =>
      readBooleanMatrix(
        withinDegree(imagesUpTo(x, n)).map((image, _, { length }) =>
          range(length).map((column) => column === image),
        ),
      ),
    ),
    define(
      "AsPermutation(x)",
      "The map x as a permutation, or fail if x does not permute its domain.",
      ([x]) => {
        const images = imagesUpTo(x).map((image, point) => (image < 0 ? point : image));
        return new Set(images).size === images.length ? new ConcreteValue(permutation(images)) : FAIL;
      },
    ),
  ],
};
