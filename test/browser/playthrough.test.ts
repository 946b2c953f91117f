import { readFileSync } from 'node:fs';
import type { BrowserContext, Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { PHONE, usePage } from '../support/pages.ts';
import { Traveller } from '../support/traveller.ts';
import { A, DOWN, LB, LEFT, plugInGamepad, RB, RIGHT, X, Y } from './cellar/play.ts';

const open = usePage('scenes');
const SMALL = { width: 760, height: 480 };

/** Plays on from a save in the first format, in which the player has just bought the keystone. */
function storeSave(context: BrowserContext) {
  const save = readFileSync('test/browser/fixtures/demo-save-1.json', 'utf8');
  return context.addInitScript((text) => localStorage.setItem('runegate:demo:save', text), save);
}

async function overlap(one: Locator, other: Locator): Promise<boolean> {
  const [a, b] = [(await one.boundingBox())!, (await other.boundingBox())!];
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

test('the demo is played from arrival to the ending', { timeout: 600_000 }, async () => {
  const page = await open({ query: '?seed=1', viewport: SMALL });
  const ana = new Traveller(page);

  await page.getByText('Someone has left you a letter').first().waitFor();
  await ana.walkAndUse('a', 'Read');
  expect(await ana.reading('Wren')).toMatch(/^[^a-z]*Wren$/i);
  await ana.hurry(8);
  await ana.finish('waystone');
  expect(await ana.reading('You will not be')).toContain('Go to the water, and be good to the ?.');

  await ana.finish('heron');
  expect(await ana.reading('has it')).toContain('You want my ?? I want my ?. ? me 3 of the red ?,');
  await ana.guess(1, 'dinner');
  await ana.guess(2, 'bring');
  await page.locator('.rg-scroll-text [data-guess=dinner]').waitFor();
  await ana.guess(3, 'berry');
  await ana.reading('I want my dinner. Bring me 3 of the red berries,');

  for (const goal of ['berries', 'plan', 'primer', 'stones']) await ana.finish(goal);
  await ana.buy('Keystone');
  await ana.finish('keystone');
  await ana.buy('Satchel');
  for (const goal of ['signpost', 'moth', 'twin-stone', 'toad', 'mushrooms', 'song']) await ana.finish(goal);
  await ana.reading('Ring for the one who is up all day');
  for (const goal of ['bells', 'songbook', 'crystals', 'gate']) await ana.finish(goal);

  await page.getByRole('button', { name: 'Letter' }).click();
  expect(await ana.reading('the moth was?')).toContain('The key is under the cairn by the');
  await ana.finish('key');
  const owl = page.getByRole('button', { name: 'owl' });
  await ana.followUntil(() => owl.isVisible());
  await owl.click();

  const ending = page.getByRole('dialog', { name: 'The end' });
  await ending.waitFor();
  expect(await ending.textContent()).toMatch(/Home.*wide eyes.*words guessed3/);
  await page.getByRole('button', { name: 'Stay a while' }).click();
  await ending.waitFor({ state: 'hidden' });
  expect(await ana.goal()).toBe('epilogue');
});

test('on a phone, taps alone reach the first lesson and the journal', async () => {
  const page = await open({ ...PHONE, query: '?seed=1' });
  const ana = new Traveller(page);
  const arrow = page.getByRole('button', { name: 'Follow the arrow' });
  await arrow.tap();
  await ana.hurry(3);
  await ana.reading('Wren');
  await arrow.tap();
  await ana.reading('You will not be');

  await page.locator('.rg-scroll-text .rg-foreign').first().tap();
  await page.getByPlaceholder('Your guess').fill('<b>lost</b>');
  await page.getByRole('button', { name: 'Note it' }).tap();
  await page.locator('.rg-journal-index [data-guess="<b>lost</b>"]').waitFor();
  const { x, width } = (await page.getByRole('dialog', { name: 'Journal' }).boundingBox())!;
  expect([x >= 0, x + width <= PHONE.viewport.width]).toEqual([true, true]);
});

test('a game that the browser stored in the first format goes on, and the arrow keeps off the goal', async () => {
  const page = await open({ ...PHONE, prepare: storeSave, reducedMotion: 'reduce' });
  await page.locator('[data-goal=keystone]').waitFor();
  await page.getByRole('button', { name: 'Belongings' }).tap();
  await page.locator('[data-panel=inventory]').getByRole('button', { name: 'Keystone' }).tap();
  const arrow = page.locator('.goal-pointer');
  const card = (await page.locator('.goal-card').boundingBox())!;
  const { y, height } = (await arrow.boundingBox())!;
  expect(y + height / 2).toBeGreaterThan(card.y + card.height);
});

test('on a phone held sideways the prompt, the chat field, the menu and a window keep apart', async () => {
  const viewport = { width: 700, height: 360 };
  const page = await open({ ...PHONE, viewport, prepare: storeSave, reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Journal' }).tap();
  expect(await overlap(page.getByRole('dialog', { name: 'Journal' }), page.locator('.rg-menu'))).toBe(false);
  await page.getByRole('button', { name: 'Close' }).tap();

  await page.setViewportSize({ width: 780, height: 390 });
  await page.getByRole('button', { name: 'Letter' }).tap();
  await page.locator('.rg-scroll-text').waitFor();
  expect(await overlap(page.locator('.rg-prompt'), page.getByLabel('Chat message'))).toBe(false);
});

test('a gamepad leafs through the whole menu both ways, and spells a guess', async () => {
  const page = await open({ prepare: storeSave, reducedMotion: 'reduce' });
  await page.locator('[data-goal=keystone]').waitFor();
  const press = await plugInGamepad(page);
  const opened = () =>
    page.locator('.rg-menu [aria-expanded=true]').evaluateAll((buttons) => buttons.map(({ title }) => title));
  const leaves = [];
  for (const bumper of [RB, RB, RB, RB, RB, LB, LB]) leaves.push((await press(bumper).then(opened)).join());
  expect(leaves).toEqual(['Belongings', 'Languages', 'Journal', 'Settings', 'Belongings', 'Settings', 'Journal']);

  await press(DOWN, ...[...'heron'].map(() => X), RIGHT, Y, LEFT, LEFT, LEFT, Y, Y, X, RIGHT, RIGHT, RIGHT, RIGHT, A);
  await page.locator('.rg-journal-index [data-guess=axe]').waitFor();

  // A side panel comes out from behind a window, whether or not it was open before.
  for (const _ of ['closed', 'open']) {
    await page.getByRole('button', { name: 'Belongings' }).click();
    expect(await opened()).toEqual(['Belongings']);
    await page.getByRole('button', { name: 'Journal' }).click();
  }
});
