import { readFileSync } from 'node:fs';
import { simulate } from 'runegate';
import { expect, test } from 'vitest';
import demo from '../../../scenes/demo/scene/index.ts';
import { DemoPlayer } from '../../support/demo-player.ts';

const MINUTE = 60 * 30;

function untilEnded(sim: ReturnType<typeof simulate>, players: number, minutes: number) {
  while ((sim.events.ended ?? 0) < players && sim.tick < minutes * MINUTE) sim.step(30);
  return sim;
}

test.each(Array.from({ length: 20 }, (_, at) => at + 1))('a bot finishes the game on seed %i', (seed) => {
  const sim = untilEnded(simulate(demo, { seed, bots: 1 }), 1, 6);
  expect(sim.events).toMatchObject({ ended: 1, constructed: 1, adopted: 1, migrated: 2 });
  expect(sim.violations).toEqual([]);
});

test('eight bots share one gate and all finish, while messages are lost and worlds crash', () => {
  const sim = untilEnded(simulate(demo, { seed: 3, bots: 8, faults: true }), 8, 20);
  expect(sim.events.ended).toBeGreaterThanOrEqual(8);
  for (const event of ['learned', 'traded', 'built', 'migrated']) expect(sim.events[event]).toBeGreaterThan(0);
  expect(sim.violations).toEqual([]);
});

test('a game that is saved and loaded every few seconds ends as one that never stopped', () => {
  const unbroken = untilEnded(simulate(demo, { seed: 5, bots: 2 }), 2, 6);
  let resumed = simulate(demo, { seed: 5, bots: 2 });
  while (resumed.tick < unbroken.tick) {
    resumed.step(Math.min(173, unbroken.tick - resumed.tick));
    resumed = simulate(demo, { save: resumed.save() });
  }
  expect(unbroken.events.ended).toBe(2);
  expect(resumed.hash()).toBe(unbroken.hash());
});

test('a save in the first format, made in a browser, is played on to the ending', () => {
  const save = readFileSync('test/browser/fixtures/demo-save-1.json', 'utf8');
  expect(JSON.parse(save).version).toBe(1);
  const traveller = new DemoPlayer('Traveller', simulate(demo, { save }));
  expect(traveller.goal).toBe('keystone');
  expect(traveller.view.own.journal?.words.flatMap(({ guess }) => guess ?? [])).toEqual(['heron']);
  expect(traveller.playUntil('epilogue').sim.violations).toEqual([]);
});
