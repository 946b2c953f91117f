import { distance } from 'fastest-levenshtein';
import { searchKey } from './search.ts';

const sorted = (word: string): string => [...word].sort().join('');

/** The candidate nearest to a mistyped word, if any is near. The earliest wins a tie. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const key = searchKey(typed);
  const letters = sorted(key);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(key.length / 2)) + 0.5;
  for (const candidate of candidates) {
    const other = searchKey(candidate);
    // Swapped letters are the commonest slip, and would otherwise count as two.
    const swapped = other.length === key.length && sorted(other) === letters;
    const score = distance(key, other) - (swapped ? 1.5 : 0);
    if (score < least) [best, least] = [candidate, score];
  }
  return best;
}
