import { range } from "../../engine/arrays.ts";
import { imagesToDegree } from "../../engine/elements/transformation.ts";
import { grouped, InputError, LimitError } from "../../engine/errors.ts";
import { cycle, dicyclicImages, dihedralImages, symmetricImages } from "../../engine/families/groups.ts";
import { MAX_DEGREE } from "../../engine/limits.ts";
import { vocabulary } from "./keywords.ts";

type Generators = number[][];

const symmetric = (degree: number): Generators => (degree === 1 ? [[0]] : symmetricImages(degree));

/** The longest cycle of odd length that ends at the last point, and the cycle of the first three. */
function alternating(degree: number): Generators {
  if (degree < 3) return [range(degree)];
  const long = degree % 2 ? cycle(degree) : [0, ...cycle(degree - 1).map((point) => point + 1)];
  return degree === 3 ? [long] : [long, [...cycle(3), ...range(degree).slice(3)]];
}

function dihedral(order: number): Generators {
  if (order % 2) {
    throw new InputError(
      `A dihedral group is named here by its number of elements, which is even. For the symmetries of a polygon with ${order} sides, write D${2 * order}.`,
    );
  }
  return order === 4 ? klein() : dihedralImages(order / 2);
}

function klein(): Generators {
  return [range(4).map((point) => point ^ 1), range(4).map((point) => point ^ 2)];
}

const familyNamed = vocabulary({
  symmetric: "s sym symmetricgroup",
  alternating: "a alt alternatinggroup",
  cyclic: "c z cyclicgroup",
  dihedral: "d dih dihedralgroup",
});
const FAMILIES = { symmetric, alternating, cyclic: (order: number) => [cycle(order)], dihedral };

const singleGroupNamed = vocabulary({
  trivial: "1 e trivial trivialgroup",
  klein: "v v4 k4 klein klein4",
  quaternion: "q8 quaterniongroup8",
});
const SINGLE_GROUPS = { trivial: () => [[0]], klein, quaternion: () => dicyclicImages(4) };

/** Generators, as lists of images, of the group that `text` names, if it names one. It may be a product, as C₂ × S₃ is. */
export function namedGroup(text: string): Generators | undefined {
  const factors = text.split(/×|\\times|x(?=\s*[A-Z])/, MAX_DEGREE + 1);
  let generators: Generators = [];
  for (const factor of factors) {
    const own = namedFactor(factor);
    if (!own || factors.length === 1) return own;
    // Each factor moves points of its own.
    const before = generators[0]?.length ?? 0;
    const degree = before + own[0].length;
    if (degree > MAX_DEGREE)
      throw new LimitError(
        `This product of groups needs more than the limit of ${grouped(MAX_DEGREE)} points.`,
      );
    generators = [
      ...generators.map((images) => imagesToDegree(images, degree)),
      ...own.map((images) => [...range(before), ...images.map((image) => before + image)]),
    ];
  }
  return generators;
}

function namedFactor(text: string): Generators | undefined {
  const name = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\\math[a-z]+|ispermgroup\s*,/g, "")
    .replace(/^\s*\((?=.)/, "cycle")
    .replace(/[\s$_{}();]/g, "");
  const single = singleGroupNamed(name);
  if (single) return SINGLE_GROUPS[single]();
  const [, word, digits] = /^([a-z]+)(\d+)$/.exec(name) ?? [];
  const family = familyNamed(word);
  if (!family) return undefined;
  const parameter = Number(digits);
  if (parameter < 1 || parameter > MAX_DEGREE) {
    throw new InputError(`Expected a number from 1 to ${grouped(MAX_DEGREE)} in the group's name.`);
  }
  return FAMILIES[family](parameter);
}
