import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getQuickJS } from 'quickjs-emscripten';
import { simulate } from 'runegate';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import demo from '../../../scenes/demo/scene/index.ts';
import { alias } from '../../../vite.config.ts';
import { launchChromium } from '../../support/chromium.ts';
import { ROOT, temporaryFolder } from '../../support/cli.ts';

/** A script that defines `hashOf(recording)`. */
async function replayer() {
  const entry = join(temporaryFolder(), 'replayer.js');
  writeFileSync(
    entry,
    `import { replay } from 'runegate';
     import demo from ${JSON.stringify(join(ROOT, 'scenes/demo/scene/index.ts'))};
     globalThis.hashOf = (recording) => replay(demo, recording).simulation.hash();`,
  );
  const lib = { entry, formats: ['iife'], name: 'replayer' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build: { write: false, lib },
  });
  return output[0].code;
}

test('one recording gives one hash in Node, Chromium and QuickJS', async () => {
  const sim = simulate(demo, { seed: 11, bots: 2, record: true });
  sim.step(1200);
  expect(sim.events.learned).toBeGreaterThan(0);
  const script = `${await replayer()}; hashOf(${JSON.stringify(sim.recording())})`;

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const inChromium = await (await browser.newPage()).evaluate(script);
  const inQuickJs = (await getQuickJS()).evalCode(script);

  expect({ inChromium, inQuickJs }).toEqual({ inChromium: sim.hash(), inQuickJs: sim.hash() });
});
