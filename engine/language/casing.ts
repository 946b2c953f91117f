/** The letter case of a word, which carries over to its foreign form. */
export type Casing = 'lower' | 'title' | 'upper';

/** A lone capital, as in "I", counts as title case. */
export function casingOf(word: string): Casing {
  const [first = ''] = word;
  if (first === first.toLowerCase()) return 'lower';
  const rest = word.slice(first.length);
  return rest !== rest.toLowerCase() && rest === rest.toUpperCase() ? 'upper' : 'title';
}

/** Puts a lower-case text into the given case. */
export function withCasing(text: string, casing: Casing): string {
  if (casing === 'lower') return text;
  return casing === 'upper' ? text.toUpperCase() : text.replace(/\p{L}/u, (letter) => letter.toUpperCase());
}
