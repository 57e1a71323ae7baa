import { argumentsAt } from "../engine/algebras/algebra.ts";
import type { MatrixScene, TableScene } from "./scene.ts";

export const arityOf = ({ operation }: TableScene) => operation?.arity ?? 2;

/** The positions in `headers` that label a row. The one row of a unary operation has none. */
export const rowLabels = (table: TableScene, row: number) =>
  argumentsAt(table.headers.length, Math.max(0, arityOf(table) - 1), row);

/** Whether a line is drawn above the row. */
export const startsBlock = ({ headers, blockStarts }: TableScene, row: number) =>
  blockStarts.includes(row % headers.length);

/** The rows or the columns of a matrix, block by block. A block of several has a colour, counted from `firstColour`. */
export function linesInBlocks(blocks: MatrixScene["rowBlocks"], firstColour: number) {
  return blocks.flatMap((block, place) => {
    const colour = block.length > 1 ? firstColour + place : undefined;
    return block.map((line) => ({ line, isFirst: line === block[0], colour }));
  });
}
