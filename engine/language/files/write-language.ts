import { quote } from '../check.ts';
import type { LanguageDefinition, Rule } from '../definition.ts';
import type { Language } from '../language.ts';
import { writeRows } from './rows.ts';

/** Writes a language as the text of a file, which `readLanguage` reads back as the same language. */
export function writeLanguage({ definition }: Language, format: 'json' | 'csv' | 'tsv' = 'json'): string {
  if (format === 'json') return `${JSON.stringify({ version: 1, ...definition }, null, 2)}\n`;
  if (format !== 'csv' && format !== 'tsv') throw new Error(`Cannot write ${quote(format)}. Use json, csv or tsv.`);
  return writeRows(toRows(definition), format === 'csv' ? ',' : '\t');
}

function toRows(definition: LanguageDefinition): string[][] {
  const { rules, lexicon, syllables, commonWords, script, related, formatting, ...settings } = definition;
  const pairs = (kind: string, record: object = {}) =>
    Object.entries(record).flatMap(([key, value]) => (value === undefined ? [] : [[kind, key, String(value), '']]));
  const listed = (kind: string, words: readonly string[] = []) => words.map((word) => [kind, word.trim(), '', '']);
  const ruled = (kind: string, list: readonly Rule[] = []) =>
    list.map(({ key, value, caseSensitive }) => [kind, key.trim(), value, caseSensitive ? 'true' : '']);

  return [
    ['kind', 'key', 'value', 'caseSensitive'],
    ...pairs('setting', { version: 1, ...settings, ...formatting }),
    ...ruled('word', rules?.words),
    ...ruled('cluster', rules?.clusters),
    ...ruled('letter', rules?.letters),
    ...listed('lexicon', lexicon),
    ...listed('syllable', syllables),
    ...listed('common', commonWords),
    ...pairs('script', script),
    ...pairs('related', related),
  ];
}
