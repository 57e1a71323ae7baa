import { argumentsAt, type Tables } from "../../../engine/algebras/algebra.ts";
import { range } from "../../../engine/arrays.ts";

/** XML cannot hold control characters at all. */
const escaped = (text: string) =>
  text.replace(/\p{Cc}/gu, " ").replace(/[&<>]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/** A UACalc basic algebra. Element k is written as k, and names that differ from these are listed as the universe. */
export function writeUacalc({ names, operations }: Tables, title: string): string {
  const size = names.length;
  const universe = names.every((name, x) => name === String(x))
    ? []
    : ["    <universe>", ...names.map((name) => `      <elem>${escaped(name)}</elem>`), "    </universe>"];
  const tables = operations.flatMap(({ name, arity, table }) => [
    "      <op>",
    `        <opSymbol><opName>${escaped(name)}</opName><arity>${arity}</arity></opSymbol>`,
    "        <opTable><intArray>",
    ...range(Math.ceil(table.length / size)).map((row) => {
      const label = arity < 2 ? "" : ` r="[${argumentsAt(size, arity - 1, row)}]"`;
      return `          <row${label}>${table.subarray(row * size, (row + 1) * size)}</row>`;
    }),
    "        </intArray></opTable>",
    "      </op>",
  ]);
  return [
    '<?xml version="1.0"?>',
    "<algebra>",
    "  <basicAlgebra>",
    `    <algName>${escaped(title)}</algName>`,
    `    <cardinality>${size}</cardinality>`,
    ...universe,
    "    <operations>",
    ...tables,
    "    </operations>",
    "  </basicAlgebra>",
    "</algebra>\n",
  ].join("\n");
}
