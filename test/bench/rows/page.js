import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createJiti } from 'jiti';
import { atMost } from '../measure.js';

const jiti = createJiti(import.meta.url);
const { launchChromium } = await jiti.import('../../support/chromium.ts');
const { serveBuilt } = await jiti.import('../../support/site.ts');

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const SECONDS = 8;

/** The whole built site of the solo demo, with the font formats and renderers that a given browser never fetches. */
async function downloadSize() {
  const { outDir, close } = await serveBuilt(here('../../../scenes'));
  const files = readdirSync(outDir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const sizes = files.map(({ parentPath, name }) => gzipSync(readFileSync(join(parentPath, name))).length);
  await close();
  const ours = sizes.reduce((sum, size) => sum + size) / 1e6;
  return atMost(1, { name: 'Download of the demo, gzipped', unit: 'MB', ours, peer: 1.5, against: 'the budget' });
}

/** All that runs in a frame: the simulation and its bot, the view, the panels, painting new art, and the stage. */
async function frameTime(browser, url, world, goal) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${url}?from=${goal}`);
  await page.waitForFunction('window.game');
  // A click lets the sounds play.
  await page.mouse.click(2, 360, { button: 'middle' });
  await page.waitForFunction('game.stats().frames > 30');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const stats = await page.evaluate('({ ...game.stats(), world: game.view.world, tick: game.view.tick })');
    const { metrics } = await devtools.send('Performance.getMetrics');
    return { ...stats, cpu: metrics.find(({ name }) => name === 'ScriptDuration').value * 1000 };
  };
  const before = await read();
  await page.waitForTimeout(SECONDS * 1000);
  const after = await read();
  await page.close();
  const frames = after.frames - before.frames;
  const cpu = ((after.cpu - before.cpu) / frames).toFixed(2);
  assert.ok(after.world === world && after.tick > before.tick && after.draws - before.draws > frames / 2);
  return atMost(1, {
    name: `Script time a frame in the demo's ${world}, at 1280 by 720`,
    unit: 'ms',
    ours: (after.scriptTime - before.scriptTime) / frames,
    peer: 4,
    against: 'the budget',
    note: `The mean of ${frames} frames in ${SECONDS} s, on the ${after.renderer} renderer. Chromium counts ${cpu} ms of CPU time.`,
  });
}

export default async function measure() {
  const size = await downloadSize();
  const [site, browser] = await Promise.all([serveBuilt(here('../page')), launchChromium()]);
  try {
    const surface = await frameTime(browser, site.url, 'surface', 'waystone');
    return [surface, await frameTime(browser, site.url, 'cave', 'toad'), size];
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
