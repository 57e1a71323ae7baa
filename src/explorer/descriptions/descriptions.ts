import type { Label } from "../../diagram/scene.ts";
import { firstAnswer } from "../../engine/arrays.ts";
import { InputError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { type Setting, settingOf } from "../congruences/setting.ts";
import type { Scope } from "../dependencies.ts";
import type { Described, Description } from "./description.ts";
import { kernelAndTrace, traceAndInverseKernel } from "./kernel-trace.ts";
import { linkedTriple, normalSubgroup } from "./linked-triple.ts";
import { rees } from "./rees.ts";
import { subgroup } from "./subgroup.ts";
import { wangPair } from "./wang-pair.ts";

/** The most particular first: a node's label is the first that there is. */
const DESCRIPTIONS: readonly Description[] = [
  wangPair,
  linkedTriple,
  kernelAndTrace,
  traceAndInverseKernel,
  rees,
];

export type NamedDescription = Described & Pick<Description, "name">;

/** Of a group, the other descriptions would say nothing more. */
function descriptionsIn(setting: Setting): Description[] {
  const ofGroup = [normalSubgroup, subgroup].filter(({ applies }) => applies(setting));
  return ofGroup.length > 0 ? ofGroup : DESCRIPTIONS.filter(({ applies }) => applies(setting));
}

export function describeAll(setting: Setting, congruence: Congruence): NamedDescription[] {
  return descriptionsIn(setting).map(({ name, describe }) => ({ name, ...describe(setting, congruence) }));
}

export function descriptionLabel(setting: Setting, congruence: Congruence): Label | undefined {
  return firstAnswer(descriptionsIn(setting), ({ label }) => label(setting, congruence));
}

/** The key of the congruence that the texts describe. */
export function chooseDescribed(scope: Scope, name: Description["name"], texts: readonly string[]): string {
  const setting = settingOf(scope);
  const description = descriptionsIn(setting).find((candidate) => candidate.name === name);
  if (!description) throw new InputError(`Congruences of this semigroup have no ${name}.`);
  return description.choose(setting, texts).key();
}
