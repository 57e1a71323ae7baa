import { compareLists } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import type { Element } from "../../engine/elements/element.ts";
import { grouped, limitCheck } from "../../engine/errors.ts";
import { freelyReduced, groupParts, inverseWord, powersIn } from "../../engine/presentations/groups.ts";
import { compareShortLex, type Presentation, type Word } from "../../engine/presentations/presentation.ts";
import { wordProblem } from "../../engine/presentations/word-problem.ts";
import { spend } from "../budget.ts";
import { MAX_WORD_LENGTH } from "../limits.ts";
import { ElementValue, type Home } from "./element.ts";

export const checkWordLength = limitCheck(
  MAX_WORD_LENGTH,
  `This word has more than ${grouped(MAX_WORD_LENGTH)} letters, the limit. Use a lower power, or add a generator that stands for a long factor.`,
);

/** Past this length, only runs of one letter are written as powers: finding the others takes cubic time. */
const MAX_FOLDED_LENGTH = 300;

/** The power that covers most of the word. */
function longestPower(word: Word): { start: number; period: number; count: number } {
  let best = { start: 0, period: 0, count: 0 };
  for (let period = 1; 2 * period <= word.length; period++) {
    for (let start = 0, end = period; end < word.length; end++) {
      if (word[end] !== word[end - period]) start = end - period + 1;
      const count = Math.floor((end + 1 - start) / period);
      if (count > 1 && count * period > best.count * best.period) best = { start, period, count };
    }
  }
  return best;
}

function factorsOf(word: Word, names: readonly string[]): string[] {
  const { start, period, count } =
    word.length > MAX_FOLDED_LENGTH ? { start: 0, period: 0, count: 0 } : longestPower(word);
  if (period > 1) {
    const base = wordText(word.slice(start, start + period), names);
    return [
      ...factorsOf(word.slice(0, start), names),
      `(${base})^${count}`,
      ...factorsOf(word.slice(start + period * count), names),
    ];
  }
  return powersIn(word, names);
}

export function wordText(word: Word, names: readonly string[]): string {
  return word.length === 0 ? "<identity ...>" : factorsOf(word, names).join("*");
}

const problemOf = cached((presentation: Presentation) => wordProblem(presentation, "two-sided", []));

/** An element of a free or finitely presented semigroup. It keeps the spelling that it was given. */
export class WordValue extends ElementValue {
  readonly noun = "a word";
  readonly element: Extract<Element, { kind: "word" }>;

  constructor(
    private readonly semigroup: Home,
    readonly presentation: Presentation,
    word: Word,
  ) {
    super();
    this.element = { kind: "word", letters: presentation.letters, word };
  }

  get word(): Word {
    return this.element.word;
  }

  private spelled(word: Word): WordValue {
    return new WordValue(this.semigroup, this.presentation, word);
  }

  private get groupRank(): number | undefined {
    return groupParts(this.presentation)?.generators.length;
  }

  private get isFree(): boolean {
    return this.presentation.relations.length === 0;
  }

  view(): string {
    return wordText(this.word, this.presentation.letters);
  }

  home(): Home {
    return this.semigroup;
  }

  times(other: ElementValue): ElementValue | undefined {
    if (!(other instanceof WordValue) || other.semigroup !== this.semigroup) return undefined;
    checkWordLength(this.word.length + other.word.length);
    const [word, rank] = [this.word.concat(other.word), this.groupRank];
    return this.spelled(rank ? freelyReduced(word, rank) : word);
  }

  override one(): ElementValue | undefined {
    return this.presentation.monoid ? this.spelled([]) : undefined;
  }

  override inverse(): ElementValue | undefined {
    if (this.word.length === 0) return this;
    if (this.groupRank) return this.spelled(inverseWord(this.word, this.groupRank));
    return this.isFree ? undefined : this.semigroup.inverseOf(this);
  }

  override equals(other: WordValue): boolean {
    if (this.isFree || other.semigroup !== this.semigroup) return this.compare(other) === 0;
    spend(this.word.length + other.word.length);
    return problemOf(this.presentation).equal(this.word, other.word);
  }

  override compare(other: WordValue): number {
    if (other.semigroup !== this.semigroup) return this.semigroup.serial - other.semigroup.serial;
    if (this.isFree) return compareShortLex(this.word, other.word);
    spend(this.word.length + other.word.length);
    const { normalForm } = problemOf(this.presentation);
    return compareLists(normalForm(this.word), normalForm(other.word));
  }

  override cells(): number {
    return 8 + this.word.length;
  }
}
