import { counted } from "../errors.ts";
import type { Tables } from "./algebra.ts";
import { groupIn, isSemilattice, meetIn, ringIn } from "./laws.ts";

/** What its laws make it: "ring", "group with 2 more operations", "unary algebra". */
export function natureOfAlgebra(tables: Tables): string {
  const { names, operations } = tables;
  const having = (noun: string, used: number) =>
    operations.length > used ? `${noun} with ${counted(operations.length - used, "more operation")}` : noun;
  if (operations.length === 0) return "set with no operations";
  if (meetIn(tables)) return having("lattice", 2);
  if (ringIn(tables)) return having("ring", 2);
  if (groupIn(tables)) return having("group", 1);
  if (operations.every(({ arity }) => arity === 1)) return "unary algebra";
  const [first, second] = operations;
  if (!second && first.arity === 2 && isSemilattice(first, names.length)) return "semilattice";
  return `algebra with ${counted(operations.length, "operation")}`;
}
