import { argumentsAt } from "../engine/algebras/algebra.ts";
import type { TableScene } from "./scene.ts";

export const arityOf = ({ operation }: TableScene) => operation?.arity ?? 2;

/** The positions in `headers` that label a row. The one row of a unary operation has none. */
export const rowLabels = (table: TableScene, row: number) =>
  argumentsAt(table.headers.length, Math.max(0, arityOf(table) - 1), row);

/** Whether a line is drawn above the row. */
export const startsBlock = ({ headers, blockStarts }: TableScene, row: number) =>
  blockStarts.includes(row % headers.length);
