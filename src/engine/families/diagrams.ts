import { range } from "../arrays.ts";
import { star } from "../elements/bipartition.ts";
import { bell, binomial, catalan, factorial, matchings, sumTo } from "./counting.ts";
import {
  cuts,
  diagram,
  diagramFamily,
  fusions,
  hook,
  hooks,
  onEachPair,
  partialMonoid,
  shift,
  singularFamily,
  slides,
  units,
} from "./diagram-generators.ts";
import { type Family, parameter } from "./family.ts";
import { twistedFamily } from "./twisted.ts";

const partitionGenerators = (n: number) => [...units(n), cuts(n)[0], ...fusions(n).slice(0, 1)];
const planarGenerators = (n: number) => [...fusions(n), ...cuts(n)];

const PARTITION = diagramFamily(
  { name: "PartitionMonoid", title: "Partition monoid", symbol: "\\mathcal{P}_{#1}" },
  2,
  (n) => bell(2 * n),
  partitionGenerators,
);

const BRAUER = diagramFamily(
  { name: "BrauerMonoid", title: "Brauer monoid", symbol: "\\mathcal{B}_{#1}" },
  3,
  matchings,
  (n) => [...units(n), ...hooks(n).slice(0, 1)],
);

const JONES = diagramFamily(
  {
    name: "JonesMonoid",
    synonyms: ["TemperleyLiebMonoid"],
    title: "Jones monoid",
    symbol: "\\mathcal{J}_{#1}",
  },
  4,
  catalan,
  hooks,
);

const PLANAR = diagramFamily(
  { name: "PlanarPartitionMonoid", title: "Planar partition monoid", symbol: "\\mathcal{PP}_{#1}" },
  2,
  (n) => catalan(2 * n),
  planarGenerators,
);

const rotation = (n: number) => diagram(n, ...range(n).map((k) => [k + 1, -((k + 1) % n) - 1]));

export const DIAGRAM_FAMILIES: readonly Family[] = [
  PARTITION,
  BRAUER,
  JONES,
  diagramFamily(
    { name: "MotzkinMonoid", title: "Motzkin monoid", symbol: "\\mathcal{M}_{#1}" },
    2,
    (n) => sumTo(n, (k) => binomial(2 * n, 2 * k) * catalan(k)),
    (n) => (n === 1 ? cuts(n) : [...hooks(n), shift(n), ...slides(n).toReversed()]),
  ),
  diagramFamily(
    { name: "PartialBrauerMonoid", title: "Partial Brauer monoid", symbol: "\\mathcal{PB}_{#1}" },
    2,
    (n) => sumTo(n, (k) => binomial(2 * n, 2 * k) * matchings(k)),
    (n) => [...units(n), ...hooks(n).slice(0, 1), ...(n < 3 ? [cuts(n)[n - 1]] : [shift(n), star(shift(n))])],
  ),
  PLANAR,
  diagramFamily(
    { name: "PartialJonesMonoid", title: "Partial Jones monoid", symbol: "\\mathcal{PJ}_{#1}" },
    2,
    undefined,
    (n) => [...hooks(n), ...cuts(n)],
  ),
  diagramFamily(
    { name: "AnnularJonesMonoid", title: "Annular Jones monoid", symbol: "\\mathcal{AJ}_{#1}" },
    4,
    undefined,
    (n) => (n === 1 ? [] : [rotation(n), hooks(n)[0]]),
  ),
  {
    name: "RookPartitionMonoid",
    title: "Rook partition monoid",
    symbol: "\\mathcal{RP}_{#1}",
    parameters: [parameter("degree", 2, 1, 199)],
    size: (n) => bell(2 * n + 1),
    member: (n) => partialMonoid(n, partitionGenerators(n)),
  },
  singularFamily(PARTITION, 1, factorial, (n) => [...cuts(n), ...onEachPair(n, (i, j) => [[i, j, -i, -j]])]),
  singularFamily(BRAUER, 2, factorial, (n) => onEachPair(n, hook)),
  singularFamily(JONES, 2, () => 1n, hooks),
  singularFamily(PLANAR, 1, () => 1n, planarGenerators),
];

export const TWISTED_FAMILIES: readonly Family[] = [PARTITION, BRAUER, JONES].map(twistedFamily);
