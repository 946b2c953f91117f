import { dictionaryOf, type Language } from './language.ts';
import { findWords, type ReadOptions } from './read.ts';

/** One word of a language, with its meaning: for game code, never for a reader who does not know it. */
export interface Word {
  /** The source word, as `wordKey` gives it. */
  key: string;
  /** Its foreign form in lower case, before any script. */
  form: string;
  /** Its foreign form as it is drawn. */
  glyphs: string;
  /** The knowledge at which it is understood: above 0, and at most 1. */
  threshold: number;
}

/** The foreign form and the threshold of one word. */
export function lookUp(language: Language, word: string): Word {
  const { key, latin, written, threshold } = dictionaryOf(language).entryAt(word.trim());
  return { key, form: latin.toLowerCase(), glyphs: written.toLowerCase(), threshold };
}

/** Each word of a text that can be foreign, once, in the order of first use. */
export function wordsOf(language: Language, text: string, options: Omit<ReadOptions, 'learnt'> = {}): Word[] {
  const bounds = findWords(language, text, options);
  const words = new Map<string, Word>();
  for (let at = 0; at < bounds.length; at += 2) {
    const word = lookUp(language, text.slice(bounds[at], bounds[at + 1]));
    if (!words.has(word.key)) words.set(word.key, word);
  }
  return [...words.values()];
}
