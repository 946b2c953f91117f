import { expect, test } from 'vitest';
import { PHONE } from '../support/pages.ts';
import { useCellar } from './cellar/play.ts';
import { LETTER } from './cellar/scene.ts';

const open = useCellar();
const RUNES = /^[\u16a0-\u16ff .,]+$/;

async function read(visit?) {
  const page = await open(visit);
  await page.keyboard.press('e');
  const text = page.locator('.rg-scroll-text');
  await text.waitFor();
  return { page, text };
}

async function study(page) {
  await page.locator('.rg-prompt button:first-child', { hasText: 'Study' }).waitFor();
  await page.keyboard.press('e');
}

const untilReadable = (page) => page.locator('.rg-scroll .rg-foreign').first().waitFor({ state: 'detached' });

/** Notes how many foreign words are left after each change of the page's text. */
const countForeignWords = (text) =>
  text.evaluate((element) => {
    window.counts = new Set();
    const count = () => window.counts.add(element.querySelectorAll('.rg-foreign').length);
    new MutationObserver(count).observe(element, { childList: true, subtree: true });
  });

test('key presses open a scroll and learn, and its runes turn into words one by one, with sound', async () => {
  const { page, text } = await read();
  expect(await text.textContent()).toMatch(RUNES);
  expect(await page.content()).not.toContain('granary');
  await page.waitForFunction('loudness() === 0 && !Howler._howls.some((howl) => howl.playing())');
  await countForeignWords(text);

  await study(page);
  await page.waitForFunction('loudness() > 0.02');
  await untilReadable(page);

  expect(await text.textContent()).toBe(LETTER);
  expect(await page.evaluate('counts.size')).toBeGreaterThan(4);
  expect(await page.locator('[aria-live=polite]').textContent()).toContain('You can now read: Orders, The, gate');
});

test('under reduced motion the words turn at once, and nothing is animated', async () => {
  const { page, text } = await read({ reducedMotion: 'reduce' });
  await countForeignWords(text);
  await study(page);
  await untilReadable(page);
  expect([...(await page.evaluate('[...counts]'))].filter((count) => count > 0).length).toBeLessThan(2);
  expect(await page.evaluate('document.getAnimations().length')).toBe(0);
});

test('words on another page wait to turn until the reader gets there', async () => {
  const { page, text } = await read({ reducedMotion: 'reduce' });
  await study(page);
  await untilReadable(page);
  await page.keyboard.press('.');
  await page.locator('.rg-learnt', { hasText: 'wait' }).waitFor();
  expect(await text.textContent()).toBe('We wait for you.');

  await page.keyboard.press('Escape');
  await page.waitForFunction('game.view.own.reading === null');
});

test('a foreign word is marked by more than colour, and a screen reader gets its Latin spelling', async () => {
  const { page } = await read();
  const word = page.locator('.rg-scroll-text .rg-foreign').first();
  expect(await word.evaluate((element) => getComputedStyle(element).textDecorationStyle)).toBe('dotted');
  expect(await word.ariaSnapshot()).toMatch(/^- img "foreign word [a-z]+"/i);
});

test('when the rune font fails to load, foreign words are spelt in Latin letters', async () => {
  const prepare = (context) => context.route(/runic/, (route) => route.abort());
  const { text } = await read({ prepare, expectedErrors: /Failed to load resource/ });
  expect(await text.textContent()).toMatch(/^[a-z .,]+$/i);
  expect(await text.textContent()).not.toContain('granary');
});

test('on a phone a tap opens the scroll, and every panel fits the screen', async () => {
  const page = await open({ ...PHONE, reducedMotion: 'reduce' });
  for (const [button, panel] of [
    ['Read', 'scroll'],
    ['Languages', 'languages'],
    ['Settings', 'settings'],
  ]) {
    await page.getByRole('button', { name: button }).tap();
    await page.locator(`[data-panel=${panel}]`).waitFor();
    const { x, y, width, height } = await page.locator(`[data-panel=${panel}]`).boundingBox();
    expect([x >= 0, y >= 0, x + width <= 390, y + height <= 780], panel).toEqual([true, true, true, true]);
  }
});
