import { expect } from 'vitest';
import { ROOT, run } from '../../../support/cli.ts';
import { natsTest } from '../../../support/nats.ts';

natsTest('a short form of the soak kills real shards and NATS during travel', { timeout: 300_000 }, async () => {
  const { code, stdout, stderr } = await run(process.execPath, ['test/soak/servers.js', '5'], { cwd: ROOT });
  expect(stdout + stderr).toContain('Every player and item exists exactly once.');
  expect([code, stdout.match(/^Killed /gm).length]).toEqual([0, 5]);
});
