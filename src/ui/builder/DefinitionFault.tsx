import { Fault } from "../common/controls.tsx";
import { useField, useJob } from "../hooks.ts";

/** Why the semigroup in the editor cannot be built. */
export function DefinitionFault() {
  const job = useField("draft") ? "draft" : "summary";
  return <Fault>{useJob(job, ({ fault }) => fault)}</Fault>;
}
