import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import pseudolocale from 'pseudolocale';
import { builtInLanguages, defineLanguage, liraen, translate } from '../../../dist/engine/language/index.js';
import { atMost, race, retained } from '../measure.js';

const novel = readFileSync(new URL('../../engine/language/fixtures/moby-dick.txt', import.meta.url), 'utf8');
const lines = novel.split(/(?<=[.!?;])\s+/).filter(({ length }) => length >= 20 && length <= 140);

/** A text of words that no earlier call gave, so that no cache helps. */
let coined = 0;
const newWords = (count) =>
  Array.from({ length: count }, () => (coined++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])).join(' ');

function chatLines(language) {
  const translateAll = () => lines.map((line) => translate(language, line, 0));
  const microseconds = (milliseconds) => (1000 * milliseconds) / lines.length;
  const { first } = race({ first: translateAll }, { warmUp: 0, rounds: 1 });
  const { ours, peer } = race(
    { ours: translateAll, peer: () => lines.map((line) => pseudolocale(line)) },
    { warmUp: 20, rounds: 61 },
  );
  assert(translateAll().every((line, at) => line !== lines[at]));
  return atMost(1, {
    name: `Translating a chat-length line of prose into ${language.name} at knowledge 0`,
    unit: 'µs',
    ours: microseconds(ours),
    peer: microseconds(peer),
    against: 'pseudolocale',
    note: `${lines.length} lines, once their words are cached. The first pass took ${Math.round(microseconds(first))} µs a line.`,
  });
}

function tenTimes(name, textOf, options) {
  const { ours, peer } = race(
    { ours: () => translate(liraen, textOf(10), 0), peer: () => translate(liraen, textOf(1), 0) },
    options,
  );
  return atMost(13, { name, unit: 'ms', ours, peer, against: 'a tenth of the text' });
}

function cacheSize() {
  const megabytesAfter = (count) =>
    retained(() => {
      const language = defineLanguage(liraen.definition);
      for (let done = 0; done < count; done += 1000) translate(language, newWords(1000), 0);
      return language;
    }).bytes / 1e6;
  // The cache is at its fullest just before 32,768 words, and before each multiple of that.
  const [peer, ours] = [32_000, 163_000].map(megabytesAfter);
  const name = 'Memory that a language holds after 163,000 different words';
  return atMost(1.25, { name, unit: 'MB', ours, peer, against: 'that after 32,000' });
}

export default function measure() {
  const prose = { 1: novel.slice(0, 10_000), 10: novel.slice(0, 100_000) };
  return [
    ...builtInLanguages.map(chatLines),
    tenTimes('Translating ten times the prose: 100,000 characters', (times) => prose[times], { rounds: 61 }),
    tenTimes('Translating ten times the words, all new: 10,000', (times) => newWords(1000 * times), {
      warmUp: 2,
      rounds: 11,
    }),
    cacheSize(),
  ];
}
