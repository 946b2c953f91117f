import { findLanguage, meetText, textFor } from 'runegate';
import { liraen, skarn, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { north, ORDERS, plain, primer, schoolbook, scroll, south, teacher, visit } from './library.ts';

const said = (text) => ({ language: 'liraen', text });
const ALL = ['understand', 'speak', 'read'];

test('each change of level is an event and a notice, and levels stop at fluency', () => {
  const { sim, ana, knowledge, noticed } = visit();
  const heard = [];
  ana.on('learned', ({ level }) => heard.push(level));
  knowledge.learn(liraen);
  knowledge.learn('liraen', 10);
  knowledge.learn(liraen);
  knowledge.setLevel(liraen, 2, 'speak');
  sim.step();
  expect(heard).toEqual([1, 5]);
  expect(noticed('learned')).toEqual([1, 5].map((level) => ({ language: 'liraen', level, skills: ALL })));
  expect(noticed('forgot')).toEqual([{ language: 'liraen', level: 2, skills: ['speak'] }]);
  expect(() => knowledge.setLevel(liraen, 6)).toThrow('A level of Liraen must be a number from 0 to 5, not 6.');
});

test('a listener who understands a language need not speak or read it', () => {
  const { ana, knowledge, place, use, page } = visit();
  knowledge.learn(liraen, 5, 'understand');
  use(place(scroll), 'read');
  expect(plain(textFor(ana, said(ORDERS)))).toBe(ORDERS);
  expect(page()).toBe(translate(liraen, ORDERS, 0));
  expect(ALL.map((skill) => knowledge.isFluent(liraen, skill))).toEqual([true, false, false]);
});

test('related languages lend knowledge once', () => {
  const { knowledge } = visit();
  knowledge.learn(north, 4);
  expect([knowledge.fraction(north), knowledge.fraction(south), knowledge.level(south)]).toEqual([0.8, 0.4, 0]);
});

test('a word met in enough different texts is learnt, and repeats do not count', () => {
  const { ana, knowledge } = visit();
  knowledge.state.exposure = 3;
  for (const text of ['The heron flies', 'The heron flies', 'A heron!']) meetText(ana, said(text));
  expect(knowledge.knowsWord(liraen, 'heron', 'understand')).toBe(false);
  expect(plain(meetText(ana, said('Heron, come')))).toMatch(/^Heron, (?!come)/);
  expect(knowledge.knowsWord(liraen, 'heron', 'read')).toBe(false);
});

test('what a listener remembers of half-learnt words is bounded', () => {
  const { ana, knowledge } = visit();
  knowledge.state.exposure = 3;
  meetText(ana, said(Array.from({ length: 2500 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join('')));
  expect(knowledge.state.sightings.size).toBe(2000);
});

test('looking teaches nothing', () => {
  const { sim, ana, knowledge } = visit();
  knowledge.state.exposure = 1;
  const hash = sim.hash();
  textFor(ana, said(ORDERS));
  sim.viewFor('Ana');
  expect(sim.hash()).toBe(hash);
});

test('meeting a text reports its foreign words, and lists the language in the view', () => {
  const { sim, ana, knowledge, place, use } = visit();
  const met = [];
  ana.on('wordsMet', ({ words, source }) => met.push([words.map(({ key }) => key), source]));
  expect(sim.viewFor('Ana').own.languages).toEqual([]);
  knowledge.learnWord(skarn, 'gate');
  const stone = place(scroll, { language: 'skarn', title: '', pages: ['Heron gate, heron'] });
  use(stone, 'read');
  expect(met).toEqual([[['heron'], stone]]);
  expect(sim.viewFor('Ana').own.languages).toMatchObject([{ name: 'Skarn', level: 0, difficulty: 5, words: 1 }]);
});

test('a language is found as a player would type it', () => {
  const { world } = visit().sim;
  expect([findLanguage(world, ' SKARN'), findLanguage(world, 'elvish')]).toEqual([skarn, undefined]);
});

test('a primer teaches each reader once, and copies of one book count as one', () => {
  const { knowledge, place, use, noticed } = visit();
  const book = place(primer);
  for (const each of [book, book, place(primer, { lesson: 'abc' }), place(primer, { lesson: 'abc' })])
    use(each, 'study');
  expect(knowledge.level(liraen)).toBe(2);
  expect(noticed('refused').map(({ reason }) => reason)).toEqual(['alreadyLearned', 'alreadyLearned']);
});

test('a primer with a text opens it, and teaches after its delay', () => {
  const { sim, place, use, page } = visit();
  use(place(schoolbook, { levels: 5, delay: 1 }), 'study');
  expect(page()).toBe(translate(liraen, ORDERS, 0));
  sim.step(30);
  expect(page()).toBe(ORDERS);
});

test('a primer is not consumed by someone whom it cannot teach', () => {
  const { place, use } = visit();
  const [first, second] = [1, 2].map(() => place(primer, { levels: 5, consumed: true }));
  use(first, 'study');
  use(second, 'study');
  expect([first.alive, second.alive]).toEqual([false, true]);
});

test('a teacher trains one skill, as far as they can take it', () => {
  const { knowledge, place, use, noticed } = visit();
  const tutor = place(teacher, { skill: 'speak', levels: 2, upTo: 3, lessons: 10 });
  for (let lesson = 0; lesson < 3; lesson++) use(tutor, 'learn');
  expect(ALL.map((skill) => knowledge.level(liraen, skill))).toEqual([0, 3, 0]);
  expect(noticed('refused')).toMatchObject([{ reason: 'nothingToLearn' }]);
});
