import { defineLanguage, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { pairs } from './samples.ts';

const foreign = (rules, text) => translate(defineLanguage({ id: 'test', rules }), text, 0);

test('what one rule wrote is never rewritten by another', () => {
  const rules = { clusters: pairs({ ight: 'k yr' }), letters: pairs({ m: 'al', y: 'm' }) };
  expect(foreign(rules, 'mighty')).toBe('alk yrm');
});

test('words come before clusters, and clusters before letters', () => {
  const rules = { words: pairs({ the: 'gor' }), clusters: pairs({ th: 'z' }), letters: pairs({ t: 'k', e: 'a' }) };
  expect(foreign(rules, 'the then ten')).toBe('gor zan kan');
});

test('the longest cluster wins, wherever it starts and however the list is ordered', () => {
  expect(foreign({ clusters: pairs({ ni: 'x', ig: 'y', ight: 'uk' }) }, 'night')).toBe('nuk');
});

test('lower, Title and UPPER case carry over', () => {
  const rules = { words: pairs({ gate: 'dorum' }), letters: pairs({ m: 'al' }) };
  expect(foreign(rules, 'gate Gate GATE map Map MAP')).toBe('dorum Dorum DORUM alap Alap ALAP');
});

test('a case-sensitive entry matches its own case alone, and writes its value as it stands', () => {
  const rules = { words: [{ key: 'US', value: 'McUrk', caseSensitive: true }, ...pairs({ us: 'ob' })] };
  expect(foreign(rules, 'US us Us')).toBe('McUrk ob Ob');
});

test('a rule may delete a letter or a word', () => {
  expect(foreign({ words: pairs({ I: '' }), letters: pairs({ h: '' }) }, 'I hear')).toBe(' ear');
});

test('keys and values are plain text, never patterns', () => {
  const rules = { clusters: pairs({ '.*': 'no', 'a+': 'no' }), letters: pairs({ a: '$&$1' }) };
  expect(foreign(rules, 'baa')).toBe('b$&$1$&$1');
});

test('letters that no rule covers stay, but a word left unchanged gets a generated form', () => {
  const [changed, generated] = foreign({ letters: pairs({ a: 'o' }) }, 'cat dog').split(' ');
  expect(changed).toBe('cot');
  expect(generated).toMatch(/^(?!dog$)[a-z]+$/);
});

test('rules work in any alphabet, and on words that objects inherit', () => {
  expect(foreign({ letters: pairs({ о: 'у' }), clusters: pairs({ та: 'г' }) }, 'Ворота')).toBe('Вуруг');
  expect(foreign({ letters: pairs({ o: 'a' }) }, 'constructor toString')).toBe('canstructar tastring');
});
