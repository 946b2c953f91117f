import { readFileSync } from 'node:fs';
import { builtInLanguages, defineLanguage, read } from 'runegate/language';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const pairs = (record) => Object.entries(record).map(([key, value]) => ({ key, value }));

export const elvish = defineLanguage({ id: 'elvish', syllables: ['la', 'thi', 'en', 'dor', 'ae', 'mi'] });

/** A language of each style, and the built-in ones. */
export const everyStyle = [
  elvish,
  defineLanguage({ id: 'cipher', rules: { letters: pairs({ a: 'o', e: 'i', t: 'k' }) } }),
  defineLanguage({ id: 'cant', order: 'even', lexicon: ['zug', 'ok', 'drazh', 'urgath', 'brogmurz', 'mok dur azgat'] }),
  ...builtInLanguages,
];

export const foreignWords = (...reading) => read(...reading).flatMap((span) => (span.foreign ? [span.text] : []));

export const readableShare = (language, text, knowledge) =>
  1 - foreignWords(language, text, knowledge).length / foreignWords(language, text, 0).length;
