// A quotient that is to be recognised from its tables.

import { plainLabel } from "../../../diagram/labels/compose.ts";
import { type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import { type Algebra, isAlgebra } from "../../../engine/algebras/algebra.ts";
import { quotientAlgebra } from "../../../engine/algebras/build.ts";
import { areIsomorphicAlgebras } from "../../../engine/algebras/isomorphism.ts";
import { range } from "../../../engine/arrays.ts";
import { discretePartition, type Partition } from "../../../engine/congruences/partition.ts";
import { areIsomorphicSemigroups } from "../../../engine/digraphs/semigroup-isomorphism.ts";
import { counted, LimitError } from "../../../engine/errors.ts";
import { quotient } from "../../../engine/semigroups/constructions.ts";
import { isCommutative } from "../../../engine/semigroups/properties.ts";
import type { Carrier, Semigroup } from "../../../engine/semigroups/semigroup.ts";
import { type AlgebraTables, algebraTablesOf, type ClassTable } from "../../classes/table.ts";
import { tablesOn } from "../../teaching/quotient.ts";

/** The elements of a quotient are given new names, so that they do not spell out its classes. */
const NEUTRAL_NAMES = "ABCDEFGHJKLM";

export interface Wanted {
  readonly tables: ClassTable | AlgebraTables;
  readonly noun: "table" | "tables";
  readonly question: Sentence;
  /** What to look for, besides the number of classes. */
  readonly hint: Sentence;
  /** What the classes of the right congruence do. */
  readonly behaviour: string;
  /** How the quotient by a partition with the right number of classes differs from it, if it does. */
  difference(partition: Partition): Sentence | undefined;
}

const idempotentCount = ({ size, product }: Semigroup) =>
  range(size).filter((x) => product(x, x) === x).length;

/** How a quotient of the right size differs from the one that is wanted, given that it does. */
function difference(own: Semigroup, wanted: Semigroup): Sentence {
  const [ownCount, wantedCount] = [own, wanted].map(idempotentCount);
  if (ownCount !== wantedCount)
    return say`has ${counted(ownCount, "idempotent")}, and the table has ${String(wantedCount)}`;
  if (isCommutative(own) !== isCommutative(wanted))
    return isCommutative(own)
      ? say`is commutative, and the table is not`
      : say`is not commutative, and the table is`;
  return say`has the right size, but no renaming of its classes gives this table`;
}

const namesOf = (size: number) => [...NEUTRAL_NAMES.slice(0, size)];

function wantedSemigroup(semigroup: Semigroup, divisor: Partition): Wanted {
  const wanted = quotient(semigroup, divisor);
  const headers = namesOf(wanted.size).map((name) => ({
    element: { kind: "name", name } as const,
    text: name,
  }));
  return {
    tables: tablesOn("The quotient", wanted, range(wanted.size), headers)[0],
    noun: "table",
    question: say`The table of ${sayList(namesOf(wanted.size).map(plainLabel))} is that of a quotient, with its classes renamed.`,
    hint: say`Exactly ${String(idempotentCount(wanted))} of its classes must be closed under multiplication.`,
    behaviour: "multiply as in the table",
    difference(partition) {
      const own = quotient(semigroup, partition);
      return areIsomorphicSemigroups(own, wanted) ? undefined : difference(own, wanted);
    },
  };
}

function wantedAlgebra(algebra: Algebra, divisor: Partition): Wanted {
  const wanted = quotientAlgebra(algebra, divisor);
  const { size, operations } = wanted;
  const names = namesOf(size);
  const shown = algebraTablesOf({ kind: "algebra", names, operations }, discretePartition(size));
  if (operations.length === 0 || shown.omitted.length > 0)
    throw new LimitError("This exercise needs a quotient whose operations can all be shown as tables.");
  const isOne = operations.length === 1;
  const noun = isOne ? "table" : "tables";
  return {
    tables: {
      ...shown,
      title: "The quotient",
      tables: shown.tables.map((table) => ({ ...table, blockStarts: [0] })),
    },
    noun,
    question: say`The ${noun} of ${sayList(names.map(plainLabel))} ${isOne ? "is that" : "are those"} of a quotient, with its classes renamed.`,
    hint: say`Then apply the operations to its classes, and compare the results with the ${noun}.`,
    behaviour: `combine as in the ${noun}`,
    difference: (partition) =>
      areIsomorphicAlgebras(quotientAlgebra(algebra, partition), wanted)
        ? undefined
        : say`has the right size, but no renaming of its classes gives ${isOne ? "this table" : "these tables"}`,
  };
}

export function wantedOf(carrier: Carrier, divisor: Partition): Wanted {
  if (divisor.classCount > NEUTRAL_NAMES.length)
    throw new LimitError(
      `This exercise needs a quotient with at most ${NEUTRAL_NAMES.length} elements. Select a larger congruence, and press Update step.`,
    );
  return isAlgebra(carrier) ? wantedAlgebra(carrier, divisor) : wantedSemigroup(carrier, divisor);
}
