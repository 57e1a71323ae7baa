// A file's algebras, alone or among its other readings.

import { newWork } from "../../document/schema.ts";
import { attempt, counted, grouped, InputError, LimitError } from "../../engine/errors.ts";
import type { Definition } from "../../notation/definition.ts";
import {
  type Algebras,
  algebraDefinition,
  type FoundAlgebra,
  readAlgebras,
  unaryDefinition,
} from "../../notation/files/algebras.ts";
import { MAX_CHOICES } from "../../notation/files/limits.ts";
import { definitionOf, recipeOf } from "../../notation/recipes.ts";
import type { Offer, Opened, Wanted } from "./offers.ts";

const NO_TABLES: Definition = { kind: "algebra", text: "", off: [] };

function offerOf({ title, definition, tables }: FoundAlgebra): Offer {
  const { value, error } = attempt(tables);
  const tabled = () => (value ? definitionOf({ kind: "algebra", ...value }) : NO_TABLES);
  return { name: title, work: newWork({ definition: definition ?? tabled() }), error: error?.message };
}

function openedFrom({ format, notes, algebras }: Algebras): Opened {
  const choices = algebras.slice(0, MAX_CHOICES).map(offerOf);
  // A lone algebra with a fault is offered only if its text can be mended.
  if (choices.length === 1 && choices[0].error && !algebras[0].definition) algebras[0].tables();
  const cut = `Only the first ${MAX_CHOICES} of the ${grouped(algebras.length)} algebras are offered.`;
  return { format, notes: [...notes, ...(algebras.length > MAX_CHOICES ? [cut] : [])], choices };
}

const isSound = ({ error }: Offer) => error === undefined;

/** A script, a presentation or a list of generators, with each reading turned into an algebra. */
function converted(opened: Opened): Opened {
  const convert = (offer: Offer): Offer => {
    if (offer.error) return offer;
    const { value: definition, fault } = attempt(() => algebraDefinition(recipeOf(offer.work.definition)));
    return definition ? { name: offer.name, work: newWork({ definition }) } : { ...offer, error: fault };
  };
  return { ...opened, choices: opened.choices.map(convert) };
}

/** Maps and automata can also be studied on their points. */
function withUnary(offer: Offer): Offer {
  const { definition } = offer.work;
  const mayBeMaps = isSound(offer) && (definition.kind === "generators" || definition.kind === "automaton");
  const unary = mayBeMaps && attempt(() => unaryDefinition(recipeOf(definition))).value;
  if (!unary) return offer;
  const other = { name: "Read as a unary algebra", work: newWork({ definition: unary }) };
  return { ...offer, others: [...(offer.others ?? []), other] };
}

/** The whole algebra comes first where it has several operations. A table that is no semigroup's comes after its error. */
function merged(found: Algebras, semigroups: Opened | InputError): Opened | InputError {
  const sound = semigroups instanceof InputError ? [] : semigroups.choices.filter(isSound);
  const isPlural = found.algebras.some(({ operationCount }) => operationCount > 1);
  if (sound.length > 0 && !isPlural) return semigroups;
  const whole = attempt(() => openedFrom(found)).value;
  if (!whole) return semigroups;
  if (!whole.choices.some(isSound))
    return sound.length === 0 && isPlural && found.algebras[0].definition ? whole : semigroups;
  if (isPlural || semigroups instanceof InputError) {
    const [only, second] = whole.choices;
    const name = `The whole algebra, with ${counted(found.algebras[0].operationCount, "operation")}`;
    const alone = sound.map((offer) => ({ ...offer, name: `${offer.name} alone, as a semigroup` }));
    return { ...whole, choices: [...(second ? whole.choices : [{ ...only, name }]), ...alone] };
  }
  const asItIs = whole.choices.map((offer) => ({
    ...offer,
    name: whole.choices.length > 1 ? `${offer.name}: study it as it is` : "Study it as it is",
  }));
  const [faulty, second] = semigroups.choices;
  return second
    ? { ...semigroups, choices: [...semigroups.choices, ...asItIs] }
    : { ...semigroups, choices: [{ ...faulty, others: [...asItIs, ...(faulty.others ?? [])] }] };
}

/** A binary table may have been meant to be associative. The tables of a lattice's chains were not typed in. */
const mayBeSemigroup = ({ algebras }: Algebras) =>
  algebras.some(
    ({ definition, tables }) =>
      !definition && attempt(tables).value?.operations.some(({ arity }) => arity === 2),
  );

/** `semigroups` opens the same file as a semigroup. It is called only if that reading is needed. */
export async function openWithAlgebras(
  input: Uint8Array | string,
  wanted: Wanted,
  semigroups: () => Promise<Opened>,
): Promise<Opened> {
  if (wanted === "algebra") {
    const found = readAlgebras(input);
    if (found) return openedFrom(found);
    const opened = await semigroups();
    return opened.isSaved ? opened : converted(opened);
  }
  const first = await semigroups().catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  const hasSemigroup = !(first instanceof InputError) && first.choices.some(isSound);
  if (hasSemigroup && (wanted === "semigroup" || first.isSaved)) return first;
  const { value: found, error } = attempt(() => readAlgebras(input));
  if (!hasSemigroup && found?.isNative && (wanted === "either" || !mayBeSemigroup(found)))
    return openedFrom(found);
  if (found && wanted === "semigroup" && !(first instanceof InputError))
    return { ...first, hasAlgebra: found.algebras.some(({ tables }) => attempt(tables).value) };
  const result = found && wanted === "either" ? merged(found, first) : first;
  if (result instanceof InputError) throw error instanceof LimitError && wanted === "either" ? error : result;
  return wanted === "either" ? { ...result, choices: result.choices.map(withUnary) } : result;
}
