import { readFileSync } from 'node:fs';
import { LanguageKnowledge, simulate } from 'runegate';
import { expect, test } from 'vitest';
import { pass, useCellar } from './cellar/play.ts';
import scene from './cellar/scene.ts';

const open = useCellar();
const LEVEL = 'game.view.own.languages[0]?.level ?? 0';

async function study(page) {
  await page.keyboard.press('f');
  await page.waitForFunction(`(${LEVEL}) > 0`);
}

const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
  return readFileSync(await file.path(), 'utf8');
}

const upload = (page, buffer) =>
  page.locator('input[type=file]').setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });

test('a reload goes on where the player was, with no key still held', async () => {
  const page = await open();
  await study(page);
  await page.keyboard.down('d');
  await page.waitForFunction('me().x > 1');
  await page.reload();
  await page.waitForFunction('window.game');
  const x = await page.evaluate('me().x');
  await pass(page, 4);
  expect(x).toBeGreaterThan(1);
  expect(await page.evaluate('me().x')).toBe(x);
  expect(await page.evaluate(LEVEL)).toBeGreaterThan(0);
});

test('a game is exported, replaced by a new one and imported again, even from UTF-16', async () => {
  const page = await open({ reducedMotion: 'reduce' });
  await study(page);
  await click(page, 'Settings');
  const save = await download(page, 'Export');
  const headless = simulate(scene, { save }).viewFor('Traveller');
  expect([headless.own.languages[0].level > 0, headless.paused]).toEqual([true, false]);

  await click(page, 'New game');
  await click(page, 'Start over');
  await page.waitForFunction(`(${LEVEL}) === 0`);
  await click(page, 'Settings');
  expect(JSON.parse(await download(page, 'Download')).scene).toBe('cellar');

  await upload(page, Buffer.from(save.slice(0, 500)));
  await page.getByText('The save is truncated').waitFor();
  expect(await page.evaluate(LEVEL)).toBe(0);

  await upload(page, Buffer.from(`\ufeff${save}\r\n`, 'utf16le'));
  await page.waitForFunction(`(${LEVEL}) > 0 && !game.view.paused`);
});

test('an import does not pass off what the save knows as a new lesson', async () => {
  const sim = simulate(scene);
  sim.join('Traveller');
  sim.player('Traveller').get(LanguageKnowledge).learn('skarn');
  sim.step(900);
  const page = await open();
  await upload(page, Buffer.from(sim.save()));
  await page.waitForFunction(`(${LEVEL}) === 1`);
  expect(await page.locator('.rg-toast').allTextContents()).toEqual(['The game was imported.']);

  await page.keyboard.press('f');
  await page.locator('.rg-toast', { hasText: 'Skarn · Fluent' }).waitFor();
});

test('a save that cannot be read is explained, and is kept through a new game', async () => {
  const damaged = simulate(scene).save().replace('"brass"', '"<img src=x>"');
  const prepare = (context) =>
    context.addInitScript((save) => localStorage.setItem('runegate:cellar:save', save), damaged);
  const page = await open({ prepare, reducedMotion: 'reduce' });
  await page.getByText('The save is damaged').waitFor();
  await page.evaluate(`dispatchEvent(new Event('pagehide'))`);
  expect(await page.evaluate(`localStorage['runegate:cellar:save']`)).toBe(damaged);

  await click(page, 'Start a new game');
  await pass(page, 2);
  await click(page, 'Settings');
  expect(await download(page, 'Download')).toBe(damaged);
});

test('of two tabs only the newer plays and saves, until the other takes the game back', async () => {
  const first = await open();
  const second = await open({ context: first.context() });
  await study(second);
  await second.evaluate(`dispatchEvent(new Event('blur'))`);

  await first.bringToFront();
  await first.getByText('Open in another tab').waitFor();
  await first.evaluate(`dispatchEvent(new Event('pagehide'))`);
  await click(first, 'Play here instead');
  await first.waitForFunction(`(${LEVEL}) > 0`);
  await second.bringToFront();
  expect(await second.getByRole('dialog').innerText()).toContain('Open in another tab');
});

test('where storage is refused the game plays, and says that it is not saved', async () => {
  const prepare = (context) =>
    context.addInitScript(() => {
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    });
  const page = await open({ prepare });
  await study(page);
  await page.evaluate(`dispatchEvent(new Event('blur'))`);
  expect(await page.locator('.rg-toast', { hasText: 'will not store' }).innerText()).toContain('Export');
});

test('a player who has quit can come back', async () => {
  const page = await open();
  await page.evaluate(`solo.simulation.leave('Traveller')`);
  await click(page, 'Come back');
  await page.waitForFunction(`game.view.status === 'playing' && !game.isOpen('save-trouble')`);
  expect(await page.evaluate('me().prefab')).toBe('reader');
});
