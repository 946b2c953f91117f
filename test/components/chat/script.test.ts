import { fileURLToPath } from 'node:url';
import { liraen, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { runegate } from '../../support/cli.ts';

test('in one script, three players with different knowledge hear one sentence three ways', async () => {
  const script = fileURLToPath(new URL('fixtures/three-ways.jsonl', import.meta.url));
  const { stdout } = await runegate(['sim', 'test', '--script', script, '--ticks', 10, '--json']);
  const { Ana, Bo, Cy } = JSON.parse(stdout).chat;
  const heard = [Ana, Bo, Cy].map((lines) => lines.at(-1));
  const at = (level) => `Ana says in Liraen, "${translate(liraen, 'The granary burns at dawn', { level })}"`;
  expect(heard).toEqual([at(5), at(3), at(0)]);
  expect(new Set(heard).size).toBe(3);
});
