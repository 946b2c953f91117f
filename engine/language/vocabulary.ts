import type { LanguageDefinition } from './definition.ts';
import { englishRanks } from './english.ts';
import { hash } from './hash.ts';
import { Syllables } from './syllables.ts';
import { countLetters, wordKey } from './word-key.ts';

/** For a language of rules alone, when they leave a word unchanged. */
const SPARE_SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));

/** For short, medium and long words, the sizes to take from the lexicon, best first. */
const NEAREST_SIZES = [
  [0, 1, 2],
  [1, 0, 2],
  [2, 1, 0],
];

/**
 * Gives a word its form from the lexicon and the syllables. As in a real language, common words get the short forms:
 * the built-in English words are served first, in order, and each takes a form that is still free.
 */
export class Vocabulary {
  readonly #seed: number;
  readonly #lexicon: string[][] = [[], [], []];
  readonly #syllables: Syllables;
  readonly #lexiconOnly: boolean;
  readonly #common = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor({ id, lexicon = [], syllables = [] }: LanguageDefinition) {
    this.#seed = hash(`forms of ${id}`);
    this.#syllables = new Syllables(syllables.length > 0 ? this.#shuffle(syllables) : SPARE_SYLLABLES, this.#seed);
    this.#lexiconOnly = syllables.length === 0;
    for (const word of this.#shuffle(lexicon)) {
      this.#lexicon[sizeOf(word)]?.push(word);
      this.#taken.add(word);
    }
    this.#serveCommonWords();
  }

  /** The lower-case form of the word with this key. It is never the word itself. */
  formOf(key: string): string {
    return this.#common.get(key) ?? this.#borrow(key) ?? this.#coin(key, this.#syllables.countFor(roomFor(key)));
  }

  #serveCommonWords(): void {
    const unused = this.#lexicon.map((words) => [...words]);
    for (const key of englishRanks().keys()) {
      const words = unused[sizeOf(key)] ?? [];
      const own = wordKey(words.at(-1) ?? key) === key ? undefined : words.pop();
      const form = own ?? this.#borrow(key) ?? this.#coin(key, Math.ceil(key.length / 4));
      this.#common.set(key, form);
      this.#taken.add(form);
    }
  }

  /** Without syllables, words have to share the lexicon. */
  #borrow(key: string): string | undefined {
    if (!this.#lexiconOnly) return undefined;
    const pick = hash(key, this.#seed);
    for (const size of NEAREST_SIZES[sizeOf(key)] ?? []) {
      const words = this.#lexicon[size] ?? [];
      const choices = [words[pick % words.length], words[(pick + 1) % words.length]];
      const word = choices.find((choice) => choice !== undefined && wordKey(choice) !== key);
      if (word !== undefined) return word;
    }
    return undefined;
  }

  /** A coined word that looked like English would mislead the reader. */
  #coin(key: string, fewest: number): string {
    const isFree = (form: string) => form !== key && !this.#taken.has(form) && !englishRanks().has(form);
    return this.#syllables.coin(key, fewest, isFree);
  }

  /** An order that depends on the words alone, so that sorting a file changes no form. */
  #shuffle(words: readonly string[]): string[] {
    const distinct = new Set(words.map((word) => word.trim().toLowerCase().normalize('NFC')));
    const placed = [...distinct].sort().map((word) => ({ word, place: hash(word, this.#seed) }));
    return placed.sort((a, b) => a.place - b.place).map(({ word }) => word);
  }
}

/** Short is up to 3 letters, medium 4 to 6, and long 7 or more. */
function sizeOf(word: string): number {
  const letters = countLetters(word);
  return letters <= 3 ? 0 : letters <= 6 ? 1 : 2;
}

/** How many forms to choose among, so that the words of this length in a long book seldom meet. */
function roomFor(key: string): number {
  // There are far more characters in the scripts of East Asia than letters in an alphabet.
  const length = key.length + 2 * (key.match(/[\u2e80-\uffff]/g)?.length ?? 0);
  return length <= 2 ? 20_000 : length <= 4 ? 100_000 : length <= 8 ? 400_000 : 1_000_000;
}
