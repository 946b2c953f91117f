import { LanguageKnowledge, type Simulation, StateGraph, simulate } from 'runegate';
import { expect, test } from 'vitest';
import { Garden } from '../scene/garden.ts';
import scene from '../scene/index.ts';
import { petal } from '../scene/language.ts';
import { Wish } from '../scene/wish.ts';

/** Ana arrives, and waits until the flowers are awake. The first of them is thirsty. */
function evening() {
  const sim = simulate(scene, { seed: 1 });
  sim.join('Ana');
  sim.step(100);
  const [flower] = sim.world.query(Wish);
  if (!flower) throw new Error('The garden has no flowers.');
  flower.get(Wish).state.care = 'water';
  return { sim, flower };
}

function pleaFor(sim: Simulation, player: string): string | undefined {
  const plea = sim.viewFor(player).entities.find(({ prefab }) => prefab === 'flower')?.parts.wish?.plea;
  return plea?.map(({ text }) => text).join('');
}

test('only a gardener who knows Petal understands a flower', () => {
  const { sim } = evening();
  sim.join('Bo');
  sim.step();
  sim.player('Bo').get(LanguageKnowledge).setLevel(petal, 8);

  expect(pleaFor(sim, 'Bo')).toBe('I am so very thirsty.');
  expect(pleaFor(sim, 'Ana')).not.toContain('thirsty');
});

test.each([
  { action: 'water', state: 'blooming', level: 1 },
  { action: 'tickle', state: 'sulking', level: 0 },
])('$action leaves a thirsty flower $state', ({ action, state, level }) => {
  const { sim, flower } = evening();

  sim.send('Ana', { type: 'interact', target: flower.uid, action });
  sim.step(60);

  expect(flower.get(StateGraph).current).toBe(state);
  expect(sim.player('Ana').get(LanguageKnowledge).level(petal)).toBe(level);
});

test('a bot wins within three minutes, and a save on the way changes nothing', () => {
  const sim = simulate(scene, { seed: 1, bots: 1 });
  sim.step(900);
  const resumed = simulate(scene, { save: sim.save() });

  sim.step(4500);
  resumed.step(4500);

  expect(sim.world.get(Garden).state.fullBlooms).toBeGreaterThan(0);
  expect(resumed.hash()).toBe(sim.hash());
});
