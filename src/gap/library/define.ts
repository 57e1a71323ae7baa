import type { GraphScene, OutlineScene } from "../../diagram/scene.ts";
import type { SmallTable } from "../../engine/catalogue/keys.ts";
import type { Counter } from "../../engine/counting/count.ts";
import type { Side } from "../../engine/side.ts";
import { isCollection, isList, listOf } from "../values/lists.ts";
import { FunctionValue, type Value } from "../values/value.ts";

/** What a function may ask of its session. */
export interface Host {
  readonly counter: Counter;
  /** An integer from 0 to `count` - 1. Each session draws the same sequence, so that a script can be repeated. */
  random(count: number): number;
  /** With a scene, `text` is that picture as DOT, for where it cannot be drawn. */
  print(text: string, scene?: GraphScene | OutlineScene): void;
  assign(name: string, value: Value): void;
  /** Gives GAP's fail. Someone who opens the script as a file is told the cause. */
  fail(cause: string): Value;
}

export interface ConsoleFunction {
  readonly name: string;
  readonly signature: string;
  readonly help: string;
  /** Other names that GAP has for it. */
  readonly synonyms: readonly string[];
  readonly leastOperands: number;
  readonly mostOperands: number;
  /** Its errors are the user's own words, so its name is not put before them. */
  readonly throwsVerbatim?: boolean;
  run(operands: Value[], host: Host): Value | undefined;
  /** Its value on a small semigroup, read from the table without making the semigroup. */
  inTable?(table: SmallTable): Value;
}

/** A console function as a value in one session. */
export class LibraryFunction extends FunctionValue {
  constructor(
    readonly definition: ConsoleFunction,
    apply: FunctionValue["apply"],
  ) {
    super(definition.name, apply);
  }
}

export interface Topic {
  readonly title: string;
  /** Its functions change nothing and define no semigroup or congruence, so a call whose value is unused can be skipped. */
  readonly onlyComputes?: boolean;
  readonly functions: readonly ConsoleFunction[];
}

/** A signature, alone or followed by the function's synonyms. */
export type Heading = string | readonly [signature: string, ...synonyms: string[]];

/** The signature fixes the name and the number of arguments: [brackets] are optional, and ... is any more. */
export function define(
  heading: Heading,
  help: string,
  run: ConsoleFunction["run"],
  inTable?: ConsoleFunction["inTable"],
): ConsoleFunction {
  const [signature, ...synonyms] = [heading].flat();
  const [name, parameters] = signature.split("(");
  const countOf = (text: string) => text.match(/\w+/g)?.length ?? 0;
  return {
    name,
    signature,
    help,
    synonyms,
    leastOperands: countOf(parameters.replace(/\[.*\]/, "")),
    mostOperands: parameters.includes("...") ? Infinity : countOf(parameters),
    run,
    inTable,
  };
}

/** What GAP calls a filter: the test whether a value is what `noun` says. */
export const filter = (name: string, noun: string, test: (x: Value) => boolean): ConsoleFunction =>
  define(`${name}(x)`, `Whether x is ${noun}.`, ([x]) => test(x));

/** A function that returns nothing. */
export function procedure(
  heading: Heading,
  help: string,
  run: (operands: Value[], host: Host) => unknown,
): ConsoleFunction {
  return define(heading, help, (operands, host) => {
    run(operands, host);
    return undefined;
  });
}

/** The function, followed by a copy under each of its synonyms. */
export function withSynonyms(original: ConsoleFunction): ConsoleFunction[] {
  const synonyms = original.synonyms.map((name) => ({
    ...original,
    name,
    signature: original.signature.replace(original.name, name),
    help: `The same as ${original.name}.`,
  }));
  return [original, ...synonyms];
}

/** A function for each side. `word` is the side in GAP's names: "Left", "Right", or "" for two-sided. */
export function onEachSide(
  make: (side: Side, word: string) => ConsoleFunction | ConsoleFunction[],
): ConsoleFunction[] {
  return [make("two-sided", ""), make("left", "Left"), make("right", "Right")].flat();
}

/** Arguments that may be given one by one, or together as one list or collection. */
export function spread(operands: readonly Value[]): Value[] {
  return operands.length === 1 && isCollection(operands[0]) ? listOf(operands[0]) : [...operands];
}

export const isListOfLists = (value: Value): boolean =>
  isList(value) && (value.length === 0 || isList(value.at(0)));
