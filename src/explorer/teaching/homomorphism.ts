// A map that is given by the images of generators: its kernel and its image, or why it is no homomorphism.

import { joinLabels } from "../../diagram/labels/compose.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import type { Label } from "../../diagram/scene.ts";
import { type Sentence, say, sayList } from "../../diagram/sentence.ts";
import type { Homomorphism } from "../../document/schema.ts";
import { buildAlgebra, matchedOperations } from "../../engine/algebras/build.ts";
import { numberIn, range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import type { Element } from "../../engine/elements/element.ts";
import { at, attempt, counted, grouped, InputError, LimitError } from "../../engine/errors.ts";
import {
  brokenRelation,
  extendOnAlgebra,
  extendOnSemigroup,
  generatingSet,
  IDENTITY_LETTER,
  imageOfWord,
  kernelRelations,
  type Origin,
} from "../../engine/homomorphisms.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import { spellingOf } from "../../engine/model/spelling.ts";
import type { Presentation, Word } from "../../engine/presentations/presentation.ts";
import { identityOf } from "../../engine/semigroups/properties.ts";
import { type Carrier, emptyWordOf, type Semigroup } from "../../engine/semigroups/semigroup.ts";
import { readMember, readMembers } from "../../notation/members/members.ts";
import { everyColourOf, withInheritedColours } from "../classes/colouring.ts";
import { inline } from "../congruences/labels.ts";
import { fromPartition, generatedIn, type Setting } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { type Member, memberAt, type Subject, subjectOf } from "../semigroup/subject.ts";
import { strong } from "./answers.ts";
import { clashSentence, PHI, phiOf, type Term, termOf } from "./clash.ts";
import { operandOf } from "./expressions.ts";
import { carrierLetter, MAX_QUOTIENT_ELEMENTS, type NamedTable, tablesOn } from "./quotient.ts";

/** Each has a field on screen. */
const MAX_GENERATORS = 40;
const MAX_SOURCE_ELEMENTS = 200_000;
/** Elements of the target that are named, to say how they are written. */
const MAX_NAMED = 12;

export interface MapReport {
  /** Those that need an image. `usual` is the image that one has if none is given. */
  readonly generators: readonly (Member & { readonly usual?: string })[];
  /** How the target's elements are written. */
  readonly hint?: string;
  readonly fault?: string;
  /** The answer, and then its details. There is none until every generator has an image. */
  readonly sentences: readonly Sentence[];
  /** The images that were given, for paper. */
  readonly given?: Sentence;
  readonly kernel?: Landmark;
  /** For each operation, its table in the quotient and then in the image. */
  readonly tables: readonly NamedTable[];
}

type ListedTarget = Subject & { readonly carrier: Carrier };

/** A homomorphism, or the sentence that says why the map is none. */
type Outcome = { kernel: Congruence; imageOf(element: Element): number } | { clash: Sentence };

const ownGenerators = cached(({ subject, space }: Setting): Element[] => {
  const { algebra, semigroup, words } = subject;
  if (algebra) return generatingSet(algebra).map(algebra.element);
  if (words) {
    const { letters, monoid } = words.presentation;
    return [...letters.map((_, letter) => [letter]), ...(monoid ? [[]] : [])].map(
      spellingOf(space.semigroup).elementOf,
    );
  }
  if (!semigroup || semigroup.size > MAX_SOURCE_ELEMENTS)
    throw new LimitError(
      `A homomorphism is worked out for up to ${grouped(MAX_SOURCE_ELEMENTS)} elements, and this semigroup has more.`,
    );
  return [...new Set([...semigroup.generators, emptyWordOf(semigroup)])]
    .filter((x) => x >= 0)
    .map(semigroup.element);
});

function generatorsOf(setting: Setting, text: string): Element[] {
  const [{ recipe, carrier }, own] = [setting.subject, ownGenerators(setting)];
  const chosen =
    carrier && text.trim() !== ""
      ? [...new Set(at("Generators", () => readMembers(recipe, text)))].map(carrier.element)
      : own;
  if (chosen.length <= MAX_GENERATORS) return chosen;
  throw new LimitError(
    `Images can be given for up to ${MAX_GENERATORS} generators, and here there are ${grouped(chosen.length)}.`,
  );
}

function targetOf({ subject }: Setting, { target }: Homomorphism): ListedTarget {
  const built = at("The target", () => subjectOf(target));
  const { carrier } = built;
  if (!carrier)
    throw new InputError("The target must be finite, and small enough for its elements to be listed.");
  if (!subject.algebra && !built.semigroup)
    throw new InputError("The target must be a semigroup, and this is another kind of algebra.");
  if (subject.algebra) operationsOf(subject, built);
  return { ...built, carrier };
}

const operationsOf = (source: Subject, target: Subject) =>
  matchedOperations(buildAlgebra(source.recipe), buildAlgebra(target.recipe), "The target", "those of A");

function onElements(
  setting: Setting,
  source: Carrier,
  target: ListedTarget,
  given: Origin<number>[],
): Outcome {
  const { subject } = setting;
  const { origins, clash } =
    subject.semigroup && target.semigroup
      ? extendOnSemigroup(subject.semigroup, given, { product: target.semigroup.product, equal: Object.is })
      : extendOnAlgebra(buildAlgebra(subject.recipe), given, {
          size: target.carrier.size,
          operations: operationsOf(subject, target),
        });
  const earlier = clash && origins.get(clash.value);
  if (clash && earlier) {
    const imageLabel = ({ image }: Origin<number>) => operandOf(target.carrier.element(image));
    const leafOf = (origin: Origin<number>) => ({
      element: operandOf(source.element(origin.value)),
      image: imageLabel(origin),
    });
    const names = subject.algebra?.operations.map(({ name }) => name);
    const terms = [clash, earlier].map((origin) => termOf(origin, origins, leafOf, names));
    return { clash: clashSentence(carrierLetter(subject.recipe), terms, [clash, earlier].map(imageLabel)) };
  }
  const missed = range(source.size).find((x) => !origins.has(x));
  if (missed !== undefined)
    throw new InputError(
      `These elements do not generate ${memberAt(subject.recipe, missed).text}. Add it to the generators.`,
    );
  const [imageAt, labels] = [(x: number) => origins.get(x)?.image ?? -1, new Map<number, number>()];
  const lookup = Int32Array.from(range(source.size), (x) => numberIn(labels, imageAt(x)));
  return {
    kernel: fromPartition(setting, { lookup, classCount: labels.size }),
    imageOf: (element) => imageAt(source.indexOf(element)),
  };
}

function onWords(
  { space }: Setting,
  presentation: Presentation,
  target: Semigroup,
  given: readonly number[],
): Outcome {
  const { elementOf, wordOf } = spellingOf(space.semigroup);
  const letterCount = presentation.letters.length;
  const images = { letters: given.slice(0, letterCount), identity: given.at(letterCount) };
  const products = { product: target.product, equal: Object.is };
  const broken = brokenRelation(presentation, images, products);
  if (broken) {
    const imageLabel = (x: number) => inline(target.element(x));
    const spelt = (word: Word): Term => ({
      operands: word
        .map((letter) => (letter === IDENTITY_LETTER ? [] : [letter]))
        .map((factor) => ({
          element: inline(elementOf(factor)),
          image: imageLabel(imageOfWord(factor, images, products)),
        })),
    });
    return { clash: clashSentence("S", broken.relation.map(spelt), broken.images.map(imageLabel)) };
  }
  const pairs = kernelRelations(target, images).map(([u, v]) => [elementOf(u), elementOf(v)] as const);
  return {
    kernel: generatedIn(space, pairs),
    imageOf: (element) => imageOfWord(wordOf(element), images, products),
  };
}

const KERNEL: Label = { tex: `\\ker${PHI.tex}`, text: `ker ${PHI.text}` };
const IMAGE: Label = { tex: `\\operatorname{im}${PHI.tex}`, text: `im ${PHI.text}` };

/** The quotient by the kernel beside the image, with each class in the place and the colour of its image. */
function isomorphism(
  { subject }: Setting,
  target: ListedTarget,
  kernel: Congruence,
  imageOf: (element: Element) => number,
) {
  const [letter, count, { size }] = [
    textLabel(carrierLetter(subject.recipe)),
    kernel.classCount(),
    target.carrier,
  ];
  const quotient = joinLabels([letter, KERNEL], "/");
  const extent =
    count === size ? "the whole target" : `${grouped(count)} of the target's ${grouped(size)} elements`;
  const answer = say`${strong("This is a homomorphism.")} Its kernel has ${counted(count, "class")}, and its image is ${extent}.`;
  const theorem = say`The quotient ${quotient} is isomorphic to the image`;
  if (count > MAX_QUOTIENT_ELEMENTS) return { sentences: [answer, say`${theorem}.`], tables: [] };
  const elements = kernel.representatives();
  const colours = subject.carrier
    ? everyColourOf(withInheritedColours(subject.recipe, kernel.partition()))
    : range(count);
  const images = elements.map(imageOf);
  const classes = elements.map((element, k) => ({
    ...subject.member(element),
    element: { kind: "class" as const, representative: element },
    colour: colours[k],
  }));
  const members = images.map((x, k) => ({ ...memberAt(target.recipe, x), colour: colours[k] }));
  const { algebra } = subject;
  const operations =
    algebra &&
    operationsOf(subject, target).map((operation, k) => ({
      ...operation,
      name: algebra.operations[k].name,
    }));
  const carrier = operations ? { ...buildAlgebra(target.recipe), operations } : target.carrier;
  const [left, right] = [
    tablesOn("Table of the quotient", carrier, images, classes),
    tablesOn("Table of the image", carrier, images, members),
  ];
  const arrows = classes.map(({ element }, k) =>
    joinLabels([element, members[k].element].map(inline), "\\mapsto ", " ↦ "),
  );
  return {
    sentences: [answer, say`${theorem}, by ${sayList(arrows)}.`],
    tables: left.flatMap((table, k) => [
      { name: quotient, table },
      { name: IMAGE, table: right[k] },
    ]),
  };
}

function hintOn({ recipe, carrier: { size } }: ListedTarget): string {
  const names = range(Math.min(size, MAX_NAMED)).map((x) => memberAt(recipe, x).text);
  return size > MAX_NAMED || names.join().length > 6 * MAX_NAMED
    ? `The target has ${counted(size, "element")}, such as ${names.slice(0, 2).join(" and ")}.`
    : `The target's elements are ${names.join(", ")}.`;
}

export function reportOn(setting: Setting, map: Homomorphism): MapReport {
  const { subject } = setting;
  const { value: elements = [], fault: ofGenerators } = attempt(() => generatorsOf(setting, map.generators));
  const { value: target, fault: ofTarget } = attempt(() => targetOf(setting, map));
  const identity = target?.semigroup && !subject.algebra ? identityOf(target.semigroup) : -1;
  const isEmptyWord = (element: Element) =>
    subject.semigroup
      ? subject.semigroup.indexOf(element) === emptyWordOf(subject.semigroup)
      : element.kind === "word" && element.word.length === 0;
  const generators = elements.map((element) => ({
    ...subject.member(element),
    usual:
      target && identity >= 0 && isEmptyWord(element) ? memberAt(target.recipe, identity).text : undefined,
  }));
  const unanswered = { generators, hint: target && hintOn(target), sentences: [], tables: [] };
  if (!target || ofGenerators) return { ...unanswered, fault: ofGenerators ?? ofTarget };

  const { value, fault } = attempt(() => {
    const typed = new Map(map.images);
    const images = generators.flatMap(({ text, usual }) => {
      const image = typed.get(text)?.trim() || usual;
      return image ? at(`The image of ${text}`, () => readMember(target.recipe, image)) : [];
    });
    if (images.length < generators.length) return undefined;
    const { carrier, words } = subject;
    const outcome = carrier
      ? onElements(
          setting,
          carrier,
          target,
          elements.map((element, k) => ({ value: carrier.indexOf(element), image: images[k] })),
        )
      : words && target.semigroup && onWords(setting, words.presentation, target.semigroup, images);
    if (!outcome) return undefined;
    const given = sayList(
      elements.map((element, k) =>
        joinLabels([phiOf(inline(element)), inline(target.carrier.element(images[k]))], "=", " = "),
      ),
    );
    if ("clash" in outcome)
      return { given, sentences: [say`${strong("This is not a homomorphism.")} ${outcome.clash}`] };
    return {
      given,
      kernel: landmarkOf(outcome.kernel),
      ...isomorphism(setting, target, outcome.kernel, outcome.imageOf),
    };
  });
  return { ...unanswered, ...value, fault };
}
