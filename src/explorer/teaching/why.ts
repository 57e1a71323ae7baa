import { type Consequence, closureSteps, proofChain } from "../../engine/congruences/proofs.ts";
import { UnionFind } from "../../engine/congruences/union-find.ts";
import { attempt } from "../../engine/errors.ts";
import { type ElementPair, indicesOf } from "../../engine/model/congruence.ts";
import { relationsOf } from "../../engine/model/spelling.ts";
import { derivation } from "../../engine/presentations/derivation.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import { wordProblem } from "../../engine/presentations/word-problem.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import type { Unlisted } from "../../notation/recipes.ts";
import { partitionIn } from "../congruences/partitions.ts";
import type { Selected, Setting } from "../congruences/setting.ts";
import { generatedIn } from "../congruences/setting.ts";
import { type Landmark, landmarkOf } from "../inspection/landmark.ts";
import { type Member, type MemberPair, memberAt, memberPair, membersAt } from "../semigroup/subject.ts";

const MAX_FORCED = 6;

/** from = s·u·t and to = s·v·t, where s is `before`, t is `after` and (u, v) is `pair`. */
export interface Step {
  readonly from: Member;
  readonly to: Member;
  readonly before?: Member;
  readonly after?: Member;
  readonly pair: MemberPair;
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

export function why(setting: Setting, selected: Selected, asked: ElementPair): Answer {
  const { subject, side, space } = setting;
  const pairs = selected.pairs();
  if (subject.words) return whyWords(setting, subject.words, pairs, asked);
  const question = memberPair(subject, asked);
  const { semigroup, recipe } = subject;
  const joined = joinedBy(setting, [...pairs, asked]);
  // Only among words can the pairs fail to give a congruence.
  const congruence = selected.congruence ?? space.generated(pairs);
  const isRelated = congruence.key() === joined?.key;
  if (!semigroup)
    return isRelated ? { question, kind: "related" } : { question, kind: "apart", forced: [], joined };

  const indices = pairs.map((pair) => indicesOf(semigroup, pair));
  const ends = indicesOf(semigroup, asked);
  const optional = (x: number) => (x < 0 ? undefined : memberAt(recipe, x));
  const stepOf = ({ pair, before, after }: Consequence, [u, v]: Pair, from = pair[0]): Step => {
    const isForwards = from === pair[0];
    const [start, end] = membersAt(recipe, isForwards ? pair : [pair[1], pair[0]]);
    return {
      from: start,
      to: end,
      before: optional(before),
      after: optional(after),
      pair: membersAt(recipe, isForwards ? [u, v] : [v, u]),
    };
  };
  if (isRelated) {
    const chain = proofChain(semigroup, side, indices, ends)?.map((link) =>
      stepOf(link, indices[link.origin], link.from),
    );
    return { question, kind: "related", chain };
  }
  const classes = new UnionFind(semigroup.size);
  const { lookup } = partitionIn(setting, congruence);
  const forced = closureSteps(semigroup, side, [ends])
    .filter(({ pair: [x, y] }) => classes.union(lookup[x], lookup[y]))
    .slice(1, 1 + MAX_FORCED)
    .map((consequence) => stepOf(consequence, ends));
  return { question, kind: "apart", forced, joined };
}
