import fc from 'fast-check';
import { definePrefab, defineScene, Journal, LanguageDocument, LanguageKnowledge, meetText, simulate } from 'runegate';
import { defineLanguage, lookUp, skarn } from 'runegate/language';
import { expect, test } from 'vitest';

const TEXT = 'Herons swallow berries. Toads prefer mushrooms!';
const WORDS = ['herons', 'swallow', 'berries', 'toads', 'prefer', 'mushrooms'];

function library({ language = skarn, text = TEXT, capacity = 200 } = {}) {
  const scroll = definePrefab('scroll', (entity) => {
    entity.add(LanguageDocument, { language: language.id, title: 'Wren', names: ['Wren'], pages: [text] });
  });
  const reader = definePrefab('reader', (entity) => void entity.add(Journal, { capacity }));
  const scene = defineScene({
    id: 'library',
    languages: [language],
    prefabs: [scroll],
    player: reader,
    setup: (world) => void world.spawn(scroll),
  });
  const sim = simulate(scene);
  sim.join('Ana');
  sim.step();
  const ana = sim.player('Ana')!;
  sim.world.query(LanguageDocument)[0]!.get(LanguageDocument).open(ana);
  const journal = () => sim.viewFor('Ana').own.journal!;
  const guess = (word: string, guess = word) => {
    sim.send('Ana', { type: 'guess', language: language.id, latin: lookUp(language, word).form, guess });
    sim.step();
  };
  const solved = () => journal().words.flatMap(({ meaning }) => meaning ?? []);
  const noticed = (name: string) => sim.viewFor('Ana').events.filter((event) => event.name === name);
  return { scene, sim, ana, journal, guess, solved, noticed };
}

test('it lists each foreign word once, with the sentence and the place where it was met', () => {
  const { words, clues, languages } = library().journal();
  expect(words.map(({ latin }) => latin)).toEqual(WORDS.map((word) => lookUp(skarn, word).form));
  expect(words.map((word) => word.clues)).toEqual([[0], [0], [0], [1], [1], [1]]);
  expect(clues[1]!.sentence.filter(({ foreign }) => foreign)).toHaveLength(3);
  expect(clues[1]!.place).toMatchObject([{ text: 'Wren' }]);
  expect(languages).toEqual([{ id: 'skarn', name: 'Skarn' }]);
});

test('no answer is in the view, and a right guess looks like a wrong one', () => {
  const [right, wrong] = [library(), library()];
  for (const word of WORDS) expect(JSON.stringify(right.sim.viewFor('Ana')).toLowerCase()).not.toContain(word);
  right.guess('herons');
  wrong.guess('herons', 'badger');
  const view = ({ sim }: typeof right) => JSON.stringify(sim.viewFor('Ana'));
  expect(view(right)).toContain('"guess":"herons"');
  expect(view(right).replace('herons', 'badger')).toBe(view(wrong));
});

test('the third right guess confirms all three, and they turn readable on the open scroll', () => {
  const { sim, guess, solved, noticed, journal } = library();
  guess('herons');
  guess('toads', 'frogs');
  guess('berries', ' Berry ');
  expect(solved()).toEqual([]);
  guess('swallow');
  expect(solved()).toEqual(['herons', 'swallow', 'berries']);
  expect(noticed('guessesConfirmed')).toMatchObject([{ data: { words: ['herons', 'swallow', 'berries'] } }]);
  expect(journal().words[3]).toMatchObject({ guess: 'frogs', meaning: null });
  const [page] = sim.viewFor('Ana').own.reading!.pages;
  expect(page!.map(({ text }) => text).join('')).toMatch(/^Herons swallow berries\. [^T]/);
});

test('when learning leaves fewer words than a batch, right guesses at all of those are confirmed', () => {
  const { sim, ana, guess, solved, journal } = library();
  guess('herons');
  guess('toads');
  for (const word of ['swallow', 'berries', 'prefer', 'mushrooms']) ana.get(LanguageKnowledge).learnWord(skarn, word);
  sim.step(2);
  expect(solved()).toEqual(['herons', 'toads']);
  expect(journal().words).toHaveLength(2);
});

test('a guess is rubbed out by an empty one, and refused when too long or for a word not met', () => {
  const { guess, journal, noticed } = library();
  guess('herons', 'tall\n\u202Ebirds');
  expect(journal().words[0]!.guess).toBe('tall birds');
  guess('herons', 'x'.repeat(41));
  guess('dragons');
  expect(noticed('refused').map(({ data }) => data)).toMatchObject([{ reason: 'tooLong' }, { reason: 'noSuchWord' }]);
  guess('herons', ' ');
  expect(journal().words[0]!.guess).toBeNull();
});

test('words that share one form are one entry, and either meaning is right', () => {
  const { journal, guess, solved } = library({
    language: defineLanguage({
      id: 'terse',
      rules: { words: ['heron', 'crane'].map((key) => ({ key, value: 'zu' })) },
    }),
    text: 'Heron, crane.',
  });
  expect(journal().words).toHaveLength(1);
  guess('heron', 'crane');
  expect(solved()).toEqual(['heron, crane']);
});

test('a full journal forgets its oldest sentence without a guess', () => {
  const { ana, guess, journal } = library({ capacity: 2 });
  guess('herons', 'storks');
  meetText(ana, { text: 'Moths.', language: 'skarn' });
  const kept = ['herons', 'swallow', 'berries', 'moths'].map((word) => lookUp(skarn, word).form);
  expect(journal().words.map(({ latin }) => latin)).toEqual(kept);
  expect(journal().words[0]!.guess).toBe('storks');
});

test('what another player says is not noted', () => {
  const { sim, ana, journal } = library();
  sim.join('Bo');
  sim.step();
  meetText(ana, { text: 'Spam.', language: 'skarn' }, 'understand', sim.player('Bo'));
  expect(journal().words).toHaveLength(WORDS.length);
});

test('after any guesses, only right ones are learnt, and a save shows the same journal', () => {
  const word = fc.constantFrom(...WORDS);
  fc.assert(
    fc.property(fc.array(fc.tuple(word, fc.option(word)), { maxLength: 12 }), (guesses) => {
      const { scene, sim, guess, solved, journal } = library();
      for (const [word, meaning] of guesses) guess(word, meaning ?? word);
      const right = guesses.filter(([word, meaning]) => (meaning ?? word) === word).map(([word]) => word);
      expect(right).toEqual(expect.arrayContaining(solved()));
      expect(simulate(scene, { save: sim.save() }).viewFor('Ana').own.journal).toEqual(journal());
    }),
    { numRuns: 40 },
  );
});
