// Loaded only by the workers that need the GAP language.

import { attempt, InputError } from "../engine/errors.ts";
import { selectedIn, settingOf } from "../explorer/congruences/setting.ts";
import type { Inputs } from "../explorer/dependencies.ts";
import { type CongruenceRecipe, Session } from "../gap/session.ts";
import { countingCall, writeScript } from "../gap/write-script.ts";
import { send } from "./notes.ts";

export interface Input {
  readonly text: string;
  /** The document when the text was typed, from which the session gets its `S` and `rho`. */
  readonly work: Inputs<"console">;
}

/** Past this, a run is stopped: the page could not show more. */
const MAX_OUTPUTS = 5000;

const session = new Session();
let inputsRun = 0;

function recipeOf(work: Inputs<"console">): CongruenceRecipe {
  const setting = settingOf(work);
  if (!setting.subject.can.useGap) throw new InputError("A GAP script can be written only for a semigroup.");
  return { recipe: setting.subject.recipe, side: setting.side, pairs: selectedIn(setting, work).pairs() };
}

/** Runs the last of `inputs`, and returns the names in use. A new worker first replays the others without output. */
export function run(inputs: readonly Input[]): string[] {
  for (; inputsRun < inputs.length; inputsRun++) {
    const { text, work } = inputs[inputsRun];
    const isNew = inputsRun === inputs.length - 1;
    let outputs = 0;
    attempt(() => session.bindCurrent(recipeOf(work)));
    session.run(text, (output) => {
      if (++outputs <= MAX_OUTPUTS && isNew) send({ note: "output", output });
      if (outputs !== MAX_OUTPUTS) return;
      const text = `\nThe run was stopped after ${MAX_OUTPUTS} outputs, the limit here.`;
      if (isNew) send({ note: "output", output: { kind: "print", text } });
      session.stop();
    });
  }
  return session.names();
}

/** A GAP script for the document, ending in checks with our answers. `count` is the number of congruences, if known. */
export function script(work: Inputs<"console">, count?: number): string {
  const setting = settingOf(work);
  const { subject, side } = setting;
  const { congruence } = selectedIn(setting, work);
  const answers = {
    "Size(S)": subject.semigroup?.size,
    "NrEquivalenceClasses(rho)": congruence?.classCount(),
    [countingCall({ recipe: subject.recipe, side })]: subject.semigroup && count,
  };
  const checks = Object.entries(answers).map(([question, answer]) =>
    answer ? `${question};  # ${answer}\n` : "",
  );
  return writeScript(recipeOf(work)) + checks.join("");
}
