// A unary algebra: maps such as f = [2, 3, 1], one a line, or an automaton whose letters act on its states.

import { checkTableSize, type Tables, withDistinctNames } from "../../engine/algebras/algebra.ts";
import { range } from "../../engine/arrays.ts";
import { counted, InputError } from "../../engine/errors.ts";
import { hasArrows, readWithStates } from "./automaton.ts";
import { expected, fail, split, type Token, tokenize } from "./tokens.ts";

const TOKEN = /\d+|\p{L}[\p{L}\p{N}_']*|:=/u;

export const mapName = (index: number): string => "fghk"[index] ?? `f${index + 1}`;

function readMap(line: readonly Token[], index: number): { name: string; first: Token; images: Token[] } {
  const isNamed = /^\p{L}/u.test(line[0].text) && /^(?::?=|:)$/.test(line[1]?.text ?? "");
  const [opening, ...rest] = line.slice(isNamed ? 2 : 0).filter(({ text }) => text !== ",");
  if (opening?.text !== "[" || rest.length < 2 || rest.at(-1)?.text !== "]")
    fail(line[0], "expected a map such as f = [2, 3, 1]");
  return { name: isNamed ? line[0].text : mapName(index), first: line[0], images: rest.slice(0, -1) };
}

/** The points count from 1, unless a map has the value 0. */
function readMaps(text: string): Tables {
  const maps = split(tokenize(text, TOKEN), "\n", ";").map(readMap);
  if (maps.length === 0) throw new InputError("Expected a map such as f = [2, 3, 1], found nothing.");
  const size = maps[0].images.length;
  checkTableSize(
    size,
    maps.map(() => 1),
  );
  const least = maps.some(({ images }) => images.some((image) => image.text === "0")) ? 0 : 1;
  const operations = maps.map(({ name, first, images }) => {
    if (images.length !== size)
      fail(
        first,
        `expected ${counted(size, "value")} of ${name}, as of the first map, found ${images.length}`,
      );
    const table = Int32Array.from(images, (token) => {
      const point = Number(token.text) - least;
      return point >= 0 && point < size
        ? point
        : expected(token, `a value of ${name} from ${least} to ${size - 1 + least}`);
    });
    return { name, arity: 1, table };
  });
  return { names: range(size).map((x) => String(x + least)), operations: withDistinctNames(operations) };
}

/** The states keep their names, unless the automaton had to be made deterministic. */
function readAutomatonAsAlgebra(text: string): Tables {
  const { automaton, states = [] } = readWithStates(text);
  const { letters, targets } = automaton;
  let sink = "∅";
  while (states.includes(sink)) sink += "'";
  return {
    names: targets.map((_, state) => (states.length > 0 ? (states[state] ?? sink) : String(state + 1))),
    operations: letters.map((name, letter) => ({
      name,
      arity: 1,
      table: Int32Array.from(targets, (row) => row[letter]),
    })),
  };
}

export const readUnary = (text: string): Tables =>
  hasArrows(text) ? readAutomatonAsAlgebra(text) : readMaps(text);

/** The points are written from 1. */
export function writeMaps(
  maps: readonly { readonly name: string; readonly table: ArrayLike<number> }[],
): string {
  return maps
    .map(({ name, table }) => `${name} = [${Array.from(table, (x) => x + 1).join(", ")}]`)
    .join("\n");
}
