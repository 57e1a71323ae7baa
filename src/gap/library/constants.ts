import { transformation } from "../../engine/elements/transformation.ts";
import { InputError } from "../../engine/errors.ts";
import { ConcreteValue } from "../values/concrete.ts";
import { operate } from "../values/operators.ts";
import { FAIL, FunctionValue, InfoClass, type Value } from "../values/value.ts";

export const CONSTANTS: readonly [string, Value][] = [
  ["fail", FAIL],
  ["infinity", Infinity],
  ["IdentityTransformation", new ConcreteValue(transformation([]))],
  ...["InfoSemigroups", "InfoDigraphs", "InfoSmallsemi", "InfoWarning"].map((name): [string, Value] => [
    name,
    new InfoClass(name),
  ]),
  ...(["+", "-", "*", "/", "^", "mod", "=", "<", "in"] as const).map((operator): [string, Value] => [
    `\\${operator}`,
    new FunctionValue(operator, (operands) => {
      if (operands.length !== 2) throw new InputError(`Expected 2 arguments, found ${operands.length}.`);
      return operate(operator, operands[0], operands[1]);
    }),
  ]),
];
