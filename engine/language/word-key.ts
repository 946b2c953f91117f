import { foldCase } from '../text/fold-case.ts';

const PLAIN = /^[a-z]*$/;
const APOSTROPHES = /[’‘ʼ`´]/g;
const NOT_SPELLING = /[^\p{L}\p{M}\p{Nd}' -]|\p{Default_Ignorable_Code_Point}|\u0640/gu;
const OPTIONAL_MARKS = new RegExp(
  [
    '(?<=[a-zα-ω])[\\u0300-\\u036f]+', // Latin and Greek accents
    '[\\u0300\\u0301]|(?<=е)\\u0308', // Cyrillic stress, and the dots of ё
    '[\\u0591-\\u05c7]', // Hebrew points
    '[\\u064b-\\u065f\\u0670]', // Arabic vowel signs
  ].join('|'),
  'g',
);

/** A spelling without what is no part of it: invisible characters and stray symbols. Case and accents stay. */
export function cleanSpelling(word: string): string {
  return word.replace(APOSTROPHES, "'").normalize('NFKC').replace(NOT_SPELLING, '').normalize('NFC');
}

/**
 * The one spelling that stands for all spellings of a word. Letter case, punctuation, Latin accents, the vowel
 * points of Hebrew and Arabic and the style of an apostrophe make no difference: "Naïve!" gives "naive".
 */
export function wordKey(word: string): string {
  const lower = word.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  const bare = foldCase(cleanSpelling(word)).normalize('NFD').replace(OPTIONAL_MARKS, '').normalize('NFC');
  return bare
    .replaceAll('æ', 'ae')
    .replaceAll('œ', 'oe')
    .replace(/^[' -]{1,16}|[' -]{1,16}$/g, '');
}

/** How many letters a text has, not counting the marks that sit on them. */
export function countLetters(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}
