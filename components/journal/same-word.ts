import { wordKey } from '../../engine/language/index.ts';

const plurals = (word: string): string[] => [`${word}s`, `${word}es`, word.replace(/y$/, 'ies')];

/** Whether a guess names a word. Case and accents do not count, and nor does the ending of an English plural. */
export function isSameWord(guess: string, word: string): boolean {
  const key = wordKey(guess);
  const isPluralOf = (long: string, short: string) => short.length > 2 && plurals(short).includes(long);
  return key === word || isPluralOf(word, key) || isPluralOf(key, word);
}
