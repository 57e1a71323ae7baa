// The words that belong to a notation, in any letter case. Every other word in a text is a name, or prose.

/** The meaning of each spelling, from a table that lists the spellings of each meaning with spaces between them. */
export function meaningsIn<Meaning extends string>(table: Record<Meaning, string>): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  for (const meaning in table)
    for (const spelling of table[meaning].split(" ")) meanings.set(spelling, meaning);
  return meanings;
}

/** Looks a word up in such a table. */
export function vocabulary<Meaning extends string>(table: Record<Meaning, string>) {
  const meanings = meaningsIn(table);
  return (word = "") => meanings.get(word.toLowerCase());
}

/** What a word before a presentation says that it presents. */
export const presentationKeyword = vocabulary({
  monoid: "monoid mon",
  semigroup: "semigroup semi sgp smg sg",
  group: "group gp grp",
  nothing: "presentation free the",
});

/** What the first word of a line of an automaton says that the line lists. */
export const automatonKeyword = vocabulary({
  alphabet: "alphabet letters",
  initial: "start initial",
  accepting: "accept accepting accepts final",
  states: "states",
});

export const isOneOf = (word: string, words: readonly string[]) =>
  words.some((other) => other.toLowerCase() === word.toLowerCase());

export const isIdentityName = (word: string) => isOneOf(word, ["1", "e", "id"]);

/** The runs of letters in a text. */
export const wordsIn = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];

/** The word that a line begins with, or "" if it begins with anything else. */
export const firstWord = (line: string) => /^\s*([\p{L}\d_]+)/u.exec(line)?.[1] ?? "";
