import { readFileSync } from 'node:fs';
import { defineLanguage } from 'runegate/language';
import { expect, test } from 'vitest';
import { toJSONSchema } from 'zod/mini';
import { languageShape } from '../../../engine/language/shape.ts';
import { pairs } from './samples.ts';

const syllables = ['ka', 'lo'];

test.each([
  [{}, /nothing to make words from\. Add rules, a lexicon or syllables/],
  [{ sylables: syllables }, /unknown field "sylables".*did you mean "syllables"/],
  [{ syllables: ['ka', 7] }, /syllables\[1\] is 7, but must be text/],
  [{ syllables, difficulty: 0 }, /difficulty is 0, but must be a whole number from 1 to 1000/],
  [{ syllables, related: { north: 2 } }, /related\.north is 2, but must be a number from 0 to 1/],
  [{ syllables, version: 2 }, /needs a newer Runegate/],
  [{ rules: { clusters: pairs({ a: 'o' }) } }, /rules\.clusters\[0\].*two letters or more\. Make it a letter rule/],
  [{ rules: { letters: pairs({ th: 'z' }) } }, /rules\.letters\[0\].*Make it a cluster rule/],
  [{ rules: { words: pairs({ gate: 'a', Gate: 'b' }) } }, /rules\.words\[0\] and rules\.words\[1\] conflict/],
])('%j is refused with its place and remedy', (fields, message) => {
  expect(() => defineLanguage({ id: 'test', ...fields })).toThrow(message);
});

test('changing a definition afterwards does not change the language', () => {
  const definition = { id: 'test', syllables: [...syllables] };
  const language = defineLanguage(definition);
  definition.syllables.push('zu');
  expect(language.definition.syllables).toEqual(syllables);
});

test('the published JSON Schema has the fields and limits that the reader checks', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const isProse = (key, value) => ['title', 'description'].includes(key) && typeof value === 'string';
  const { anyOf, ...published } = JSON.parse(readFileSync(exports['./language.schema.json'], 'utf8'), (key, value) =>
    isProse(key, value) ? undefined : value,
  );
  expect(published).toEqual(toJSONSchema(languageShape, { target: 'draft-7' }));
  expect(anyOf.flatMap(({ required }) => required)).toEqual(['rules', 'lexicon', 'syllables']);
});
