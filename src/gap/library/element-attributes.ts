import { range } from "../../engine/arrays.ts";
import { canonicalPartition, classesOf } from "../../engine/congruences/partition.ts";
import { isBlockBijection, signedBlocks, star } from "../../engine/elements/bipartition.ts";
import { degreeOf, rankOf } from "../../engine/elements/concrete.ts";
import { cellsOf, spend } from "../budget.ts";
import { equal, setOf } from "../values/compare.ts";
import { asConcrete, ConcreteValue } from "../values/concrete.ts";
import { domainOf, GAP_KINDS, gapDegree } from "../values/concrete-text.ts";
import { asElement, type ElementValue } from "../values/element.ts";
import { FieldElement, FieldValue } from "../values/field.ts";
import { monoidIdentity } from "../values/generators.ts";
import { fromOne, mapped } from "../values/lists.ts";
import { isNumber } from "../values/numbers.ts";
import { arithmetic } from "../values/operators.ts";
import { SemigroupValue } from "../values/semigroup.ts";
import { withFieldMatrix } from "../values/square-matrix.ts";
import { expecting, FAIL, type Value } from "../values/value.ts";
import { define, type Topic } from "./define.ts";
import { imagesUpTo } from "./elements.ts";

const asPartial = (value: Value) => asConcrete(value, "partial permutation");
const asBipartition = (value: Value) => asConcrete(value, "bipartition");
const imageList = (value: Value, degree?: Value) =>
  fromOne(imagesUpTo(value, degree).filter((image) => image >= 0));
const movedPoints = (value: Value) =>
  fromOne(imagesUpTo(value).flatMap((image, point) => (image >= 0 && image !== point ? [point] : [])));

function kernelOf(value: Value, degree?: Value) {
  const images = imagesUpTo(value, degree);
  return canonicalPartition(images.map((image) => images.indexOf(image)));
}

/** Brent's search for the cycle of the powers, which holds only two of them at a time. */
function indexAndPeriod(x: ElementValue): [number, number] {
  let [slow, fast, period] = [x, x.product(x), 1];
  for (let stride = 1; !equal(slow, fast); period++) {
    // Words and paths grow with each power, and may never repeat.
    spend(16 + (fast.home() ? cellsOf(fast) : 0));
    if (period === stride) [slow, stride, period] = [fast, 2 * stride, 0];
    fast = fast.product(x);
  }
  let index = 1;
  for ([slow, fast] = [x, x.power(BigInt(period + 1))]; !equal(slow, fast); index++)
    [slow, fast] = [slow.product(x), fast.product(x)];
  return [index, period];
}

function oneOf(value: Value): Value {
  if (isNumber(value)) return 1;
  if (value instanceof FieldValue || value instanceof FieldElement) return new FieldElement(value.prime, 1);
  return (
    (value instanceof SemigroupValue ? monoidIdentity(value) : asElement(withFieldMatrix(value)).one()) ??
    FAIL
  );
}

function inverseOf(value: Value): Value {
  if (isNumber(value) || value instanceof FieldElement) return arithmetic("^", value, -1);
  return asElement(withFieldMatrix(value)).inverse() ?? FAIL;
}

const KIND_FILTERS = Object.entries(GAP_KINDS).flatMap(([kind, { filter }]) => {
  if (!filter) return [];
  const help = `Whether x is a ${kind.replace("boolean", "Boolean")}.`;
  return define(`Is${filter}(x)`, help, ([x]) => x instanceof ConcreteValue && x.element.kind === kind);
});

export const ELEMENT_ATTRIBUTES: Topic = {
  title: "Attributes of elements",
  onlyComputes: true,
  functions: [
    ...KIND_FILTERS,
    define(
      ["One(x)", "Identity"],
      "The identity of x, if x is a monoid or a field. For an element, it is the identity of the monoid or field that contains x. It is fail if there is none.",
      ([x]) => oneOf(x),
    ),
    define("Zero(x)", "The zero of the field x, or of the field that contains x.", ([x]) =>
      arithmetic("*", 0, oneOf(x)),
    ),
    define("IsOne(x)", "Whether x is the identity.", ([x]) => equal(x, oneOf(x))),
    define("Inverse(x)", "The inverse, or fail.", ([x]) => inverseOf(x)),
    define("IsIdempotent(x)", "Whether x * x = x.", ([x]) => equal(arithmetic("*", x, x), x)),
    define("Order(x)", "The number of distinct powers of an element, or the size of a group.", ([x]) => {
      if (x instanceof SemigroupValue) return x.size();
      const [index, period] = indexAndPeriod(asElement(withFieldMatrix(x)));
      return index + period - 1;
    }),
    define(
      ["IndexPeriodOfSemigroupElement(x)", "IndexPeriodOfTransformation", "IndexPeriodOfPartialPerm"],
      "The least m and r with x ^ (m + r) = x ^ m.",
      ([x]) => indexAndPeriod(asElement(x)),
    ),
    define("SmallestIdempotentPower(x)", "The least n for which x ^ n is an idempotent.", ([x]) => {
      const [index, period] = indexAndPeriod(asElement(x));
      return Math.ceil(index / period) * period;
    }),
    define(
      "DegreeOfTransformation(x)",
      "The greatest point that is moved or is the image of a moved point.",
      ([x]) => gapDegree(asConcrete(x, "transformation")),
    ),
    define(
      "RankOfTransformation(x[, n])",
      "The number of different images of 1, …, n. By default n is the degree of x.",
      ([x, n]) => new Set(imageList(x, n)).size,
    ),
    define(
      ["ImageListOfTransformation(x[, n])", "ListTransformation", "ListPerm", "ImageListOfPartialPerm"],
      "The list of the images of 1, …, n. By default n is the degree of x.",
      ([x, n]) => imageList(x, n),
    ),
    define(
      ["ImageSetOfTransformation(x[, n])", "ImageSetOfPartialPerm"],
      "The set of the images of 1, …, n. By default n is the degree of x.",
      ([x, n]) => setOf(imageList(x, n)),
    ),
    define("KernelOfTransformation(x[, n])", "The classes of points that have the same image.", ([x, n]) =>
      classesOf(kernelOf(x, n)).map(fromOne),
    ),
    define(
      "FlatKernelOfTransformation(x[, n])",
      "For each point, the number of its class in the kernel.",
      ([x, n]) => fromOne(kernelOf(x, n).lookup),
    ),
    define("MovedPoints(x)", "The points that a map sends to other points.", ([x]) => movedPoints(x)),
    define("NrMovedPoints(x)", "How many points a map moves.", ([x]) => movedPoints(x).length),
    define(
      "LargestMovedPoint(x)",
      "The greatest point that a map moves, or 0.",
      ([x]) => movedPoints(x).at(-1) ?? 0,
    ),
    define("SignPerm(x)", "1 for an even permutation and -1 for an odd one.", ([x]) =>
      asConcrete(x, "permutation").images.reduce(
        (sign, image, point, images) => sign * (-1) ** range(point).filter((k) => images[k] > image).length,
        1,
      ),
    ),
    define("DomainOfPartialPerm(x)", "The points on which x is defined.", ([x]) =>
      fromOne(domainOf(asPartial(x))),
    ),
    define("RankOfPartialPerm(x)", "The size of the domain.", ([x]) => rankOf(asPartial(x)) ?? FAIL),
    define("DegreeOfPartialPerm(x)", "The greatest point of the domain, or 0.", ([x]) =>
      gapDegree(asPartial(x)),
    ),
    define("CodegreeOfPartialPerm(x)", "The greatest point of the image, or 0.", ([x]) =>
      Math.max(0, ...fromOne(asPartial(x).images)),
    ),
    define("LeftOne(x)", "x times its inverse.", ([x]) => asElement(x).product(asElement(x).inverted())),
    define("RightOne(x)", "The inverse of x, times x.", ([x]) =>
      asElement(x).inverted().product(asElement(x)),
    ),
    define(
      ["NaturalLeqPartialPerm(x, y)", "NaturalLeqBlockBijection"],
      "Whether x is a restriction of y.",
      ([x, y]) => equal(x, asElement(x).product(asElement(x).inverted()).product(asElement(y))),
    ),
    define("DegreeOfBipartition(x)", "The n for which x is a partition of the points ±1, …, ±n.", ([x]) =>
      degreeOf(asBipartition(x)),
    ),
    define(
      ["RankOfBipartition(x)", "NrTransverseBlocks"],
      "The number of blocks that have both positive and negative points.",
      ([x]) => rankOf(asBipartition(x)) ?? FAIL,
    ),
    define(
      "NrBlocks(x)",
      "The number of blocks of a bipartition.",
      ([x]) => signedBlocks(asBipartition(x)).length,
    ),
    define("IsBlockBijection(x)", "Whether every block has both positive and negative points.", ([x]) =>
      isBlockBijection(asBipartition(x)),
    ),
    define("ExtRepOfObj(x)", "The blocks of a bipartition.", ([x]) => signedBlocks(asBipartition(x))),
    define(
      "IntRepOfBipartition(x)",
      "A list that says which block contains each of 1, …, n, -1, …, -n.",
      ([x]) => fromOne(asBipartition(x).blocks),
    ),
    define(
      "Star(x)",
      "The bipartition x turned upside down, so that each point changes its sign.",
      ([x]) => new ConcreteValue(star(asBipartition(x))),
    ),
    define(
      "IntFFE(x)",
      "An element of GF(p) as an integer from 0 to p - 1.",
      ([x]) => expecting(FieldElement, "an element of a field")(x).value,
    ),
    define("OnPoints(point, x)", "The image of the point under x, which is point ^ x.", ([point, x]) =>
      arithmetic("^", point, x),
    ),
    define("OnRight(y, x)", "The product y * x.", ([y, x]) => arithmetic("*", y, x)),
    define(["OnTuples(points, x)", "OnPairs"], "The image of each point, in order.", ([points, x]) =>
      mapped(points, (point) => arithmetic("^", point, x)).filter((image) => image !== 0),
    ),
    define("OnSets(points, x)", "The set of the images of the points.", ([points, x]) =>
      setOf(mapped(points, (point) => arithmetic("^", point, x)).filter((image) => image !== 0)),
    ),
  ],
};
