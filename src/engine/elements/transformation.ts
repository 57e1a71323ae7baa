import { greatest, range } from "../arrays.ts";
import type { Permutation, Transformation } from "./element.ts";
import type { ElementKind } from "./kind.ts";

function mapsOfKind<E extends Transformation | Permutation>(make: (images: number[]) => E): ElementKind<E> {
  const degreeOf = ({ images }: E) => images.length;
  const commonDegree = (elements: readonly E[]) => Math.max(1, greatest(elements, degreeOf));
  return {
    degree: degreeOf,
    rank: ({ images }) => new Set(images).size,
    coding(elements) {
      const degree = commonDegree(elements);
      return {
        width: degree,
        encode({ images }) {
          const fits = images.every((image, point) => (point < degree ? image < degree : image === point));
          return fits ? imagesToDegree(images, degree) : undefined;
        },
        decode: (row) => make(Array.from(row)),
        multiply(rows, first, second, product) {
          for (let point = 0; point < degree; point++) product[point] = rows[second + rows[first + point]];
        },
      };
    },
    identity: (elements) => make(range(commonDegree(elements))),
    inverse({ images }) {
      if (new Set(images).size < images.length) return undefined;
      const inverse = range(images.length);
      for (const [point, image] of images.entries()) inverse[image] = point;
      return make(inverse);
    },
  };
}

export const transformation = (images: readonly number[]): Transformation => ({
  kind: "transformation",
  images,
});
export const permutation = (images: readonly number[]): Permutation => ({ kind: "permutation", images });

export const transformations = mapsOfKind(transformation);
export const permutations = mapsOfKind(permutation);

/** The orbits of `starts`, each followed until it closes, leaves the domain or meets a point in `seen`. */
export function orbitsUnder(
  images: readonly number[],
  starts: Iterable<number>,
  seen = new Set<number>(),
): number[][] {
  return [...starts].flatMap((start) => {
    const orbit = [];
    for (let point = start; point >= 0 && !seen.has(point); point = images[point] ?? -1) {
      seen.add(point);
      orbit.push(point);
    }
    return orbit.length > 0 ? [orbit] : [];
  });
}

/** The disjoint cycles of a permutation, without its fixed points. */
export const cyclesOf = (images: readonly number[]): number[][] =>
  orbitsUnder(images, images.keys()).filter(({ length }) => length > 1);

/** The images of the first `degree` points. Those past the end of `images` are fixed. */
export const imagesToDegree = (images: readonly number[], degree: number): number[] =>
  range(degree).map((point) => images[point] ?? point);
