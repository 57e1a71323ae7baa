import type { Wanted } from "../explorer/opening/offers.ts";
import { readInput } from "./input.ts";
import { note, print } from "./output.ts";
import { hashOf, sumOfParts } from "./parts.ts";

async function semigroupIn(file: string, reading?: number, wanted?: Wanted) {
  const [{ open }, { recipeOf }, { chosenReading }] = await Promise.all([
    import("../explorer/opening/open.ts"),
    import("../notation/recipes.ts"),
    import("./reading.ts"),
  ]);
  const { work } = chosenReading(await open(await readInput(file), wanted), reading, note);
  return { file, hash: hashOf(recipeOf(work.definition)) };
}

/** With `of`, the parts must be those of the semigroup that this file holds now. */
export async function printSum(
  files: readonly string[],
  of?: string,
  reading?: number,
  wanted?: Wanted,
): Promise<void> {
  const texts = [];
  for (const name of files) texts.push({ name, text: new TextDecoder().decode(await readInput(name)) });
  const { total, about } = sumOfParts(
    texts,
    of === undefined ? undefined : await semigroupIn(of, reading, wanted),
  );
  if (about) note(`This is the number of ${about}.`);
  print(`${total}\n`);
}
