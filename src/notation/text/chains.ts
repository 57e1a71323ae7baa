// A poset as chains, such as 0 < a < c < 1. A new line, a comma or a semicolon begins another chain.

import { checkTableSize } from "../../engine/algebras/algebra.ts";
import type { NamedPoset } from "../../engine/algebras/poset.ts";
import { listIn, numberIn } from "../../engine/arrays.ts";
import { InputError } from "../../engine/errors.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import { expected, fail, QUOTED, quoted, split, type Token, tokenize, unquoted } from "./tokens.ts";

const PLAIN_NAME = /[\p{L}\p{N}_'∅⊥⊤|]+/u;
const BRACKETED_NAME = /[({][\p{L}\p{N}, ]{0,60}[)}]/u;
const NAME = new RegExp(`${QUOTED.source}|${BRACKETED_NAME.source}|${PLAIN_NAME.source}`, "u");
const WHOLE_NAME = new RegExp(`^(?:${NAME.source})$`, "u");
const TOKEN = new RegExp(`${NAME.source}|[<>]=|\\\\(?:leq?|lt|geq?|gt|prec)\\b`, "u");
const BELOW = /^(?:<=?|[≤≺⋖]|\\(?:l|prec).*)$/;
const ABOVE = /^(?:>=?|[≥≻⋗]|\\g.*)$/;

/** Whether its first line is made of chains. GAP's prompt and R's assignment have such signs too. */
export function isChains(text: string): boolean {
  const [line = []] = split(tokenize(text.slice(0, 2000), TOKEN), "\n");
  const isSign = (word: string) => BELOW.test(word) || ABOVE.test(word);
  const alternates = (chain: readonly Token[]) =>
    chain.every((token, place) => (place % 2 === 1 ? isSign(token.text) : WHOLE_NAME.test(token.text)));
  const chains = split(line, ";", ",");
  return chains[0]?.length > 2 && chains[0][0].text !== "gap" && chains.every(alternates);
}

/** The elements are in the order in which they first appear. The poset need not be a lattice. */
export function readChains(text: string): NamedPoset {
  const numbers = new Map<string, number>();
  const relations: Pair[] = [];
  for (const chain of split(tokenize(text, TOKEN), "\n", ";", ",")) {
    let previous = -1;
    for (const [place, token] of chain.entries()) {
      if (place % 2 === 1) {
        if (!BELOW.test(token.text) && !ABOVE.test(token.text)) expected(token, "<");
        if (place === chain.length - 1) fail(token, "expected an element after this sign");
        continue;
      }
      if (!WHOLE_NAME.test(token.text) || token.text === '""') expected(token, "the name of an element");
      const x = numberIn(
        numbers,
        token.text[0] === '"' ? unquoted(token.text) : token.text.replaceAll(" ", ""),
      );
      if (place > 0) relations.push(BELOW.test(chain[place - 1].text) ? [previous, x] : [x, previous]);
      previous = x;
    }
  }
  if (numbers.size === 0) throw new InputError("Expected chains such as 0 < a < 1, found nothing.");
  checkTableSize(numbers.size, [2, 2]);
  return { names: [...numbers.keys()], relations };
}

/** A chain a line. Where the chains alone would put the elements in another order, a first line lists them. */
export function writeChains({ names, relations }: NamedPoset): string {
  const written = names.map((name) => (WHOLE_NAME.test(name) && !/[ "]/.test(name) ? name : quoted(name)));
  const unused = new Map<number, number[]>();
  for (const [lower, upper] of relations) listIn(unused, lower).push(upper);
  const chains: number[][] = [];
  for (const start of names.keys()) {
    while (unused.get(start)?.length) {
      const chain = [start];
      for (const x of chain) chain.push(...(unused.get(x)?.splice(0, 1) ?? []));
      chains.push(chain);
    }
  }
  const met = [...new Set(chains.flat())];
  const lines = chains.map((chain) => chain.map((x) => written[x]).join(" < "));
  return [...(names.every((_, x) => met[x] === x) ? [] : [written.join(", ")]), ...lines].join("\n");
}
