import { isUnspaced } from './scan.ts';
import { wordKey } from './word-key.ts';

const MOST_PIECES = 8;

/**
 * With no spaces to go by, a scan cuts Chinese, Japanese and Thai into characters and syllables. This joins them
 * again wherever they spell a word that the language lists, longest first.
 */
export function compoundJoiner(listed: readonly string[]): (text: string, bounds: number[]) => number[] {
  const compounds = new Set(listed.filter(isUnspaced).map(wordKey));
  if (compounds.size === 0) return (_text, bounds) => bounds;

  return (text, bounds) => {
    const joined: number[] = [];
    for (let first = 0; first < bounds.length; first += 2) {
      const start = bounds[first] ?? 0;
      const limit = Math.min(bounds.length, first + 2 * MOST_PIECES);
      for (let last = first + 2; last < limit && bounds[last] === bounds[last - 1]; last += 2) {
        if (compounds.has(wordKey(text.slice(start, bounds[last + 1])))) first = last;
      }
      joined.push(start, bounds[first + 1] ?? start);
    }
    return joined;
  };
}
