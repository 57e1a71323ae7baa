// A definition in which n is free stands for a series, with one member for each n.

import { InputError } from "../engine/errors.ts";
import type { Definition } from "./definition.ts";
import { shown } from "./text/tokens.ts";

/** What the members of a series are made from. A GAP script is run with n set. */
export type Template = Definition | { readonly kind: "script"; readonly text: string };

/** An exponent that mentions n: ^n, ^2n, ^(n+1) or ^{2n}. */
const EXPONENT = /\^\s*(?:\d*n(?!\w)|\((?:[\d\s+*^−-]|n|\([\d\sn+*^−-]*\))+\)|\{[\d\sn+*^()−-]+\})/g;

/** The value of sums, differences, products and powers of whole numbers and n. */
function valueAt(text: string, n: number): number {
  const tokens = text.replaceAll("−", "-").match(/\d+|\S/g) ?? [];
  const fault = () => new InputError(`Expected a formula in n, such as 2n + 1, found ${shown(text)}.`);
  const takes = (...signs: string[]) => signs.includes(tokens[0] ?? "") && tokens.shift();
  function power(): number {
    const token = tokens.shift() ?? "";
    const base = token === "(" || token === "{" ? sum() : token === "n" ? n : Number.parseInt(token, 10);
    if (Number.isNaN(base) || (/[({]/.test(token) && !takes(")", "}"))) throw fault();
    return takes("^") ? base ** power() : base;
  }
  function product(): number {
    let value = power();
    while (takes("*") || /^[n(]/.test(tokens[0] ?? "")) value *= power();
    return value;
  }
  function sum(): number {
    let value = tokens[0] === "-" ? 0 : product();
    for (let sign = takes("+", "-"); sign; sign = takes("+", "-"))
      value += sign === "+" ? product() : -product();
    return value;
  }
  const value = tokens.length > 100 ? Number.NaN : sum();
  if (tokens.length > 0 || !Number.isSafeInteger(value)) throw fault();
  return value;
}

/** Applies `rewrite` to each formula in n. In a presentation n is free only if it is no generator. */
function rewritten(definition: Definition, rewrite: (formula: string) => string): Definition {
  if (definition.kind === "family" || definition.kind === "algebra family")
    return {
      ...definition,
      parameters: definition.parameters.map((text) => (text.includes("n") ? rewrite(text) : text)),
    };
  if (definition.kind === "product")
    return { ...definition, factors: definition.factors.map((factor) => rewritten(factor, rewrite)) };
  if ("base" in definition) return { ...definition, base: rewritten(definition.base, rewrite) };
  if (definition.kind !== "presentation") return definition;
  const { text } = definition;
  if (/n/.test(text.replace(EXPONENT, "").replace(/monoid|and|\\[a-z]+/gi, ""))) return definition;
  return {
    ...definition,
    text: text.replace(EXPONENT, (power) => (power.includes("n") ? `^${rewrite(power.slice(1))}` : power)),
  };
}

export function hasFreeN(definition: Definition): boolean {
  const formulas: string[] = [];
  rewritten(definition, (formula) => String(formulas.push(formula)));
  return formulas.length > 0;
}

export const withN = (definition: Definition, n: number) =>
  rewritten(definition, (formula) => String(valueAt(formula, n)));
