import { Fragment } from "react";
import { arityOf, rowLabels, startsBlock } from "../../diagram/table-rows.ts";
import type { Cell } from "../../explorer/classes/colouring.ts";
import type { AlgebraTables, ClassTable } from "../../explorer/classes/table.ts";
import type { Member } from "../../explorer/semigroup/subject.ts";
import type { NamedTable } from "../../explorer/teaching/quotient.ts";
import { firstNames } from "../../notation/text/tokens.ts";
import { ElementButton, ElementView, tint } from "../common/ElementView.tsx";
import { Scroll } from "../common/Scroll.tsx";
import { Tex } from "../common/Tex.tsx";
import { useField } from "../hooks.ts";
import { fitTable } from "./fit-table.ts";

/** In a larger table, each product is written as its column number so that the table stays narrow. */
const MAX_WRITTEN_OUT = 8;

/** `ringed` lists entries by their arguments. `lit` holds the texts of the elements that a tool speaks of. */
type Props = { table: ClassTable; ringed?: readonly (readonly Member[])[]; lit?: readonly string[] };

const isWrittenOutIn = ({ headers }: ClassTable) =>
  headers.length <= MAX_WRITTEN_OUT || headers.every(isShort);

const isShort = ({ text }: Cell) => text.length <= 3;

export function TableView({ table, ringed }: Props) {
  const side = useField("side");
  return (
    <>
      <ProductTable table={table} ringed={ringed} fit={fitTable} />
      <p className="hint centred">
        Row <i>x</i>, column <i>y</i> holds the product <i>xy</i>. Lines separate the classes.
        {side !== "two-sided" &&
          ` In a ${side} congruence, the ${side === "right" ? "rows" : "columns"} of one class are coloured alike.`}
        {!isWrittenOutIn(table) && " Each element is written as the number of its row."}
      </p>
    </>
  );
}

/** The entries are ringed in the table of the operation with the name `ringedIn`. */
export function OperationTables({
  tables: { tables, omitted },
  ringed,
  ringedIn,
  lit,
}: Omit<Props, "table"> & { tables: AlgebraTables; ringedIn?: string }) {
  return (
    <>
      <div ref={fitTable} className="operations">
        {tables.map((table) => (
          <ProductTable
            key={table.title}
            table={table}
            lit={lit}
            ringed={table.operation?.name === ringedIn ? ringed : []}
          />
        ))}
      </div>
      <p className="hint centred">
        The corner of a table names its operation. Lines separate the classes.
        {!isWrittenOutIn(tables[0]) && " Each element is written as its number."}
        {omitted.length > 0 && ` There is no room to show ${firstNames(omitted)}.`}
      </p>
    </>
  );
}

/** A plain table is only to be read, so it has no buttons and takes less room. */
export function ProductTable({
  table,
  ringed = [],
  lit = [],
  fit,
  isPlain,
}: Props & { fit?: typeof fitTable; isPlain?: boolean }) {
  const { headers, rows, blockStarts, operation } = table;
  const isRinged = (row: number, column: number) =>
    ringed.some((values) =>
      [...rowLabels(table, row), column].every((position, k) => headers[position].text === values[k]?.text),
    );
  const isWrittenOut = isWrittenOutIn(table);
  const isSmall = headers.length <= MAX_WRITTEN_OUT && headers.every(isShort);
  const heading = (cell: Cell) =>
    isPlain ? (
      <ElementView element={cell.element} />
    ) : (
      <ElementButton member={cell} isLit={lit.includes(cell.text)} />
    );
  const edge = (position: number) => (blockStarts.includes(position) ? "block-start" : undefined);
  if (operation?.arity === 0) {
    return (
      <p className="formula">
        <Tex>{operation.sign}</Tex> = {heading(headers[rows[0][0]])}
      </p>
    );
  }
  // Where no row is headed by one element, the columns' headings must say what the numbers stand for.
  const isBinary = arityOf(table) === 2;
  return (
    <table
      ref={fit}
      className={`products ${isSmall ? "small" : isWrittenOut ? "" : "numbered"}`}
      data-plain={isPlain}
      aria-label={operation && table.title}
    >
      <tbody>
        <tr>
          <td>{operation && <Tex>{operation.sign}</Tex>}</td>
          {[...headers.entries()].map(([place, item]) => (
            <th key={place} scope="col" className={edge(place)}>
              {(isWrittenOut || !isBinary) && heading(item)}
              {!isWrittenOut && place + 1}
            </th>
          ))}
        </tr>
        {[...rows.entries()].map(([row, products]) => (
          <tr key={row} className={startsBlock(table, row) ? "block-start" : undefined}>
            {arityOf(table) === 1 ? (
              <td />
            ) : (
              <th scope="row">
                <span className="formula">
                  {[...rowLabels(table, row).entries()].map(([place, item]) => (
                    <Fragment key={place}>{heading(headers[item])}</Fragment>
                  ))}
                  {!isWrittenOut && isBinary && row + 1}
                </span>
              </th>
            )}
            {[...products.entries()].map(([column, product]) => (
              <td
                key={column}
                className={edge(column)}
                data-ringed={isRinged(row, column) || undefined}
                style={tint(headers[product].colour)}
                title={headers[product].text}
              >
                {isWrittenOut ? <ElementView element={headers[product].element} /> : product + 1}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Tables that are to be compared, side by side where there is room. */
export function PairedTables({ tables }: { tables: readonly NamedTable[] }) {
  if (tables.length === 0) return null;
  return (
    <div className="paired-tables">
      {[...tables.entries()].map(([place, { name, table }]) => (
        <figure key={place}>
          <figcaption>
            <Tex>{name}</Tex>
          </figcaption>
          <Scroll label={`The table of ${table.operation ? `${table.operation.name} in ` : ""}${name.text}`}>
            <ProductTable table={table} isPlain />
          </Scroll>
        </figure>
      ))}
    </div>
  );
}
