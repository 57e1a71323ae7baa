// The fields in which a student answers, and what they hold.

import type { Exercise } from "../../document/schema.ts";
import { range } from "../../engine/arrays.ts";
import type { Posed } from "../../explorer/lessons/exercises/exercise.ts";
import type { Response } from "../../explorer/lessons/exercises/problem.ts";
import { isSign } from "../../explorer/teaching/expressions.ts";
import { listBlocks, writeBlocks } from "../../notation/members/lists.ts";
import type { Working } from "../../workspace/screen.ts";
import { Button, Check, Segments, Select, TextField } from "../common/controls.tsx";

export const BLANK: Working = {
  verdict: "",
  factors: [],
  guess: "",
  restTogether: false,
  picked: [],
};

/** The partition, with the picked elements moved into a class of their own. */
function guessOf({ guess, picked }: Working): string {
  if (picked.length === 0) return guess;
  const kept = listBlocks(guess).map((block) => block.filter((text) => !picked.includes(text)));
  return writeBlocks([...kept.filter(({ length }) => length > 0), picked]);
}

/** The operation that is chosen, with a place for each of its arguments twice over. A semigroup's has no name. */
function chosenIn({ factors, operation }: Working, operations: Posed["operations"]) {
  const { name, arity = 2 } = operations?.find((one) => one.name === operation) ?? operations?.[0] ?? {};
  return { name, arity, factors: range(2 * arity).map((slot) => factors[slot] ?? -1) };
}

/** Undefined while there is nothing to hand in. */
export function responseOf(
  asks: Exercise["asks"],
  working: Working,
  operations?: Posed["operations"],
): Response | undefined {
  const { verdict, restTogether, node } = working;
  if (asks === "generated" || asks === "all")
    return { kind: "partition", guess: guessOf(working), restTogether };
  if (asks !== "congruence") return node === undefined ? undefined : { kind: "node", key: node };
  if (verdict === "yes") return { kind: "yes" };
  const { name, factors } = chosenIn(working, operations);
  return verdict === "no" && !factors.includes(-1)
    ? { kind: "products", factors, operation: name }
    : undefined;
}

/** A clicked element is the next factor, or else joins or leaves the class that is being made. */
export function withPicked(
  asks: Exercise["asks"],
  working: Working,
  { members, operations }: Posed,
  text: string,
): Partial<Working> {
  const [{ picked }, { factors }] = [working, chosenIn(working, operations)];
  if (asks !== "congruence")
    return { picked: picked.includes(text) ? picked.filter((other) => other !== text) : [...picked, text] };
  const open = factors.includes(-1) ? factors : factors.map(() => -1);
  return {
    verdict: "no",
    factors: open.with(
      open.indexOf(-1),
      members.findIndex((member) => member.text === text),
    ),
  };
}

interface Props {
  readonly working: Working;
  readonly posed: Posed;
  change(changed: Partial<Working>): void;
}

const VERDICTS = [
  ["yes", "Yes"],
  ["no", "No"],
] as const;

export function ProductFields({ working, posed: { members, operations }, change }: Props) {
  const { verdict } = working;
  const { name = "·", arity, factors } = chosenIn(working, operations);
  const labelOf = (slot: number, which = slot < arity ? "first" : "second") =>
    operations
      ? `Argument ${(slot % arity) + 1} of the ${which} value`
      : `${slot % 2 ? "Right" : "Left"} factor of the ${which} product`;
  const factor = (slot: number) => (
    <select
      key={slot}
      aria-label={labelOf(slot)}
      value={factors[slot]}
      onChange={({ target }) => change({ factors: factors.with(slot, Number(target.value)) })}
    >
      <option value={-1} label=" " />
      {[...members.entries()].map(([place, item]) => (
        <option key={place} value={place}>
          {item.text}
        </option>
      ))}
    </select>
  );
  const value = (start: number) => (
    <span className="row grow">
      {arity === 2 && isSign(name)
        ? [factor(start), name, factor(start + 1)]
        : [`${name}(`, ...range(arity).map((place) => factor(start + place)), ")"]}
    </span>
  );
  return (
    <>
      <Segments
        look="switch"
        label="Your answer"
        value={verdict}
        options={VERDICTS}
        onChange={(chosen) => change({ verdict: chosen })}
      />
      {verdict === "no" && operations?.length !== 0 && (
        <>
          {operations && operations.length > 1 && (
            <Select
              label="Operation"
              value={name}
              options={operations.map((one) => [one.name, one.name] as const)}
              onChange={(operation) => change({ operation })}
            />
          )}
          <div className={arity > 2 ? "stack" : "row"}>
            {value(0)} and {value(arity)}
          </div>
          <p className="hint">
            {operations
              ? "Choose related arguments for which the two values lie in different classes. You can also click the arguments in turn."
              : "Choose two products whose factors are related, but which lie in different classes. You can also click the four factors in turn."}
          </p>
        </>
      )}
    </>
  );
}

export function PartitionFields({ working, change }: Omit<Props, "posed">) {
  return (
    <>
      <TextField
        label="Your partition"
        value={guessOf(working)}
        placeholder="a, b | c, d"
        hint="Click the elements of a class, or type the classes with | between them. An element that you leave out is in a class of its own."
        onChange={(guess) => change({ guess, picked: [] })}
      />
      <div className="row wrap apart">
        <Check checked={working.restTogether} onChange={(restTogether) => change({ restTogether })}>
          Put all the other elements in one class
        </Check>
        <Button
          disabled={working.picked.length === 0}
          onClick={() => change({ guess: guessOf(working), picked: [] })}
        >
          Start another class
        </Button>
      </div>
    </>
  );
}
