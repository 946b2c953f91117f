import { simulate, teleport } from 'runegate';
import { expect, test } from 'vitest';
import scene from '../../scenes/starter/scene/index.ts';
import { Wish } from '../../scenes/starter/scene/wish.ts';
import { usePage } from '../support/pages.ts';

const open = usePage('scenes/starter');

/** A save in which five flowers are open, and the robot stands by the sixth, which wants a song. */
function nearlyWon() {
  const sim = simulate(scene);
  sim.join('Traveller');
  sim.step(100);
  const robot = sim.player('Traveller');
  const [last, ...others] = sim.world.query(Wish).map((flower) => flower.get(Wish));
  for (const wish of others) wish.tend(robot, wish.state.care);
  last.state.care = 'sing';
  teleport(robot, { x: -7, y: 1 });
  return sim.save();
}

test('in the game that runegate new makes, the right key opens the last flower and wins', async () => {
  const save = nearlyWon();
  const store = (save) => localStorage.setItem('runegate:moon-garden:save', save);
  const page = await open({ prepare: (context) => context.addInitScript(store, save) });
  await page.getByText('5 of 6 flowers open').waitFor();
  await page.getByRole('button', { name: 'Sing' }).waitFor();
  expect(await page.locator('.rg-foreign').count()).toBeGreaterThan(0);

  await page.keyboard.press('f');

  await page.getByText('The moon is in full bloom!').waitFor();
  await page.keyboard.press('l');
  expect(await page.locator('.rg-languages').textContent()).toContain('Level 6 of 8');
});
