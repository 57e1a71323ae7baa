import type { GraphScene, OutlineScene } from "../diagram/scene.ts";
import type { Counter } from "../engine/counting/count.ts";
import { countPart, WHOLE } from "../engine/counting/plan.ts";
import { describeError, InputError } from "../engine/errors.ts";
import { report } from "../engine/progress.ts";
import { beginStatement } from "./budget.ts";
import {
  type CongruenceRecipe,
  congruenceOfRecipe,
  LastDefined,
  recipeOfValue,
} from "./congruence-recipe.ts";
import { type Environment, Interpreter } from "./interpreter/interpreter.ts";
import { Variables } from "./interpreter/variables.ts";
import { libraryFor, onlyComputes } from "./library/library.ts";
import { ScriptError } from "./syntax/cursor.ts";
import { locator, readScript, type ScriptStatement } from "./syntax/script.ts";
import type { Expression } from "./syntax/tree.ts";
import { FAIL, type Value } from "./values/value.ts";
import { checkOutput, viewed } from "./values/write.ts";

export type { CongruenceRecipe };

/** A value's text has no final newline. An error's is the whole line, from "Error,". */
export type Output =
  | { kind: "value"; text: string; shown?: CongruenceRecipe }
  | { kind: "print"; text: string }
  | { kind: "picture"; text: string; scene: GraphScene | OutlineScene }
  | { kind: "error"; text: string; line: number; column: number };

type Emit = (output: Output) => void;
type Complain = (line: number, column: number, cause: string) => void;

/** A full call stack has no class of error of its own, so the words of the JavaScript engine tell it. */
function causeOf(error: unknown): string {
  const isOverflow =
    error instanceof Error && /call stack|recursion/i.test(error.message) && !(error instanceof InputError);
  return isOverflow
    ? "The recursion is too deep: it reached the limit of the call stack. Use a loop instead."
    : describeError(error);
}

const countOnThisThread: Counter = (count) =>
  countPart(count, WHOLE, { watch: ({ atLeast }) => report("Counting congruences", Number(atLeast)) });

/** The variables of a GAP session, and the running of scripts in it. */
export class Session {
  private readonly environment: Environment;
  private readonly subject = new LastDefined();
  /** The variables that the user has set, which the screen leaves alone. */
  private readonly assigned = new Set<string>();
  private emit?: Emit;
  private printedLength = 0;
  private isStopping = false;
  /** Why a function of the running statement gave fail. */
  private failure?: string;

  constructor({ counter = countOnThisThread }: { counter?: Counter } = {}) {
    const globals = new Variables();
    const assign = (name: string, value: Value | undefined) => {
      if (value === undefined) {
        globals.variables.delete(name);
        this.assigned.delete(name);
        return;
      }
      globals.variables.set(name, value);
      this.assigned.add(name);
      this.subject.note(value, name === "S" ? "named" : "made");
    };
    const print = (text: string, scene?: GraphScene | OutlineScene) => {
      this.printedLength += text.length + 16;
      checkOutput(this.printedLength);
      this.emit?.(scene ? { kind: "picture", text, scene } : { kind: "print", text });
      if (this.isStopping) throw new InputError("The run was stopped.");
    };
    // Park and Miller's generator.
    let seed = 20_000_003;
    const random = (count: number) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return Math.floor((seed / 2_147_483_647) * count);
    };
    const fail = (cause: string) => {
      this.failure = cause;
      return FAIL;
    };
    this.environment = {
      globals,
      library: libraryFor({ counter, random, print, assign, fail }),
      depth: 0,
      assign,
    };
  }

  /** Runs each statement in turn, and goes on after an error. */
  run(text: string, emit: Emit): void {
    this.emit = emit;
    const complain: Complain = (line, column, cause) =>
      emit({ kind: "error", text: `Error, line ${line}, column ${column}: ${cause}`, line, column });
    this.each(text, complain, (command, interpreter) => {
      const value = this.perform(command, interpreter);
      if (value !== undefined && !command.silent)
        emit({ kind: "value", text: viewed(value), shown: recipeOfValue(value) });
    });
  }

  /** Ends the run that is under way. For `emit` to call when nobody is reading any more. */
  stop(): void {
    this.isStopping = true;
  }

  /** Runs a script for what it defines. Values are not written, and those that nothing uses are not computed. */
  skim(text: string, complain: Complain): void {
    const mentions = new Map<string, number>();
    for (const [word] of text.matchAll(/\w+/g)) mentions.set(word, (mentions.get(word) ?? 0) + 1);
    const { globals } = this.environment;
    const isQuery = (node: Expression) =>
      node.kind === "call" &&
      node.callee.kind === "name" &&
      onlyComputes(node.callee.name) &&
      !globals.variables.has(node.callee.name);
    const glance = (node: Expression, interpreter: Interpreter): void => {
      if (node.kind === "call" && isQuery(node))
        for (const operand of node.operands) glance(operand, interpreter);
      else this.subject.note(interpreter.evaluate(node, globals), "in passing");
    };
    this.each(text, complain, (command, interpreter) => {
      const { statement } = command;
      const isUnused =
        statement.kind === "assignment" &&
        statement.place.kind === "name" &&
        mentions.get(statement.place.name) === 1;
      const node = statement.kind === "expression" ? statement.expression : isUnused && statement.value;
      if (node && isQuery(node) && !mentions.has("last")) glance(node, interpreter);
      else if (this.perform(command, interpreter) === FAIL && this.failure)
        throw new InputError(this.failure);
    });
  }

  private each(
    text: string,
    complain: Complain,
    handle: (command: ScriptStatement, interpreter: Interpreter) => void,
  ): void {
    const { environment } = this;
    const interpreter = new Interpreter(environment);
    const locate = locator(text);
    const blame = (error: unknown, at: number) => {
      const { line, column } = locate(error instanceof ScriptError ? error.at : at);
      const cause = causeOf(error).replace(/\s*[\r\n]\s*/g, " ");
      complain(line, column, cause.trim());
    };
    environment.running = interpreter;
    this.isStopping = false;
    for (const command of readScript(text)) {
      if (this.isStopping) break;
      if (command instanceof ScriptError) {
        blame(command, command.at);
        continue;
      }
      beginStatement(environment.globals);
      environment.depth = 0;
      this.printedLength = 0;
      this.failure = undefined;
      try {
        handle(command, interpreter);
      } catch (error) {
        if (!this.isStopping) blame(error, command.statement.at);
      }
    }
  }

  private perform({ statement }: ScriptStatement, interpreter: Interpreter): Value | undefined {
    const { globals } = this.environment;
    let value: Value | undefined;
    if (statement.kind === "expression") {
      value = interpreter.outcome(statement.expression, globals);
      if (statement.expression.kind !== "name") this.subject.note(value);
    } else if (statement.kind === "assignment") {
      value = interpreter.evaluate(statement.value, globals);
      interpreter.store(statement.place, value, globals);
    } else interpreter.execute([statement], globals);
    if (value === undefined) return undefined;
    const history = [value, globals.variables.get("last"), globals.variables.get("last2")];
    for (const [k, name] of ["last", "last2", "last3"].entries()) {
      if (history[k] !== undefined) globals.variables.set(name, history[k]);
    }
    return value;
  }

  /** Names what the screen shows. Nothing is computed until a statement needs it. */
  bindCurrent(shown: CongruenceRecipe): void {
    const { globals } = this.environment;
    beginStatement(globals);
    // A recipe that was copied on its way here still stands for the semigroup that variables hold elements of.
    const before = recipeOfValue(globals.variables.get("CurrentSemigroup") ?? false)?.recipe;
    const isSame =
      before && (before === shown.recipe || JSON.stringify(before) === JSON.stringify(shown.recipe));
    const congruence = congruenceOfRecipe(isSame ? { ...shown, recipe: before } : shown);
    const { semigroup } = congruence;
    globals.variables.set("CurrentSemigroup", semigroup).set("CurrentCongruence", congruence);
    if (!this.assigned.has("S")) globals.variables.set("S", semigroup);
    if (!this.assigned.has("rho")) globals.variables.set("rho", congruence);
  }

  /** The variables that have values, then the functions and constants. */
  names(): string[] {
    return [...new Set([...this.environment.globals.variables.keys(), ...this.environment.library.keys()])];
  }

  /** The last semigroup that the scripts defined, with the last congruence on it. */
  lastShown(): CongruenceRecipe | undefined {
    beginStatement(this.environment.globals);
    return this.subject.shown();
  }
}
