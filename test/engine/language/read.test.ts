import {
  defineLanguage,
  knowledgeOf,
  liraen,
  lookUp,
  read,
  skarn,
  translate,
  wordKey,
  wordsOf,
} from 'runegate/language';
import { describe, expect, test } from 'vitest';
import { elvish, everyStyle, fixture, foreignWords, pairs, readableShare } from './samples.ts';

const tale = fixture('plain-tale.txt');
const novel = fixture('moby-dick.txt').slice(0, 20_000);
const TENTHS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

describe('knowledge', () => {
  test('is a fraction, a level or a percentage', () => {
    const expected = translate(elvish, tale, 0.4);
    expect(translate(elvish, tale, { level: 2 })).toBe(expected);
    expect(translate(elvish, tale, { percent: 40 })).toBe(expected);
  });

  test.each([-0.1, 1.5, Number.NaN, '0.5', undefined, { level: 6 }, { percent: 101 }])('cannot be %o', (knowledge) => {
    expect(() => translate(elvish, 'gate', knowledge)).toThrow(/must be a number from 0 to/);
  });

  const commonFirst = everyStyle.filter(({ definition }) => definition.order !== 'even');
  test.each(commonFirst)('of $id is within 12 points of the readable share of prose', (language) => {
    for (const text of [tale, novel]) {
      for (const k of TENTHS) expect(Math.abs(readableShare(language, text, k) - k)).toBeLessThan(0.12);
    }
  });

  test("starts with common words, in English or from the language's own list", () => {
    expect(translate(elvish, 'the portcullis', 0.2)).toMatch(/^the (?!portcullis)/);
    const russian = defineLanguage({ ...elvish.definition, commonWords: ['и', 'ворота'] });
    expect(translate(russian, 'и ворота башня', 0.15)).toMatch(/^и ворота [a-z]+$/);
  });

  test('is gradual in any script when the order is even', () => {
    const even = defineLanguage({ ...elvish.definition, order: 'even' });
    const chinese = Array.from({ length: 1000 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join('');
    for (const k of TENTHS) expect(readableShare(even, chinese, k)).toBeCloseTo(k, 1);
  });

  test('of single words makes them readable at any level', () => {
    expect(translate(elvish, 'Heron gate', 0, { learnt: new Set([wordKey('HERON')]) })).toMatch(/^Heron (?!gate)/);
  });

  test('is shared once between related languages, with no loop', () => {
    const north = defineLanguage({ id: 'north', syllables: ['ka'], related: { south: 0.5 } });
    const south = defineLanguage({ id: 'south', syllables: ['lo'], related: { north: 0.5 } });
    expect([north, south].map((language) => knowledgeOf(language, { north: 0.8 }))).toEqual([0.8, 0.4]);
  });
});

describe.each(everyStyle)('in $id', (language) => {
  test('a line reads the same 100 times, and after a reload', () => {
    const readings = Array.from({ length: 100 }, () => translate(language, 'Vault word is heron', 0.4));
    const reloaded = defineLanguage(JSON.parse(JSON.stringify(language.definition)));
    expect(new Set(readings)).toEqual(new Set([translate(reloaded, 'Vault word is heron', 0.4)]));
  });

  test('markup stays whole at any knowledge', () => {
    for (const k of [0, ...TENTHS]) {
      expect(translate(language, '<i>Seven ships</i> sank', k)).toMatch(/^<i>[^<>]+<\/i> [^<>]+$/);
    }
  });

  test.each([
    'Открой ворота',
    '打开城门',
    'افتح البوابة',
    'פתח את השער',
    'द्वार खोलो',
    '문을 열어라',
    'もんをアケル',
    'เปิดประตู',
  ])('no letter of %s survives', (text) => {
    expect(translate(language, text, 0)).toMatch(/^[a-z\p{Script=Runic} ]+$/iu);
  });

  test('spellings of one word share a form', () => {
    const form = (word) => foreignWords(language, word, 0).join('|').toLowerCase();
    for (const word of ['Happy', 'happy.', 'Happ!@$y', 'HAPPY', 'hap\u00adpy', 'ｈａｐｐｙ']) {
      expect(form(word)).toBe(form('happy'));
    }
    expect(form('don’t')).toBe(form("don't"));
    expect(form('cafe\u0301')).toBe(form('café'));
  });

  test('only the link of a sentence stays', () => {
    const spans = read(language, 'Meet me at https://example.org/map tonight', 0);
    expect(spans.flatMap((span) => (span.foreign ? [] : [span.text.trim()])).join('')).toBe('https://example.org/map');
  });

  test('"I" is not empty', () => {
    expect(translate(language, 'I', 0)).toMatch(/^(?!I$)\S/);
  });
});

test.each([
  'www.example.org/a?b=c',
  'ana@example.org',
  '1,024.5 R2D2 3rd',
  '<color=#ff0000></color> <a href="the gate"> [b][/b] &amp;',
  '{player} {{count}} %s',
  '👩‍👩‍👧 1️⃣ ℹ️ 🇳🇴',
  '…!? — \t\r\n',
])('%j passes through', (text) => {
  expect(translate(elvish, text, 0)).toBe(text);
});

test('with markup off, brackets hide nothing from translation', () => {
  expect(translate(elvish, '<granary> {burn}', 0, { markup: false })).not.toMatch(/granary|burn/);
});

test('a protected name stays, but not inside a longer word', () => {
  const names = ['Mira', 'Bo Reed'];
  expect(translate(elvish, "MIRA, Bo Reed's, run!", 0, { names })).toMatch(/^MIRA, Bo Reed's, (?!run)\w+!$/);
  expect(translate(elvish, 'miracle', 0, { names })).toBe(translate(elvish, 'miracle', 0));
});

test('a script leaves no letter or loose accent, and spans keep the Latin spelling', () => {
  const runicRules = defineLanguage({
    id: 'r',
    rules: { letters: pairs({ a: 'o' }) },
    script: skarn.definition.script,
  });
  for (const language of [skarn, runicRules]) {
    expect(translate(language, 'Façade nai\u0308ve', 0)).toMatch(/^[\p{Script=Runic} ]+$/u);
  }
  const { form, glyphs } = lookUp(skarn, 'gate');
  expect(read(skarn, 'gate', 0)).toEqual([{ text: glyphs, foreign: true, language: 'skarn', latin: form }]);
});

test('formatting goes round each foreign word, or round each run', () => {
  const rules = { letters: pairs({ a: 'o' }) };
  const marked = (simplify) =>
    defineLanguage({ id: 'm', rules, formatting: { prefix: '<i>', suffix: '</i>', simplify } });
  expect(translate(marked(false), 'cat hat, 2 bats', 0)).toBe('<i>cot</i> <i>hot</i>, 2 <i>bots</i>');
  expect(translate(marked(true), 'cat hat, 2 bats', 0)).toBe('<i>cot hot</i>, 2 <i>bots</i>');
});

test('unspaced text is cut into the words that the language lists', () => {
  const listed = defineLanguage({ ...liraen.definition, commonWords: ['打开', '城门'] });
  expect(wordsOf(listed, '请打开城门').map((word) => word.key)).toEqual(['请', '打开', '城门']);
});

test('a plain definition in place of a language is explained', () => {
  expect(() => translate(elvish.definition, 'gate', 0)).toThrow(/defineLanguage or readLanguage/);
});
