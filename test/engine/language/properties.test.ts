import fc from 'fast-check';
import { defineLanguage, read, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { WordCache } from '../../../engine/language/word-cache.ts';
import { everyStyle, fixture } from './samples.ts';

const language = fc.constantFrom(...everyStyle);
const knowledge = fc.double({ min: 0, max: 1, noNaN: true });
const word = fc.constantFrom(...new Set(fixture('plain-tale.txt').match(/\w+/g)));
const oddity = fc.constantFrom('<i>', '</i>', '{n}', 'https://a.org/b', '城门', 'Ворота', '\r\n', "'", '\u0301', '7');
const piece = fc.oneof(word, word, fc.constant(' '), oddity, fc.string({ unit: 'binary', maxLength: 3 }));
const text = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
const check = (...property) => fc.assert(fc.property(...property), { numRuns: 400 });

test('at full knowledge a text is unchanged', () => {
  check(language, text, (tongue, source) => {
    const spans = read(tongue, source, 1);
    expect(translate(tongue, source, 1)).toBe(source);
    expect(spans.map((span) => span.text).join('')).toBe(source);
  });
});

test('knowledge never hides a word, nor changes the form of one that stays foreign', () => {
  check(language, text, knowledge, knowledge, (tongue, source, a, b) => {
    const less = read(tongue, source, Math.min(a, b));
    const more = read(tongue, source, Math.max(a, b));
    expect(more).toHaveLength(less.length);
    for (const [at, span] of more.entries()) if (span.foreign) expect(less[at]).toEqual(span);
  });
});

test('a word reads the same in any company', () => {
  check(language, fc.array(word), knowledge, (tongue, words, k) => {
    expect(translate(tongue, words.join(' '), k)).toBe(words.map((one) => translate(tongue, one, k)).join(' '));
  });
});

test('a reading does not depend on what was read before', () => {
  const twins = new Map(everyStyle.map((tongue) => [tongue, defineLanguage(tongue.definition)]));
  check(language, text, text, knowledge, (tongue, other, source, k) => {
    translate(tongue, other, k);
    expect(read(tongue, source, k)).toEqual(read(twins.get(tongue), source, k));
  });
});

test('translate says what read says', () => {
  check(language, text, knowledge, (tongue, source, k) => {
    const spans = read(tongue, source, k);
    expect(translate(tongue, source, k)).toBe(spans.map((span) => span.text).join(''));
  });
});

test('the cache of words is bounded, and never answers with another word', () => {
  const cache = new WordCache();
  const words = Array.from({ length: 100_000 }, (_, at) => at.toString(36));
  for (const spelling of words) cache.add({ spelling });
  const kept = words.filter((spelling) => cache.get(spelling, 0, spelling.length));
  expect(kept.length).toBeLessThanOrEqual(32_768);
  expect(kept).toContain(words.at(-1));
  expect(kept.map((spelling) => cache.get(spelling, 0, spelling.length).spelling)).toEqual(kept);
});
