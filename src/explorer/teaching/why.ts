import { isAlgebra } from "../../engine/algebras/algebra.ts";
import { malcevChain, type TranslatedPair, translationsTo } from "../../engine/algebras/proofs.ts";
import { type Consequence, proofChain } from "../../engine/congruences/proofs.ts";
import { UnionFind } from "../../engine/congruences/union-find.ts";
import { attempt } from "../../engine/errors.ts";
import { type ElementPair, indicesOf } from "../../engine/model/congruence.ts";
import { relationsOf } from "../../engine/model/spelling.ts";
import { derivation } from "../../engine/presentations/derivation.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import { wordProblem } from "../../engine/presentations/word-problem.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import type { Unlisted } from "../../notation/recipes.ts";
import { generatedIn, type Selected, type Setting } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { type Member, type MemberPair, memberAt, memberPair, membersAt } from "../semigroup/subject.ts";
import { mergesOf, type NamedTranslation, namedTranslation } from "./translation.ts";

const MAX_FORCED = 6;

/** from = s·u·t and to = s·v·t, where s is `before`, t is `after` and (u, v) is `pair`. */
export interface Step {
  readonly from: Member;
  readonly to: Member;
  readonly before?: Member;
  readonly after?: Member;
  readonly pair: MemberPair;
  /** In an algebra: what is applied to u and to v, in turn, in place of s and t. */
  readonly translations?: readonly NamedTranslation[];
  /** Whether the pair is a relation of the presentation, and so an equality. */
  readonly isRelation?: boolean;
}

export type Answer = { readonly question: MemberPair } & (
  | {
      readonly kind: "related" /** Absent if none is found within the limit. */;
      readonly chain?: readonly Step[];
    }
  | {
      readonly kind: "apart";
      /** Some further pairs of classes that would merge, each the question multiplied out. */
      readonly forced: readonly Step[];
      readonly joined?: Landmark;
    }
);

function whyWords(
  setting: Setting,
  { presentation }: Unlisted,
  pairs: ElementPair[],
  asked: ElementPair,
): Answer {
  const { subject, side } = setting;
  const question = memberPair(subject, asked);
  const [[u, v], ...relations] = relationsOf(setting.space.semigroup, [asked, ...pairs]);
  if (!wordProblem(presentation, side, relations).equal(u, v))
    return { question, kind: "apart", forced: [], joined: joinedBy(setting, [...pairs, asked]) };
  const member = (word: Word) => subject.member({ kind: "word", letters: presentation.letters, word });
  const optional = (word: Word) => (word.length > 0 ? member(word) : undefined);
  const chain = derivation(presentation, side, relations, [u, v])?.map(
    ({ before, rule, after, isRelation }): Step => ({
      from: member([...before, ...rule[0], ...after]),
      to: member([...before, ...rule[1], ...after]),
      before: optional(before),
      after: optional(after),
      pair: [member(rule[0]), member(rule[1])],
      isRelation,
    }),
  );
  return { question, kind: "related", chain };
}

function joinedBy({ space }: Setting, pairs: ElementPair[]) {
  const { value } = attempt(() => generatedIn(space, pairs));
  return value && landmarkOf(value);
}

/** `image` comes from one of `pairs`, and the step starts from its member `start`. */
function stepOf(
  recipe: Recipe,
  pairs: readonly Pair[],
  image: Consequence | TranslatedPair,
  start: number,
): Step {
  const directed = ([x, y]: Pair) => membersAt(recipe, start === image.pair[0] ? [x, y] : [y, x]);
  const optional = (x: number) => (x < 0 ? undefined : memberAt(recipe, x));
  const [from, to] = directed(image.pair);
  const step = { from, to, pair: directed(pairs[image.origin]) };
  if ("before" in image) return { ...step, before: optional(image.before), after: optional(image.after) };
  const translations = translationsTo(image).map(({ translation }) => namedTranslation(recipe, translation));
  return { ...step, translations };
}

export function why(setting: Setting, selected: Selected, asked: ElementPair): Answer {
  const { subject, side, space } = setting;
  const pairs = selected.pairs();
  if (subject.words) return whyWords(setting, subject.words, pairs, asked);
  const question = memberPair(subject, asked);
  const { carrier, recipe } = subject;
  const joined = joinedBy(setting, [...pairs, asked]);
  // Only among words can the pairs fail to give a congruence.
  const congruence = selected.congruence ?? space.generated(pairs);
  const isRelated = congruence.key() === joined?.key;
  if (!carrier)
    return isRelated ? { question, kind: "related" } : { question, kind: "apart", forced: [], joined };

  const ends = indicesOf(carrier, asked);
  if (isRelated) {
    const indices = pairs.map((pair) => indicesOf(carrier, pair));
    const links = isAlgebra(carrier)
      ? malcevChain(carrier, indices, ends)
      : proofChain(carrier, side, indices, ends);
    return {
      question,
      kind: "related",
      chain: links?.map((link) => stepOf(recipe, indices, link, link.from)),
    };
  }
  const classes = new UnionFind(carrier.size);
  const { lookup } = congruence.partition();
  const forced = mergesOf(carrier, side, [ends])
    .filter(({ pair: [x, y] }) => classes.union(lookup[x], lookup[y]))
    .slice(1, 1 + MAX_FORCED)
    .map((image) => stepOf(recipe, [ends], image, image.pair[0]));
  return { question, kind: "apart", forced, joined };
}
