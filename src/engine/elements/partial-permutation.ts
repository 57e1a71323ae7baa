import { greatest, range } from "../arrays.ts";
import type { PartialPermutation } from "./element.ts";
import type { ElementKind } from "./kind.ts";

export const partialPermutation = (images: readonly number[]): PartialPermutation => ({
  kind: "partial permutation",
  images,
});

const degreeOf = ({ images }: PartialPermutation) =>
  images.reduce((most, image) => Math.max(most, image + 1), images.length);

const commonDegree = (elements: readonly PartialPermutation[]) => Math.max(1, greatest(elements, degreeOf));

export const partialPermutations: ElementKind<PartialPermutation> = {
  degree: degreeOf,
  rank: ({ images }) => images.filter((image) => image >= 0).length,
  coding(elements) {
    const degree = commonDegree(elements);
    return {
      width: degree,
      encode({ images }) {
        const fits = images.every((image, point) => image < 0 || (point < degree && image < degree));
        return fits ? range(degree).map((point) => images[point] ?? -1) : undefined;
      },
      decode: (row) => partialPermutation(Array.from(row)),
      multiply(rows, first, second, product) {
        for (let point = 0; point < degree; point++) {
          const image = rows[first + point];
          product[point] = image < 0 ? -1 : rows[second + image];
        }
      },
    };
  },
  /** As in GAP, the identity on the points that occur in some domain or image, and on no others. */
  identity(elements) {
    const identity = range(commonDegree(elements)).fill(-1);
    for (const { images } of elements) {
      for (const [point, image] of images.entries()) {
        if (image < 0) continue;
        identity[point] = point;
        identity[image] = image;
      }
    }
    return partialPermutation(identity);
  },
  inverse(element) {
    const inverse = range(commonDegree([element])).fill(-1);
    for (const [point, image] of element.images.entries()) if (image >= 0) inverse[image] = point;
    return partialPermutation(inverse);
  },
};
