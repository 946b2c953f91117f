import { LanguageDocument, LanguageKnowledge, simulate, Transform } from 'runegate';
import { liraen, skarn, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { library, ORDERS, plain, primer, scroll, visit } from './library.ts';

const atLevel = (level) => translate(liraen, ORDERS, { level });

test('an open scroll retranslates when its reader learns, and tells how it read before', () => {
  const { sim, place, use, page } = visit();
  use(place(scroll), 'read');
  expect(page()).toBe(atLevel(0));

  use(place(primer, { levels: 2 }), 'study');
  const { pages, previous } = sim.viewFor('Ana').own.reading;
  expect(page()).toBe(atLevel(2));
  expect(page()).not.toBe(atLevel(0));
  expect(plain(previous.pages[0])).toBe(atLevel(0));
  expect(previous.pages[0]).toHaveLength(pages[0].length);
});

test('two readers of one scroll each see their own text', () => {
  const { sim, place, use, page } = visit();
  sim.player('Bo').get(LanguageKnowledge).learn(liraen, 5);
  const orders = place(scroll);
  use(orders, 'read', 'Ana');
  use(orders, 'read', 'Bo');
  expect([page('Ana'), page('Bo')]).toEqual([atLevel(0), ORDERS]);
});

test('what a reader cannot read is nowhere in their view, lying, carried or open', () => {
  const { sim, ana, place, use } = visit();
  const orders = place(scroll);
  const seen = [sim.viewFor('Ana')];
  orders.setOwner(ana);
  use(orders, 'read');
  seen.push(sim.viewFor('Ana'));
  expect(seen[1].own.reading.document).toBe(orders.uid);
  expect(JSON.stringify([seen, orders.get(LanguageDocument).titleFor(ana)])).not.toMatch(/burn|granary|secret/i);
});

test('without translateOnLearn, the text waits for the next opening', () => {
  const { sim, knowledge, place, use, close, page } = visit();
  const orders = place(scroll, { translateOnLearn: false });
  use(orders, 'read');
  knowledge.learn(liraen, 5);
  sim.step();
  expect(page()).toBe(atLevel(0));
  close();
  use(orders, 'read');
  expect(page()).toBe(ORDERS);
  close();
  use(orders, 'read');
  expect(sim.viewFor('Ana').own.reading.previous).toBeNull();
});

test('without translateOnEnable, it opens as it was closed', () => {
  const { sim, knowledge, place, use, close, page } = visit();
  const orders = place(scroll, { translateOnEnable: false });
  use(orders, 'read');
  close();
  knowledge.learn(liraen, 2);
  use(orders, 'read');
  expect(page()).toBe(atLevel(0));
  knowledge.learn(liraen);
  sim.step();
  expect(page()).toBe(atLevel(3));
});

test('each passage is read by its own language, and names and plain text stay', () => {
  const { sim, knowledge, place, use, page } = visit();
  const mixed = [{ text: 'Mira waits. ' }, { language: 'skarn', text: 'Mira lies.' }, { language: null, text: ' Go!' }];
  knowledge.learn(liraen, 5);
  use(place(scroll, { names: ['Mira'], pages: [mixed, 'The end'] }), 'read');
  const { title, pages } = sim.viewFor('Ana').own.reading;
  expect(page()).toBe(`Mira waits. Mira ${translate(skarn, 'lies', 0)}. Go!`);
  expect([plain(title), plain(pages[1])]).toEqual(['Secret orders', 'The end']);
});

test('a single word, once learnt, turns readable on the open scroll', () => {
  const { sim, knowledge, place, use, page } = visit();
  use(place(scroll), 'read');
  knowledge.learnWord(liraen, 'Granary');
  sim.step();
  expect(page()).toBe(atLevel(0).replace(translate(liraen, 'granary', 0), 'granary'));
});

test('a rewritten document shows its new text to whoever has it open', () => {
  const { sim, place, use, page } = visit();
  const orders = place(scroll);
  use(orders, 'read');
  orders.get(LanguageDocument).write({ pages: ['Wait'] });
  sim.step();
  expect(page()).toBe(translate(liraen, 'Wait', 0));
});

test.each([
  ['its reader walks away', (_orders, ana) => ana.get(Transform).moveTo({ x: 10, y: 0 })],
  ['it is destroyed', (orders) => orders.destroy()],
  ['it is switched off', (orders) => Object.assign(orders, { enabled: false })],
])('a document closes when %s', (_when, act) => {
  const { sim, ana, place, use, noticed } = visit();
  const orders = place(scroll);
  use(orders, 'read');
  act(orders, ana);
  sim.step();
  expect(sim.viewFor('Ana').own.reading).toBeNull();
  expect(noticed('documentClosed')).toHaveLength(1);
});

test('an open scroll and a lesson under way survive a save', () => {
  const { sim, place, use } = visit();
  use(place(scroll), 'read');
  use(place(primer, { levels: 2, words: ['granary'], delay: 1, consumed: true }), 'study');
  const resumed = simulate(library, { save: sim.save() });
  for (const run of [sim, resumed]) run.step(30);
  expect(plain(resumed.viewFor('Ana').own.reading.pages[0])).toMatch(/ the granary /);
  expect(resumed.viewFor('Ana')).toEqual(sim.viewFor('Ana'));
  expect(resumed.hash()).toBe(sim.hash());
});

test('a language that the scene does not list is named with the remedy', () => {
  const { sim, place } = visit();
  expect(() => {
    place(scroll, { language: 'elvish' });
    sim.step();
  }).toThrow(`Scene "library" has no language "elvish". Add it to the scene's languages.`);
});
