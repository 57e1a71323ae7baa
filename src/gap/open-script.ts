import { InputError } from "../engine/errors.ts";
import { type CongruenceRecipe, Session } from "./session.ts";

const MAX_WARNINGS = 20;

/** The semigroup that a script or a pasted session defines, with the errors of its other statements. `n` is set first. */
export function openScript(text: string, n?: number): CongruenceRecipe & { warnings: string[] } {
  const session = new Session();
  if (n !== undefined) session.run(`n := ${n};;`, () => undefined);
  const warnings: string[] = [];
  session.skim(text, (line, column, cause) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(`Line ${line}, column ${column}: ${cause}`);
  });
  const shown = session.lastShown();
  if (!shown) throw new InputError(warnings[0] ?? "The script defines no semigroup.");
  return { ...shown, warnings };
}
