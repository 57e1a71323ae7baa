// The fields in which a student answers, and what they hold.

import type { Exercise } from "../../document/schema.ts";
import type { Response } from "../../explorer/lessons/exercises/problem.ts";
import type { Member } from "../../explorer/semigroup/subject.ts";
import { listBlocks, writeBlocks } from "../../notation/members/lists.ts";
import type { Working } from "../../workspace/screen.ts";
import { Button, Check, Segments, TextField } from "../common/controls.tsx";
import { withPlaces } from "../common/places.ts";

const NO_FACTORS = [-1, -1, -1, -1];

export const BLANK: Working = {
  verdict: "",
  factors: NO_FACTORS,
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

/** Undefined while there is nothing to hand in. */
export function responseOf(asks: Exercise["asks"], working: Working): Response | undefined {
  const { verdict, factors, restTogether, node } = working;
  if (asks === "generated" || asks === "all")
    return { kind: "partition", guess: guessOf(working), restTogether };
  if (asks !== "congruence") return node === undefined ? undefined : { kind: "node", key: node };
  if (verdict === "yes") return { kind: "yes" };
  return verdict === "no" && !factors.includes(-1) ? { kind: "products", factors } : undefined;
}

/** A clicked element is the next factor, or else joins or leaves the class that is being made. */
export function withPicked(
  asks: Exercise["asks"],
  { factors, picked }: Working,
  members: readonly Member[],
  text: string,
): Partial<Working> {
  if (asks !== "congruence")
    return { picked: picked.includes(text) ? picked.filter((other) => other !== text) : [...picked, text] };
  const open = factors.includes(-1) ? factors : NO_FACTORS;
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
  readonly members: readonly Member[];
  change(changed: Partial<Working>): void;
}

const VERDICTS = [
  ["yes", "Yes"],
  ["no", "No"],
] as const;

export function ProductFields({ working: { verdict, factors }, members, change }: Props) {
  const factor = (slot: number) => (
    <select
      aria-label={`${slot % 2 ? "Right" : "Left"} factor of the ${slot < 2 ? "first" : "second"} product`}
      value={factors[slot]}
      onChange={({ target }) => change({ factors: factors.with(slot, Number(target.value)) })}
    >
      <option value={-1} label=" " />
      {withPlaces(members).map(({ item, place }) => (
        <option key={place} value={place}>
          {item.text}
        </option>
      ))}
    </select>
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
      {verdict === "no" && (
        <>
          <div className="row">
            {factor(0)} · {factor(1)} and {factor(2)} · {factor(3)}
          </div>
          <p className="hint">
            Choose two products whose factors are related, but which lie in different classes. You can also
            click the four factors in turn.
          </p>
        </>
      )}
    </>
  );
}

export function PartitionFields({ working, change }: Omit<Props, "members">) {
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
