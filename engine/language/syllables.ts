import { hash, nextHash } from './hash.ts';

const MOST_SYLLABLES = 24;
const TRIES_A_LENGTH = 6;
const AWKWARD = /(\p{L})\1\1|[aeiou]{4}|[b-df-hj-np-tv-xz]{5}/u;

/** Whether a Latin spelling is hard to say: a letter three times, or a long run of vowels or consonants. */
export function isAwkward(form: string): boolean {
  return AWKWARD.test(form.replace(/([cgkpstz])h/g, '$1'));
}

/** Makes words from a language's syllables. */
export class Syllables {
  readonly #syllables: readonly string[];
  readonly #seed: number;
  /** With enough to choose from, a syllable never follows itself. */
  readonly #varied: boolean;

  constructor(syllables: readonly string[], seed: number) {
    this.#syllables = syllables;
    this.#seed = seed;
    this.#varied = syllables.length > 3;
  }

  /** The fewest syllables that can spell this many different words. */
  countFor(words: number): number {
    const choices = this.#syllables.length - (this.#varied ? 1 : 0);
    let count = 1;
    for (let spelt = this.#syllables.length; spelt < words && count < MOST_SYLLABLES; spelt *= choices) count++;
    return count;
  }

  /** A form for `key` of at least `fewest` syllables. It grows until it is one that `isFree` allows. */
  coin(key: string, fewest: number, isFree: (form: string) => boolean): string {
    let state = hash(key, this.#seed);
    for (let count = fewest; ; count++) {
      for (let tries = 0; tries < TRIES_A_LENGTH; tries++) {
        state = nextHash(state);
        const form = this.#spell(state, count);
        // Syllables that are all awkward, or too few to go round, still give a word in the end.
        const canBeSaid = count > fewest + 1 || !isAwkward(form);
        if (count > MOST_SYLLABLES ? form !== key : canBeSaid && isFree(form)) return form;
      }
    }
  }

  #spell(seed: number, count: number): string {
    const { length } = this.#syllables;
    let state = seed;
    let index = state % length;
    let form = '';
    for (let made = 0; made < count; made++) {
      form += this.#syllables[index];
      state = hash('.', state);
      index = this.#varied ? (index + 1 + (state % (length - 1))) % length : state % length;
    }
    return form;
  }
}
