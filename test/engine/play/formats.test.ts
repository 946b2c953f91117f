// Files that the first release wrote. They are never made again: if one stops opening, mend the code.
import { readFileSync } from 'node:fs';
import { distance, LanguageKnowledge, positionOf, replay, simulate } from 'runegate';
import { describe, expect, test } from 'vitest';
import { heard } from '../../support/stage.ts';
import { crossing, fair, Locket } from './fixtures/scenes.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

describe('a save of format 1, taken while Ana is between worlds', () => {
  const save = fixture('save-1.json');

  /** A save's body with entities and components by name, so that a later release may add to them. */
  const byName = (text) =>
    JSON.parse(text, (key, value) => {
      if (!Array.isArray(value) || (key !== 'entities' && key !== 'components')) return value;
      return Object.fromEntries(value.map((each) => [each.uid ?? each.id, each]));
    }).body;

  test('opens whole', () => {
    const sim = simulate(fair, { save });
    expect(byName(sim.save())).toMatchObject(byName(save));
    expect(['Ana', 'Bo', 'Cy'].map((name) => sim.viewFor(name).status)).toEqual(['travelling', 'playing', 'away']);
  });

  test('brings her in once, with all that she had', () => {
    const sim = simulate(fair, { save });
    sim.step(60);
    const ana = sim.player('Ana');
    const { keepsakes, arrivals } = ana.get(Locket).state;
    expect([ana.world.name, arrivals, sim.violations]).toEqual(['isle', 1, []]);
    expect(ana.withOwned().map(({ prefab }) => prefab)).toEqual([
      'visitor',
      'bag',
      'bag',
      'coin',
      'whistle',
      'apple',
      'dog',
    ]);
    expect(ana.get(LanguageKnowledge).fraction('tidal')).toBe(0.2);
    expect([keepsakes.get('friend').owner === ana, keepsakes.get('left behind').alive]).toEqual([true, false]);
    expect(keepsakes.get('odd')).toEqual([-0, Infinity, Number.NaN, new Set([1]), { $price: '3' }]);
    expect(JSON.stringify(sim.viewFor('Ana').own.chat.lines)).toContain('Mind the tide');
  });

  test('carries on with its timers, waiting input, vote, facts and bot', () => {
    const sim = simulate(fair, { save });
    const [votes, shown] = [heard(sim.worlds.isle, 'voteEnded'), heard(sim.world, 'chatShown')];
    const chimes = () => sim.player('Bo').get(Locket).state.chimes.length;
    const [before, start] = [chimes(), positionOf(sim.player('Bot 1'))];
    sim.step(720);
    const { shard } = sim.worlds.isle;
    expect([chimes() - before, shard.fact('king'), shard.setting('season')]).toEqual([6, 'Bo', 'spring']);
    expect(votes).toMatchObject([{ reason: 'timeout', winner: 'yes' }]);
    expect(shown.map(({ text }) => text).join()).toContain('Farewell');
    expect(distance(start, positionOf(sim.player('Bot 1')))).toBeGreaterThan(0);
    expect(sim.violations).toEqual([]);
  });

  test('holds shard saves from which both worlds restart', () => {
    const sim = simulate(fair, { save });
    for (const world of ['quay', 'isle']) sim.crash(world);
    sim.step(300);
    expect([sim.viewFor('Ana').world, sim.player('Ana').withOwned().length, sim.violations]).toEqual(['isle', 7, []]);
  });
});

test('a recording of format 1, from a save and through faults, replays to its hash and carries on', () => {
  const { simulation, matches } = replay(crossing, fixture('recording-1.json'));
  const { state } = simulation.player('Ana').get(Locket);
  expect([matches, simulation.viewFor('Ana').world, state.arrivals]).toEqual([true, 'isle', 3]);
  simulation.send('Ana', { type: 'interact' });
  simulation.step(30);
  expect([simulation.viewFor('Ana').world, simulation.violations]).toEqual(['quay', []]);
});
