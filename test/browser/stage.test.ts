import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { colorOf, pass, pixelsOf, useCellar } from './cellar/play.ts';

const open = useCellar();
const FRAMES = 'game.stats().frames';

async function lightLamp(page) {
  await page.mouse.click(...(await pixelsOf(page, 'lamp')));
  await page.waitForFunction(`find('lamp').parts.lamp.lit`);
}

test.each(['canvas', 'webgl'])('%s draws painted pictures and the frames of an image file', async (renderer) => {
  const page = await open({
    query: `?renderer=${renderer}`,
    reducedMotion: 'reduce',
    viewport: { width: 480, height: 320 },
  });
  expect(await page.evaluate('game.stats().renderer')).toBe(renderer);
  expect([await colorOf(page, 'reader'), await colorOf(page, 'lamp')]).toEqual(['255 0 0', '0 0 255']);
  await lightLamp(page);
  await expect.poll(() => colorOf(page, 'lamp'), { timeout: 60_000 }).toBe('255 255 0');
  expect(await page.evaluate('game.stats().particles')).toBe(0);
});

test('without WebGL the game is drawn all the same, as sharply as the screen can show it', async () => {
  const prepare = (context) =>
    context.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind === '2d' ? getContext.call(this, kind, options) : null;
      };
    });
  const page = await open({ prepare, query: '?renderer=webgl', deviceScaleFactor: 2 });
  expect(await page.evaluate('game.stats().renderer')).toBe('canvas');
  expect(await page.locator('.rg-stage').getAttribute('width')).toBe('1920');
});

test('while nothing changes, neither the stage nor the page is touched', async () => {
  const page = await open();
  await pass(page, 5);
  const draws = await page.evaluate(() => {
    window.changes = 0;
    const all = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(() => window.changes++).observe(document.body, all);
    return game.stats().draws;
  });
  await pass(page, 20);
  expect(await page.evaluate('[game.stats().draws, changes]')).toEqual([draws, 0]);
});

test('a walker is drawn between the places of two ticks', async () => {
  const page = await open();
  await page.keyboard.down('a');
  await page.waitForFunction('me().x < -1');
  const lags = await page.evaluate(async () => {
    const lags = [];
    const { x: origin } = game.project({ x: 0, y: 0 });
    const step = (game.project({ x: 100, y: 0 }).x - origin) / 500;
    while (lags.length < 20) {
      await new Promise(requestAnimationFrame);
      lags.push((game.project(me().uid).x - game.project(me()).x) / step);
    }
    return lags;
  });
  expect(lags.filter((lag) => lag < 0 || lag > 1.2)).toEqual([]);
  expect(new Set(lags).size).toBeGreaterThan(1);
});

test('the count of textures levels off over a long journey', async () => {
  const page = await open();
  const counts = await page.evaluate(async () => {
    const counts = [];
    for (let x = 0; x < 800; x += 8) {
      game.pan = { x: (x % 400) - 200, y: 0 };
      await new Promise(requestAnimationFrame);
      counts.push(game.stats().textures);
    }
    return counts;
  });
  expect(Math.max(...counts.slice(50))).toBeLessThan(Math.max(...counts.slice(0, 20)) + 10);
});

test('a game that makes new pictures without end keeps a bounded number of textures', async () => {
  const page = await open({ viewport: { width: 200, height: 150 } });
  const most = await page.evaluate(async () => {
    let most = 0;
    for (let frame = 0; frame < 30; frame++) {
      for (let made = 0; made < 50; made++) game.burst({ picture: block('red'), count: 1, life: 0.3 }, me());
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 60));
      most = Math.max(most, game.stats().textures);
    }
    return most;
  });
  expect(most).toBeGreaterThan(300);
  expect(most).toBeLessThan(600);
});

test('a game started and stopped 100 times leaves no listener, frame, texture, sound or element', async () => {
  const page = await open({ viewport: { width: 200, height: 150 } });
  const devtools = await page.context().newCDPSession(page);
  const census = async (rounds) => {
    const left = await page.evaluate(async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        game.stop();
        await start();
      }
      game.stop();
      const { frames } = game.stats();
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      return [game.stats().frames - frames, game.stats().textures, Howler._howls.length, document.body.children.length];
    }, rounds);
    await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { left, nodes, jsEventListeners };
  };
  const first = await census(2);
  expect(first.left).toEqual([0, 0, 0, 0]);
  expect(await census(100)).toEqual(first);
});

test('a sound file loops while its figure names it, and fades with distance', async () => {
  const page = await open();
  await lightLamp(page);
  await page.waitForFunction('loudness() > 0.2');
  await page.keyboard.down('a');
  await page.waitForFunction('loudness() > 0 && loudness() < 0.1');
  await page.waitForFunction('loudness() === 0 && game.stats().loops === 0');
});

test('five sounds before the first click are dropped, not played together', async () => {
  const prepare = (context) =>
    context.addInitScript(() => {
      window.played = 0;
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (...args) {
        if (this.buffer.length > 1) window.played++;
        start.apply(this, args);
      };
      addEventListener('started', () => [1, 2, 3, 4, 5].map(() => game.sound(hum)));
    });
  const page = await open({ prepare });
  await page.mouse.click(20, 300);
  await pass(page, 5, FRAMES);
  await page.evaluate('game.sound(hum)');
  await page.waitForFunction('played > 0');
  await pass(page, 5, FRAMES);
  expect(await page.evaluate('played')).toBe(1);
});

test('volume and mute are remembered', async () => {
  const page = await open();
  await page.keyboard.press('Escape');
  await page.getByLabel('Volume').fill('0.25');
  await page.getByLabel('Mute').check();
  await page.reload();
  await page.waitForFunction('window.game');
  await page.keyboard.press('Escape');
  expect(await page.getByLabel('Volume').inputValue()).toBe('0.25');
  expect(await page.evaluate('[Howler.volume(), Howler._muted]')).toEqual([0.25, true]);
});

test('preferences in their first format are read, and a bad value takes its default', async () => {
  const stored = readFileSync('test/browser/fixtures/preferences-1.json', 'utf8').replace('0.5', '"loud"');
  const prepare = (context) =>
    context.addInitScript((text) => localStorage.setItem('runegate:preferences', text), stored);
  const page = await open({ prepare });
  await page.keyboard.press('Escape');
  expect(await page.getByLabel('Volume').inputValue()).toBe('0.8');
  expect(await page.getByRole('switch', { checked: true }).count()).toBe(3);
});

test('loading shows progress, and a picture that does not load is named', async () => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const prepare = (context) => context.route(/lamp/, (route) => held.then(() => route.abort()));
  const page = await open({ prepare, isLoading: true, expectedErrors: /lamp.svg|Failed to load/ });
  await page.waitForFunction(`document.querySelector('progress')?.position === 0.8`);
  release();
  expect(await page.getByRole('alert').textContent()).toBe('The game cannot go on. The image ./lamp.svg did not load.');
});
