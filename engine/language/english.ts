import { ENGLISH_WORDS } from './english-words.ts';

let ranks: ReadonlyMap<string, number> | undefined;

/** The built-in English words in order, each with its rank from 0. */
export function englishRanks(): ReadonlyMap<string, number> {
  ranks ??= new Map(ENGLISH_WORDS.split(/\s+/).map((word, rank) => [word, rank]));
  return ranks;
}
