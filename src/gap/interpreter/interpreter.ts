import { counted, grouped, InputError, LimitError } from "../../engine/errors.ts";
import { allocate, hold, release, spend } from "../budget.ts";
import { MAX_RECURSION } from "../limits.ts";
import { ScriptError } from "../syntax/cursor.ts";
import type {
  Assignable,
  Call,
  Chain,
  Expression,
  FunctionLiteral,
  Loop,
  Statement,
} from "../syntax/tree.ts";
import { ConcreteValue, permutationOfCycles } from "../values/concrete.ts";
import { Character, membersOf, Range, Text } from "../values/lists.ts";
import { asInteger } from "../values/numbers.ts";
import { arithmetic, operate } from "../values/operators.ts";
import { asBoolean, asFunction, FunctionValue, RecordValue, returned, type Value } from "../values/value.ts";
import {
  asComponentName,
  boundValue,
  componentSlot,
  entrySlot,
  slotBelow,
  sublistDepth,
  sublistSlot,
  type ValueSlot,
} from "./selection.ts";
import { unknownName } from "./suggestion.ts";
import { Variables } from "./variables.ts";

/** What all the scripts of one session share. */
export interface Environment {
  readonly globals: Variables;
  readonly library: ReadonlyMap<string, Value>;
  /** The script that is running. Errors point only into it, even from a function that an earlier one defined. */
  running?: Interpreter;
  depth: number;
  assign(name: string, value: Value | undefined): void;
}

/** How a block ended, if not by running out. */
type Exit = "break" | "continue" | { readonly value: Value | undefined } | undefined;

/** Walks the syntax trees of one script. Plain loops keep the frames small, which lets recursion go deeper. */
export class Interpreter {
  constructor(private readonly environment: Environment) {}

  private located(error: unknown, at: number): unknown {
    const isNew = error instanceof InputError && !(error instanceof ScriptError);
    return isNew && this.environment.running === this ? new ScriptError(error.message, at) : error;
  }

  private read(name: string, scope: Variables): Value | undefined {
    const owner = scope.owner(name);
    return owner.variables.get(name) ?? (owner.outer ? undefined : this.environment.library.get(name));
  }

  private unknown(name: string, scope: Variables, isCalled: boolean): never {
    const { globals, library } = this.environment;
    const known = [
      ...scope.variables.keys(),
      ...[...globals.variables.keys()].slice(-500),
      ...library.keys(),
    ];
    throw new InputError(
      unknownName(
        name,
        known.filter((other) => other !== name),
        isCalled,
      ),
    );
  }

  private assign(name: string, value: Value | undefined, scope: Variables): void {
    const owner = scope.owner(name);
    if (owner.outer) owner.variables.set(name, value);
    else this.environment.assign(name, value);
  }

  private slot(place: Exclude<Assignable, { kind: "name" }>, scope: Variables): ValueSlot {
    if (place.kind === "component")
      return componentSlot(this.evaluate(place.record, scope), this.evaluate(place.name, scope));
    const list = hold(this.evaluate(place.list, scope));
    const index = this.evaluate(place.kind === "entry" ? place.position : place.positions, scope);
    const select = place.kind === "entry" ? entrySlot : sublistSlot;
    return release(slotBelow(list, sublistDepth(place.list), (inner) => select(inner, index)));
  }

  private evaluateAll(expressions: readonly (Expression | undefined)[], scope: Variables): Value[] {
    const values = hold<Value[]>(new Array(expressions.length));
    for (let k = 0; k < expressions.length; k++) {
      const expression = expressions[k];
      if (expression) values[k] = this.evaluate(expression, scope);
    }
    return release(values);
  }

  evaluate(node: Expression, scope: Variables): Value {
    try {
      switch (node.kind) {
        case "constant":
          return node.value;
        case "name":
          return this.read(node.name, scope) ?? this.unknown(node.name, scope, false);
        case "call":
          return returned(this.call(node, scope));
        case "chain":
          return this.chain(node, scope);
        default:
          return this.construct(node, scope);
      }
    } catch (error) {
      throw this.located(error, node.at);
    }
  }

  private construct(
    node: Exclude<Expression, { kind: "constant" | "name" | "call" | "chain" }>,
    scope: Variables,
  ): Value {
    switch (node.kind) {
      case "entry":
      case "sublist":
      case "component":
        return boundValue(this.slot(node, scope));
      case "list":
        allocate(8 + node.entries.length);
        return this.evaluateAll(node.entries, scope);
      case "string":
        allocate(8 + node.text.length / 4);
        return new Text(node.text);
      case "character":
        return new Character(node.text);
      case "range": {
        const [first, second, last] = this.evaluateAll([node.first, node.second, node.last], scope).map(
          (end) => asInteger(end),
        );
        return new Range(first, node.second ? second - first : 1, last);
      }
      case "record": {
        allocate(24 + 8 * node.fields.length);
        const values = this.evaluateAll(node.fields.flat(), scope);
        return new RecordValue(
          node.fields.map((_, k) => [asComponentName(values[2 * k]), values[2 * k + 1]]),
        );
      }
      case "permutation":
        return new ConcreteValue(
          permutationOfCycles(node.cycles.map((cycle) => this.evaluateAll(cycle, scope))),
        );
      case "not":
        return !asBoolean(this.evaluate(node.operand, scope));
      case "negative":
        return arithmetic("*", -1, this.evaluate(node.operand, scope));
      case "is bound": {
        const { place } = node;
        return (
          (place.kind === "name" ? this.read(place.name, scope) : this.slot(place, scope).read()) !==
          undefined
        );
      }
      case "function":
        return this.closure(node, scope);
    }
  }

  private chain({ first, links }: Chain, scope: Variables): Value {
    let value = this.evaluate(first, scope);
    let k = 0;
    try {
      for (; k < links.length; k++) {
        const { operator } = links[k];
        if (operator !== "and" && operator !== "or")
          value = release(operate(operator, hold(value), this.evaluate(links[k].operand, scope)));
        else if (asBoolean(value) === (operator === "or")) break;
        else value = asBoolean(this.evaluate(links[k].operand, scope));
      }
    } catch (error) {
      throw this.located(error, links[k].at);
    }
    return value;
  }

  call({ callee, operands, at }: Call, scope: Variables): Value | undefined {
    try {
      const target =
        callee.kind === "name"
          ? (this.read(callee.name, scope) ?? this.unknown(callee.name, scope, true))
          : this.evaluate(callee, scope);
      return release(asFunction(target).apply(hold(this.evaluateAll(operands, scope))));
    } catch (error) {
      throw this.located(error, at);
    }
  }

  private closure({ parameters, variadic, locals, body }: FunctionLiteral, outer: Variables): FunctionValue {
    const { environment } = this;
    const fixed = parameters.length - Number(variadic);
    const apply = (operands: Value[]) => {
      if (operands.length < fixed || (operands.length > fixed && !variadic)) {
        throw new InputError(
          `This function takes ${variadic ? "at least " : ""}${counted(fixed, "argument")}, and was given ${operands.length}.`,
        );
      }
      if (++environment.depth > MAX_RECURSION) {
        throw new LimitError(
          `The recursion is more than ${grouped(MAX_RECURSION)} calls deep, the limit for calls inside calls. Use a loop instead.`,
        );
      }
      allocate(16);
      const scope = hold(new Variables(outer));
      for (let k = 0; k < fixed; k++) scope.variables.set(parameters[k], operands[k]);
      if (variadic) scope.variables.set(parameters[fixed], operands.slice(fixed));
      for (const local of locals) scope.variables.set(local, undefined);
      const exit = release(this.execute(body, scope));
      environment.depth--;
      return typeof exit === "object" ? exit.value : undefined;
    };
    return new FunctionValue(`function( ${parameters.join(", ")}${variadic ? "..." : ""} )`, apply, outer);
  }

  execute(block: readonly Statement[], scope: Variables): Exit {
    for (let k = 0; k < block.length; k++) {
      const node = block[k];
      try {
        let exit: Exit;
        if (node.kind === "return") return { value: node.value && this.outcome(node.value, scope) };
        if (node.kind === "break" || node.kind === "continue") return node.kind;
        if (node.kind === "expression") this.outcome(node.expression, scope);
        else if (node.kind === "assignment") this.store(node.place, this.evaluate(node.value, scope), scope);
        else if (node.kind === "unbind") this.store(node.place, undefined, scope);
        else if (node.kind === "if") {
          const branch = node.branches.find(({ condition }) => asBoolean(this.evaluate(condition, scope)));
          exit = this.execute(branch?.body ?? node.otherwise, scope);
        } else exit = this.loop(node, scope);
        if (exit) return exit;
      } catch (error) {
        throw this.located(error, node.at);
      }
    }
    return undefined;
  }

  /** The value of an expression that need not have one. */
  outcome(node: Expression, scope: Variables): Value | undefined {
    return node.kind === "call" ? this.call(node, scope) : this.evaluate(node, scope);
  }

  store(place: Assignable, value: Value | undefined, scope: Variables): void {
    if (place.kind === "name") this.assign(place.name, value, scope);
    else this.slot(place, scope).write(value);
  }

  private loop(node: Loop, scope: Variables): Exit {
    const members = membersOf(hold(node.kind === "for" ? this.evaluate(node.collection, scope) : []));
    for (;;) {
      if (node.kind === "for") {
        const { done, value } = members.next();
        if (done) break;
        this.assign(node.variable, value, scope);
      } else spend();
      if (node.kind === "while" && !asBoolean(this.evaluate(node.condition, scope))) break;
      const exit = this.execute(node.body, scope);
      if (typeof exit === "object") return release(exit);
      if (exit === "break" || (node.kind === "repeat" && asBoolean(this.evaluate(node.condition, scope))))
        break;
    }
    return release(undefined);
  }
}
