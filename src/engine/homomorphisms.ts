// Extends the images of generators to a homomorphism, or finds two equal products whose images differ.

import { type Algebra, type Operation, valueAt } from "./algebras/algebra.ts";
import { closureOf, positionsIn, range } from "./arrays.ts";
import type { Presentation, Relation, Word } from "./presentations/presentation.ts";
import { fromProduct } from "./semigroups/from-product.ts";
import { presentationOf } from "./semigroups/presented.ts";
import type { CayleyGraphs } from "./semigroups/semigroup.ts";

/** As much of a semigroup as a target needs. Its elements need not be listed. */
export interface Target<Image> {
  product(first: Image, second: Image): Image;
  equal(first: Image, second: Image): boolean;
}

/** One way to get an element, with the image that it forces. A generator has no operands. */
export interface Origin<Image> {
  readonly value: number;
  readonly image: Image;
  /** A position in an algebra's operations. A semigroup's product is 0. */
  readonly operation?: number;
  readonly operands?: readonly number[];
}

export interface Extension<Image> {
  /** How each element was first reached. Without a clash, these are all that the generators generate. */
  readonly origins: ReadonlyMap<number, Origin<Image>>;
  /** A second way to one of those elements, which forces another image. */
  readonly clash?: Origin<Image>;
}

/** Takes the origins in turn, as far as the first clash. `later` may read the origins that have been taken so far. */
function extension<Image>(
  given: readonly Origin<Image>[],
  equal: Target<Image>["equal"],
  later: (origins: ReadonlyMap<number, Origin<Image>>) => Iterable<Origin<Image>>,
): Extension<Image> {
  const origins = new Map<number, Origin<Image>>();
  for (const part of [given, later(origins)]) {
    for (const origin of part) {
      const known = origins.get(origin.value);
      if (!known) origins.set(origin.value, origin);
      else if (!equal(known.image, origin.image)) return { origins, clash: origin };
    }
  }
  return { origins };
}

/** Spreads the images along the right Cayley graph. They make a homomorphism just when no edge disagrees. */
export function extendOnSemigroup<Image>(
  { product }: Pick<CayleyGraphs, "product">,
  given: readonly Origin<Image>[],
  target: Target<Image>,
): Extension<Image> {
  return extension(given, target.equal, function* (origins) {
    for (const x of origins.values()) {
      for (const generator of given) {
        yield {
          value: product(x.value, generator.value),
          image: target.product(x.image, generator.image),
          operation: 0,
          operands: [x.value, generator.value],
        };
      }
    }
  });
}

/** The lists of `arity` of the `items` that have the last item in them. */
function* listsWithLast<Item>(items: readonly Item[], arity: number): Generator<Item[]> {
  const last = items.length - 1;
  // By the first place that the last item takes. The places before it hold earlier items.
  for (const first of range(arity)) {
    for (let code = 0; code < last ** first * items.length ** (arity - first - 1); code++) {
      let rest = code;
      yield range(arity).map((place) => {
        if (place === first) return items[last];
        const choices = place < first ? last : items.length;
        const chosen = rest % choices;
        rest = (rest - chosen) / choices;
        return items[chosen];
      });
    }
  }
}

/** Applies each operation once to each list of the elements reached. `operations` are the target's, in the source's order. */
export function extendOnAlgebra(
  source: Algebra,
  given: readonly Origin<number>[],
  target: { readonly size: number; readonly operations: readonly Operation[] },
): Extension<number> {
  const applied = (operation: number, list: readonly Origin<number>[]): Origin<number> => {
    const [operands, images] = [list.map(({ value }) => value), list.map(({ image }) => image)];
    return {
      value: valueAt(source.size, source.operations[operation], operands),
      image: valueAt(target.size, target.operations[operation], images),
      operation,
      operands,
    };
  };
  return extension(given, Object.is, function* (origins) {
    for (const [operation, { arity }] of source.operations.entries())
      if (arity === 0) yield applied(operation, []);
    const reached: Origin<number>[] = [];
    for (const origin of origins.values()) {
      reached.push(origin);
      for (const [operation, { arity }] of source.operations.entries())
        for (const list of listsWithLast(reached, arity)) yield applied(operation, list);
    }
  });
}

/** Each candidate that the constants and the earlier candidates do not generate. */
function greedily({ size, operations }: Algebra, candidates: readonly number[]) {
  const generated = new Set(operations.flatMap(({ arity, table }) => (arity === 0 ? table[0] : [])));
  const [used, generators]: number[][] = [[], []];
  const pending = generated.values();
  const close = () => {
    while (used.length < generated.size && generated.size < size) {
      used.push(pending.next().value ?? 0);
      for (const operation of operations)
        for (const list of listsWithLast(used, operation.arity))
          generated.add(valueAt(size, operation, list));
    }
  };
  close();
  for (const candidate of candidates) {
    if (generated.has(candidate)) continue;
    generators.push(candidate);
    generated.add(candidate);
    close();
  }
  return generators;
}

/** Past this many entries of tables times generators, dropping the needless generators would take noticeable time. */
const MAX_PRUNING_WORK = 1_000_000;

/** A generating set. None of its elements is generated by the others, unless there are too many to check. */
export function generatingSet(algebra: Algebra): number[] {
  let generators = greedily(algebra, range(algebra.size));
  const entryCount = algebra.operations.reduce((sum, { table }) => sum + table.length, algebra.size);
  if (generators.length * entryCount > MAX_PRUNING_WORK) return generators;
  for (const x of generators) {
    const others = generators.filter((other) => other !== x);
    if (!greedily(algebra, [...others, x]).includes(x)) generators = others;
  }
  return generators;
}

/** The images of a presentation's letters, and for a monoid that of the empty word. */
export interface LetterImages<Image> {
  readonly letters: readonly Image[];
  readonly identity?: Image;
}

/** Stands for the identity in a relation that says that it is one. */
export const IDENTITY_LETTER = -1;

const spelt = (word: Word) => (word.length > 0 ? word : [IDENTITY_LETTER]);

export function imageOfWord<Image>(
  word: Word,
  { letters, identity }: LetterImages<Image>,
  target: Target<Image>,
): Image {
  return spelt(word)
    .map((letter) => (letter === IDENTITY_LETTER && identity !== undefined ? identity : letters[letter]))
    .reduce((x, y) => target.product(x, y));
}

/** A relation that the images do not satisfy. They make a homomorphism just when there is none. */
export function brokenRelation<Image>(
  { relations }: Presentation,
  { letters, identity }: LetterImages<Image>,
  target: Target<Image>,
): { relation: Relation; images: Image[] } | undefined {
  const one = IDENTITY_LETTER;
  const imageOf = (word: Word) => imageOfWord(word, { letters, identity }, target);
  const ofIdentity = (identity === undefined ? [] : [one, ...letters.keys()]).flatMap(
    (letter): Relation[] => [
      [[one, letter], [letter]],
      [[letter, one], [letter]],
    ],
  );

  const relation = [...ofIdentity, ...relations.map(([u, v]): Relation => [spelt(u), spelt(v)])].find(
    ([u, v]) => !target.equal(imageOf(u), imageOf(v)),
  );
  return relation && { relation, images: relation.map(imageOf) };
}

/** Pairs of words that generate the kernel of a homomorphism into a finite semigroup: the relations of its image. */
export function kernelRelations(
  { product }: Pick<CayleyGraphs, "product">,
  { letters, identity }: LetterImages<number>,
): readonly Relation[] {
  const first = identity === undefined ? letters : [identity, ...letters];
  const image = [...closureOf(first, (x) => letters.map((letter) => product(x, letter)))];
  const positions = positionsIn(image);
  const positionOf = (x: number) => positions.get(x) ?? -1;
  const graphs = fromProduct(
    image.length,
    (x, y) => positionOf(product(image[x], image[y])),
    letters.map(positionOf),
    identity === undefined ? -1 : 0,
  );
  return presentationOf(graphs).relations;
}
