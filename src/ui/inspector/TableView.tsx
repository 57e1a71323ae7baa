import type { Cell } from "../../explorer/classes/colouring.ts";
import type { ClassTable } from "../../explorer/classes/table.ts";
import type { MemberPair } from "../../explorer/semigroup/subject.ts";
import { ElementButton, ElementView, tint } from "../common/ElementView.tsx";
import { withPlaces } from "../common/places.ts";
import { fitTable } from "./fit-table.ts";

/** In a larger table, each product is written as its column number so that the table stays narrow. */
const MAX_WRITTEN_OUT = 8;

/** `ringed` lists products by their factors. */
type Props = { table: ClassTable; ringed?: readonly MemberPair[] };

const isWrittenOutIn = ({ headers }: ClassTable) =>
  headers.length <= MAX_WRITTEN_OUT || headers.every(isShort);

const isShort = ({ text }: Cell) => text.length <= 3;

export function TableView({ table, ringed }: Props) {
  return (
    <>
      <ProductTable table={table} ringed={ringed} fit={fitTable} />
      <p className="hint centred">
        Row <i>x</i>, column <i>y</i> holds the product <i>xy</i>. Lines separate the classes.
        {!isWrittenOutIn(table) && " Each element is written as the number of its row."}
      </p>
    </>
  );
}

/** A plain table is only to be read, so it has no buttons and takes less room. */
export function ProductTable({
  table,
  ringed = [],
  fit,
  isPlain,
}: Props & { fit?: typeof fitTable; isPlain?: boolean }) {
  const { headers, rows, blockStarts } = table;
  const isRinged = (row: number, column: number) =>
    ringed.some(([x, y]) => x.text === headers[row].text && y.text === headers[column].text);
  const isWrittenOut = isWrittenOutIn(table);
  const isSmall = headers.length <= MAX_WRITTEN_OUT && headers.every(isShort);
  const heading = (cell: Cell) =>
    isPlain ? <ElementView element={cell.element} /> : <ElementButton member={cell} />;
  const edge = (position: number) => (blockStarts.includes(position) ? "block-start" : undefined);
  return (
    <table
      ref={fit}
      className={`products ${isSmall ? "small" : isWrittenOut ? "" : "numbered"}`}
      data-plain={isPlain}
    >
      <tbody>
        <tr>
          <td />
          {withPlaces(headers).map(({ item, place }) => (
            <th key={place} scope="col" className={edge(place)}>
              {isWrittenOut ? heading(item) : place + 1}
            </th>
          ))}
        </tr>
        {withPlaces(rows).map(({ item: products, place: row }) => (
          <tr key={row} className={edge(row)}>
            <th scope="row">
              <span className="formula">
                {heading(headers[row])}
                {!isWrittenOut && row + 1}
              </span>
            </th>
            {withPlaces(products).map(({ item: product, place: column }) => (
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
