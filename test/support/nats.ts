import { onTestFinished, test } from 'vitest';
import { temporaryFolder } from './cli.ts';
import { NATS_SERVER, startNats } from './processes.js';

/** Declares a test that needs `nats-server`. Without one it is left out with a warning, and in CI it fails. */
export function natsTest(name, ...rest) {
  if (NATS_SERVER) return test(name, ...rest);
  const problem = `nats-server is not installed, so this test is left out: ${name}`;
  if (process.env.CI) return test(name, () => Promise.reject(new Error(problem)));
  console.warn(problem);
  // biome-ignore lint/suspicious/noSkippedTests: only outside CI, and with the warning above
  return test.skip(name, ...rest);
}

/** Runs a real NATS until the test ends. `restart` brings it back on the same port, with its data. */
export async function broker(flags = []) {
  const folder = temporaryFolder();
  let running = await startNats(folder, -1, flags);
  onTestFinished(() => running.stop());
  return {
    url: running.url,
    kill: () => running.stop(),
    async restart() {
      running = await startNats(folder, running.port, flags);
    },
  };
}
