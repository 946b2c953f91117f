/** Rewrites `key` as `value`. Both are plain text, and the value may be empty or hold spaces. */
export interface Rule {
  key: string;
  value: string;
  /** Matches only this exact case, and writes the value as it stands. Otherwise the word's case carries over. */
  caseSensitive?: boolean;
}

/** Whole words come first, then clusters from the longest down, then letters. Nothing is rewritten twice. */
export interface Rules {
  words?: readonly Rule[];
  clusters?: readonly Rule[];
  letters?: readonly Rule[];
}

/** A language as its author writes it, in code or as JSON. It needs an `id`, and rules, a lexicon or syllables. */
export interface LanguageDefinition {
  /** Forms and thresholds depend on the id, so keep it once players have seen the language. */
  id: string;
  /** What the player is told. The name defaults to the id. */
  name?: string;
  description?: string;
  /** The level at which a reader is fluent: 5 unless given. */
  difficulty?: number;
  rules?: Rules;
  /** Invented words and phrases, chosen by length: up to 3, 4 to 6, and 7 or more letters. */
  lexicon?: readonly string[];
  /** Pieces from which words are generated. */
  syllables?: readonly string[];
  /** Which words are understood first: the common ones (the default), or any. */
  order?: 'common-first' | 'even';
  /** The words of your game's own tongue, commonest first, in place of the built-in English list. */
  commonWords?: readonly string[];
  /** The glyph for each letter, or group of letters, of a foreign word. */
  script?: Readonly<Record<string, string>>;
  /** By language id, the share of this language that comes with knowing that one. */
  related?: Readonly<Record<string, number>>;
  /** What `translate` puts round each foreign word or, with `simplify`, round each run of them. */
  formatting?: { prefix?: string; suffix?: string; simplify?: boolean };
}
