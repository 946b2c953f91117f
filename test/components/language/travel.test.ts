import { LanguageDocument, LanguageKnowledge, simulate, Transform } from 'runegate';
import { expect, test } from 'vitest';
import scene from '../../../scenes/test/scene.ts';
import { plain } from './library.ts';

test.each([true, false])('knowledge travels, and an open scroll stays open only when carried (%s)', (carried) => {
  const sim = simulate(scene, { seed: 1 });
  sim.join('Ana');
  sim.step(5);
  const ana = sim.player('Ana');
  const scroll = sim.world.spawnAt('scroll', ana.get(Transform).point);
  if (carried) {
    scroll.remove(Transform);
    scroll.setOwner(ana);
  }
  scroll.get(LanguageDocument).open(ana);
  ana.get(LanguageKnowledge).learnWord('liraen', 'granary');
  sim.world.shard.migrate(ana, 'cavern');
  sim.step(30);

  const knowledge = sim.player('Ana').get(LanguageKnowledge);
  expect(sim.viewFor('Ana').world).toBe('cavern');
  expect([...knowledge.learntWords('liraen')]).toEqual(['granary']);
  knowledge.learn('liraen', 5);
  sim.step();
  const { reading } = sim.viewFor('Ana').own;
  expect(reading && plain(reading.pages[0])).toBe(carried ? 'Burn the granary when Mira rings the bell.' : null);
});
