import { expect, test } from 'vitest';
import { PHONE } from '../support/pages.ts';
import { A, B, DOWN, LEFT, pass, pixelsOf, plugInGamepad, START, useCellar } from './cellar/play.ts';

const open = useCellar();

async function expectStill(page) {
  await page.waitForFunction('!me().parts.locomotor.moving');
  const place = await page.evaluate('[me().x, me().y]');
  await pass(page, 4);
  expect(await page.evaluate('[me().x, me().y]')).toEqual(place);
}

test('letters and arrows walk, and letting go stops', async () => {
  const page = await open();
  await page.keyboard.down('s');
  await page.keyboard.down('ArrowLeft');
  await page.waitForFunction('me().x < -0.5 && me().y > 0.5');
  await page.keyboard.up('s');
  await page.keyboard.up('ArrowLeft');
  await expectStill(page);
});

test('no key sticks when the window or a field takes the focus, and typing does not walk', async () => {
  const page = await open();
  await page.keyboard.down('d');
  await page.waitForFunction('me().x > 0');
  await page.evaluate(`dispatchEvent(new Event('blur'))`);
  await expectStill(page);

  await page.keyboard.down('s');
  await page.waitForFunction('me().y > 0');
  await page.evaluate(`game.element.appendChild(document.createElement('input')).focus()`);
  await page.keyboard.down('w');
  await page.keyboard.type('asdl');
  await expectStill(page);
  expect(await page.evaluate(`[document.activeElement.value, game.isOpen('languages')]`)).toEqual(['wasdl', false]);
});

test('a click walks to a place, and a click on a far thing walks there and uses it', async () => {
  const page = await open();
  const { x, y } = await page.evaluate('game.project({ x: -1, y: 2 })');
  await page.mouse.click(x, y);
  await page.waitForFunction('Math.hypot(me().x + 1, me().y - 2) < 0.1');
  await pass(page, 15);
  await page.mouse.click(...(await pixelsOf(page, 'lamp')));
  await page.waitForFunction(`find('lamp').parts.lamp.lit`);
  expect(await page.locator('.rg-prompt').innerText()).toContain('Light');
});

test('a finger dragged on the stage is a stick', async () => {
  const page = await open(PHONE);
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: 200, y: 500 });
  await touch('touchMove', { x: 200, y: 560 });
  await page.waitForFunction('me().y > 1');
  await touch('touchEnd');
  await expectStill(page);
  expect(await page.evaluate('me().x')).toBe(0);
});

test('a gamepad reads, works the settings and walks', async () => {
  const page = await open();
  const press = await plugInGamepad(page);
  await press(A);
  await page.locator('.rg-scroll-text').waitFor();
  await press(B, START, DOWN, LEFT, DOWN, A);
  expect(await page.getByLabel('Volume').inputValue()).toBe('0.75');
  expect(await page.getByLabel('Mute').isChecked()).toBe(true);
  expect(await page.evaluate('getComputedStyle(document.activeElement).outlineStyle')).toBe('solid');
  await press(B);
  await page.evaluate('pad.axes = [1, 0.03, 0, 0]');
  await page.waitForFunction('me().x > 1');
  await page.evaluate('pad.axes = [0.1, 0.1, 0, 0]');
  await expectStill(page);
});

test('the cross repeats while it is held in a panel', async () => {
  const page = await open();
  const press = await plugInGamepad(page);
  await press(START, DOWN);
  await page.evaluate(`pad.buttons[${LEFT}].pressed = true`);
  await expect.poll(() => page.getByLabel('Volume').inputValue(), { timeout: 30_000 }).toBe('0');
});

test('the keyboard reaches the settings with a visible focus, and they pause the game', async () => {
  const page = await open();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  const focus = '[document.activeElement.type, getComputedStyle(document.activeElement).outlineWidth]';
  expect(await page.evaluate(focus)).toEqual(['range', '3px']);
  await page.waitForFunction('game.view.paused');
  await page.keyboard.press('Escape');
  await pass(page, 2);
  expect(await page.evaluate('game.view.paused')).toBe(false);
});

test('a tab that was hidden for an hour goes on where it was', async () => {
  const page = await open();
  const ticks = await page.evaluate(async () => {
    const request = requestAnimationFrame;
    const { tick } = game.view;
    window.requestAnimationFrame = (frame) => request((now) => frame(now + 3_600_000));
    for (const _ of [1, 2, 3]) await new Promise(request);
    return game.view.tick - tick;
  });
  expect(ticks).toBeGreaterThan(0);
  expect(ticks).toBeLessThan(30);
});
