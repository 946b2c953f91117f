import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runegate, temporaryFolder } from '../support/cli.ts';
import { serveBuilt } from '../support/site.ts';
import { pass, pixelsOf, useCellar } from './cellar/play.ts';

const open = useCellar('development');

async function inspect(visit = {}) {
  const page = await open({ viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce', ...visit });
  await page.keyboard.press('F2');
  await pass(page, 3);
  const click = (name) => page.locator('.rgi').getByRole('button', { name, exact: true }).click();
  const field = (name) => page.getByLabel(name, { exact: true });
  const type = (name, text) =>
    field(name)
      .fill(text)
      .then(() => field(name).press('Enter'));
  const selectLamp = async () => page.mouse.click(...(await pixelsOf(page, 'lamp')));
  return { page, click, field, type, selectLamp };
}

test('entities are listed by world, searched, selected by a click and edited', async () => {
  const { page, click, field, type, selectLamp } = await inspect();
  const rows = page.locator('.rgi-list b');
  await field('Search').fill('LOCOMOTOR');
  await expect.poll(() => rows.allTextContents(), { timeout: 60_000 }).toEqual(['reader']);
  await field('Search').fill('lamp');
  await field('World').selectOption('attic');
  await page.locator('.rgi-list button', { hasText: 'attic' }).click();
  expect(await field('lamp.label').inputValue()).toBe('tin');

  await selectLamp();
  await expect.poll(() => field('lamp.label').inputValue(), { timeout: 60_000 }).toBe('brass');
  await field('lamp.lit').check();
  await page.waitForFunction(`find('lamp').parts.lamp.lit`);
  await page.locator('.rgi-notes', { hasText: 'burning' }).waitFor();

  await type('lamp.fuel', '"lots"');
  await page.getByText('lamp.fuel holds a number, not a string.').waitFor();

  await click('Time');
  await page
    .locator('.rgi-phases', { hasText: /inputs.*timers.*updates.*state graphs.*brains.*late updates/ })
    .waitFor();
});

test('clicks take the things in one place in turn, and the list scrolls to the one selected', async () => {
  const { page, selectLamp } = await inspect();
  const selected = page.locator('.rgi-list [aria-pressed=true]');
  const uids = await page.evaluate(() => {
    const { world } = solo.simulation;
    const lamp = solo.scene.prefabs.find(({ id }) => id === 'lamp');
    for (let count = 0; count < 30; count++) world.spawnAt(lamp, { x: 100, y: 0 });
    return [find('lamp').uid, world.spawnAt(lamp, { x: 4.5, y: 0 }).uid];
  });
  await pass(page, 3);
  for (const uid of uids) {
    await selectLamp();
    await selected.filter({ hasText: uid }).waitFor();
  }
  const [row, list] = [await selected.boundingBox(), await page.locator('.rgi-list').boundingBox()];
  expect(row.y + row.height).toBeLessThanOrEqual(list.y + list.height);
});

test('time is paused, stepped, turned back and resumed, and the recording replays to the same hash', async () => {
  const { page, click, field, type, selectLamp } = await inspect();
  const before = await page.evaluate('game.view.tick');
  await pass(page, 2);
  await page.keyboard.press('f');
  await click('Events');
  await page.locator('.rgi-events b', { hasText: /^learned$/ }).waitFor();

  await click('Pause');
  const paused = await page.evaluate('game.view.tick');
  await click('Step');
  await pass(page, 5, 'game.stats().frames');
  expect(await page.evaluate('game.view.tick')).toBe(paused + 1);

  await field('Timeline').fill(String(before));
  await page.waitForFunction(`game.view.tick === ${before}`);
  expect(await page.evaluate('game.view.own.languages')).toEqual([]);
  await page.locator('.rgi-events b', { hasText: /^learned$/ }).waitFor({ state: 'detached' });

  await selectLamp();
  await type('lamp.fuel', '7');
  await click('Spawn');
  await field('Prefab').selectOption('lamp');
  await field('Props').fill('{"lit": true}');
  await click('Spawn beside the player');
  await field('Speed').selectOption('8');
  await click('Resume');
  await page.keyboard.down('s');
  await pass(page, 200);
  await click('Pause');
  expect(await page.evaluate('game.view.entities.map(({ parts }) => parts.lamp?.lit).filter(Boolean)')).toEqual([true]);

  const hash = await field('Hash')
    .filter({ hasText: /^[0-9a-f]{16}$/ })
    .textContent();
  const [file] = await Promise.all([page.waitForEvent('download'), click('Recording')]);
  const recording = join(temporaryFolder(), file.suggestedFilename());
  writeFileSync(recording, readFileSync(await file.path()));
  const { stdout, stderr } = await runegate(['replay', recording, '--scene', 'test/browser/cellar/scene.ts', '--json']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject({ hash, matches: true });
});

test('a tick that throws pauses the game just before it, where the state can be mended', async () => {
  const { page, click, type, selectLamp } = await inspect({ expectedErrors: /owe fuel/ });
  await selectLamp();
  await type('lamp.fuel', '-1');
  await page.getByText('paused just before it. A lamp cannot owe fuel.').waitFor();
  await type('lamp.fuel', '5');
  await click('Resume');
  await pass(page, 3);
  expect(await page.evaluate('game.view.paused')).toBe(false);
});

test('a production build holds none of it', async () => {
  const scripts = async (mode) => {
    const { outDir, close } = await serveBuilt('test/browser/cellar', mode);
    onTestFinished(close);
    const assets = join(outDir, 'assets');
    return readdirSync(assets)
      .map((name) => readFileSync(join(assets, name), 'utf8'))
      .join('');
  };
  const marks = (text) => ['rgi-', 'badChange', 'isSeeking', 'view and saves'].filter((mark) => text.includes(mark));
  expect(marks(await scripts('development'))).toHaveLength(4);
  expect(marks(await scripts('production'))).toEqual([]);
});
