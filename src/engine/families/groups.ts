import { range } from "../arrays.ts";
import { permutation } from "../elements/transformation.ts";
import { InputError } from "../errors.ts";
import { factorial } from "./counting.ts";
import { degree, type Family, generatedBy, parameter } from "./family.ts";

export const cycle = (n: number): number[] => range(n).map((point) => (point + 1) % n);

/** The n-cycle and (1 2), without repeats or the identity. */
export function symmetricImages(n: number): number[][] {
  if (n < 3) return n === 2 ? [cycle(2)] : [];
  return [cycle(n), [1, 0, ...range(n).slice(2)]];
}

const group = (generators: number[][]) =>
  generatedBy("monoid", (generators.length > 0 ? generators : [[0]]).map(permutation));

function orderDivisibleBy(divisor: number): (order: number) => bigint {
  return (order) => {
    if (order % divisor !== 0)
      throw new InputError(`The order: expected a multiple of ${divisor}, found ${order}.`);
    return BigInt(order);
  };
}

/** The longest cycle of odd length, and the cycle of the last three points. */
function alternatingImages(n: number): number[][] {
  if (n < 4) return n === 3 ? [cycle(3)] : [];
  return [cycle(n - 1 + (n % 2)), [...range(n - 3), n - 2, n - 1, n - 3]];
}

export function dihedralImages(n: number): number[][] {
  if (n > 2) return [cycle(n), range(n).map((point) => (n - point) % n)];
  return n === 1
    ? [[1, 0]]
    : [
        [1, 0],
        [0, 1, 3, 2],
      ];
}

/** Right multiplication by a and by b on the 2m elements aᵏ and aᵏb, where b² = a^(m/2) and ba = a⁻¹b. */
export function dicyclicImages(m: number): number[][] {
  return [
    [...cycle(m), ...range(m).map((k) => m + ((k + m - 1) % m))],
    [...range(m).map((k) => m + k), ...range(m).map((k) => (k + m / 2) % m)],
  ];
}

export const GROUP_FAMILIES: readonly Family[] = [
  {
    name: "SymmetricGroup",
    printedName: "Sym",
    title: "Symmetric group",
    symbol: "S_{#1}",
    parameters: degree(3),
    size: factorial,
    member: (n) => group(symmetricImages(n)),
  },
  {
    name: "AlternatingGroup",
    printedName: "Alt",
    title: "Alternating group",
    symbol: "A_{#1}",
    parameters: degree(4),
    size: (n) => (n < 2 ? 1n : factorial(n) / 2n),
    member: (n) => group(alternatingImages(n)),
  },
  {
    name: "CyclicGroup",
    title: "Cyclic group",
    symbol: "C_{#1}",
    parameters: [parameter("order", 12)],
    size: BigInt,
    member: (order) => group([cycle(order)]),
  },
  {
    name: "DihedralGroup",
    title: "Dihedral group",
    symbol: "D_{#1}",
    parameters: [parameter("order", 8, 2)],
    size: orderDivisibleBy(2),
    member: (order) => group(dihedralImages(order / 2)),
  },
  {
    name: "QuaternionGroup",
    title: "Quaternion group",
    symbol: "Q_{#1}",
    parameters: [parameter("order", 8, 4)],
    size: orderDivisibleBy(4),
    member: (order) => group(dicyclicImages(order / 2)),
  },
];
