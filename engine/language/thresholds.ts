import type { LanguageDefinition } from './definition.ts';
import { englishRanks } from './english.ts';
import { hash, nextHash, toFraction } from './hash.ts';
import { wordKey } from './word-key.ts';

/** The commonest 5,000 words make up about this share of a text. */
const LISTED_WORDS = 5000;
const LISTED_SHARE = 0.9;
/**
 * Past the words of grammar, this share of English words ignores its rank. A beginner so gets some nouns to guess
 * from, and plain speech and learned prose open up at much the same pace.
 */
const SCATTERED = 0.5;
const GRAMMAR_WORDS = 50;

const CONTRACTION = /'(?:s|t|d|m|ll|re|ve)$/;
const ENGLISH_SPELLING = /^[a-z']+$/;

/** Builds the function that gives the knowledge, above 0 and at most 1, at which the word with a key is understood. */
export function compileThresholds({ id, order, commonWords = [] }: LanguageDefinition): (key: string) => number {
  const seed = hash(`thresholds of ${id}`);
  const even = (key: string) => toFraction(hash(key, seed));
  if (order === 'even') return even;

  const isEnglish = commonWords.length === 0;
  const ranks = isEnglish
    ? englishRanks()
    : new Map([...new Set(commonWords.map(wordKey))].map((key, at) => [key, at]));
  const shares = cumulativeShares(ranks.size);
  const listed = shares[ranks.size - 1] ?? 0;
  const byRank = (key: string) => shares[ranks.get(key) ?? -1] ?? Math.min(1, listed + (1 - listed) * even(key));
  if (!isEnglish) return byRank;

  // The scattered words add to what a reader sees, so the others wait a little longer to keep the sum true.
  const grammar = shares[GRAMMAR_WORDS - 1] ?? 0;
  const lessScattered = (share: number) => share - Math.max(0, share - grammar) * SCATTERED;

  return (key) => {
    // The English list says nothing about which words of another script are common.
    if (!ENGLISH_SPELLING.test(key)) return even(key);
    const stem = key.replace(CONTRACTION, '');
    const isScattered =
      (ranks.get(stem) ?? Infinity) >= GRAMMAR_WORDS && toFraction(nextHash(hash(stem, seed))) <= SCATTERED;
    return isScattered ? even(stem) : lessScattered(byRank(stem)) / lessScattered(1);
  };
}

/** By Zipf's law, the share of a text that the commonest one, two, three… words make up. */
function cumulativeShares(count: number): number[] {
  const sums: number[] = [];
  let sum = 0;
  for (let rank = 1; rank <= Math.max(count, LISTED_WORDS); rank++) {
    sum += 1 / (rank + 0.5);
    sums.push(sum);
  }
  return sums.slice(0, count).map((part) => (LISTED_SHARE * part) / sum);
}
