import { builtInLanguages, defineLanguage, lookUp, reviewLanguage, translate, wordsOf } from 'runegate/language';
import { expect, test } from 'vitest';
import { elvish, fixture, pairs } from './samples.ts';

const novel = fixture('moby-dick.txt');

test('a lexicon gives short, medium and long words a form of their own size', () => {
  const language = defineLanguage({ id: 'cant', lexicon: ['zug', 'drazh', 'mok dur azgat'] });
  expect(translate(language, 'Cat gate castle CAPTAIN', 0)).toBe('Zug drazh drazh MOK DUR AZGAT');
});

test('a lexicon with no word of the right size lends its nearest', () => {
  expect(translate(defineLanguage({ id: 'cant', lexicon: ['drazh'] }), 'a lighthouse', 0)).toBe('drazh drazh');
});

test('a word is never its own form', () => {
  expect(translate(defineLanguage({ id: 'cant', lexicon: ['zug'] }), 'zug', 0)).not.toBe('zug');
  expect(translate(defineLanguage({ id: 'hum', syllables: ['a'] }), 'a', 0)).not.toBe('a');
});

test('sorting the lists of a language changes no form', () => {
  const sorted = defineLanguage({ ...elvish.definition, syllables: elvish.definition.syllables.toSorted() });
  expect(translate(sorted, novel.slice(0, 2000), 0)).toBe(translate(elvish, novel.slice(0, 2000), 0));
});

test('generated words are made of the syllables alone', () => {
  for (const { form } of wordsOf(elvish, novel.slice(0, 5000))) expect(form).toMatch(/^(la|thi|en|dor|ae|mi)+$/);
});

test.each([elvish, ...builtInLanguages])('$id keeps 95% of the words of a novel distinct', (language) => {
  const forms = wordsOf(language, novel).map((word) => word.form);
  expect(forms.length).toBeGreaterThan(5000);
  expect(new Set(forms).size / forms.length).toBeGreaterThanOrEqual(0.95);
});

test.each(builtInLanguages)('$id keeps its released forms and thresholds', (language) => {
  const golden = JSON.parse(fixture('golden-forms.json'))[language.id];
  const now = Object.keys(golden).map((word) => {
    const { form, glyphs, threshold } = lookUp(language, word);
    return [word, [form, glyphs, threshold]];
  });
  expect(Object.fromEntries(now)).toEqual(golden);
});

test('a review finds words that collide, cannot be said or vanish', () => {
  const rules = { words: pairs({ heron: 'zug', crane: 'zug', stork: 'krzmpt', egret: '' }) };
  const warnings = reviewLanguage(defineLanguage({ ...elvish.definition, rules }), 'heron crane stork egret');
  expect(warnings.slice(0, 3)).toEqual([
    { kind: 'collision', form: 'zug', words: ['heron', 'crane'] },
    { kind: 'unpronounceable', form: 'krzmpt', words: ['stork'] },
    { kind: 'deleted', form: '', words: ['egret'] },
  ]);
});
