import type { NamedTable } from "../../explorer/teaching/quotient.ts";
import { Scroll } from "../common/Scroll.tsx";
import { Tex } from "../common/Tex.tsx";
import { ProductTable } from "./TableView.tsx";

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
