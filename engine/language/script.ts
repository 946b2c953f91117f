import { casingOf, withCasing } from './casing.ts';
import { hash } from './hash.ts';
import { wordKey } from './word-key.ts';

/** A script with this many entries is an alphabet, and leaves no letter behind. A smaller one only adorns some. */
const ALPHABET = 13;

/** Builds the function that writes a foreign form in a script. The longest key wins, so "th" can be one glyph. */
export function compileScript(script: Readonly<Record<string, string>>): (form: string) => string {
  const entries = Object.entries(script).map(([key, glyph]) => [key.normalize('NFC'), glyph] as const);
  const glyphs = new Map([...entries.map(([key, glyph]) => [key.toLowerCase(), glyph] as const), ...entries]);
  const longest = entries.reduce((most, [key]) => Math.max(most, [...key].length), 1);
  const spare = entries.length < ALPHABET ? [] : [...new Set(glyphs.values())].filter(Boolean).sort();

  const find = (letters: string): string | undefined => {
    const glyph = glyphs.get(letters.toLowerCase());
    return glyphs.get(letters) ?? (glyph && withCasing(glyph, casingOf(letters)));
  };

  const borrow = (letter: string): string => {
    if (spare.length === 0 || !/[\p{L}\p{M}]/u.test(letter) || spare.includes(letter)) return letter;
    if (/\p{M}/u.test(letter)) return '';
    const plain = wordKey(letter);
    return withCasing(glyphs.get(plain) ?? spare[hash(plain) % spare.length] ?? '', casingOf(letter));
  };

  return (form) => {
    const letters = [...form.normalize('NFC')];
    let written = '';
    for (let at = 0; at < letters.length; ) {
      let length = Math.min(longest, letters.length - at);
      while (length > 1 && find(letters.slice(at, at + length).join('')) === undefined) length--;
      const piece = letters.slice(at, at + length).join('');
      written += find(piece) ?? borrow(piece);
      at += length;
    }
    return written;
  };
}
