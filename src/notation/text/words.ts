import { grouped, LimitError } from "../../engine/errors.ts";
import { inverseWord } from "../../engine/presentations/groups.ts";
import type { Word } from "../../engine/presentations/presentation.ts";
import type { Alphabet } from "./alphabet.ts";
import { MAX_TOTAL_LETTERS } from "./limits.ts";
import { expected, fail, type Token } from "./tokens.ts";

/** Reads the words of one text, and bounds their total length before any power is written out. */
export class WordReader {
  /** Where the empty word was first written, as 1, ε or a power 0. */
  identity: Token | undefined;
  private remaining = MAX_TOTAL_LETTERS;

  /** `noun` is what messages call a letter. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly noun = "a generator",
  ) {}

  spend(length: number, place: Token): void {
    this.remaining -= length;
    if (this.remaining < 0) {
      const limit = grouped(MAX_TOTAL_LETTERS);
      fail(
        place,
        `when their powers are written out, the words are longer than the limit of ${limit} letters`,
        LimitError,
      );
    }
  }

  read(tokens: readonly Token[]): Word {
    const word: number[] = [];
    const open: { bracket: Token; start: number }[] = [];
    /** Where in `word` the factor begins that a power would repeat; -1 where a factor must come next. */
    let factor = -1;
    for (const token of tokens) {
      const { text } = token;
      if (text === "(") {
        open.push({ bracket: token, start: word.length });
        factor = -1;
      } else if (text === ")" || text === "*" || text.startsWith("^")) {
        if (factor < 0) expected(token, this.noun);
        if (text === ")")
          factor = open.pop()?.start ?? fail(token, "this bracket has no opening bracket to match it");
        else if (text === "*") factor = -1;
        else this.repeat(word, factor, token);
      } else {
        const letters = this.alphabet.spell(token);
        if (letters.length === 0) this.identity ??= token;
        this.spend(letters.length, token);
        for (const letter of letters) word.push(letter);
        factor = word.length - Math.min(letters.length, 1);
      }
    }
    if (open.length > 0) fail(open[open.length - 1].bracket, "this bracket is not closed");
    if (factor < 0) fail(tokens[tokens.length - 1], `expected ${this.noun} after this`);
    return word;
  }

  private repeat(word: number[], start: number, power: Token): void {
    if (power.text === "^") fail(power, 'expected a whole number after "^"');
    if (power.text.includes("-")) {
      const rank =
        this.alphabet.rank ?? fail(power, "only a group has inverses, so a power cannot be negative");
      this.spend(word.length - start, power);
      for (const letter of inverseWord(word.splice(start), rank)) word.push(letter);
    }
    const exponent = Math.abs(Number(power.text.slice(1)));
    const length = word.length - start;
    if (exponent === 0) {
      this.identity ??= power;
      word.length = start;
    } else if (length > 0) {
      const added = length * (exponent - 1);
      this.spend(added, power);
      for (let index = 0; index < added; index++) word.push(word[start + index]);
    }
  }
}
