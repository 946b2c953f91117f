import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run, temporaryFolder } from './support/cli.ts';

const DIST = join(ROOT, 'dist');

// A .d.ts keeps only the imports that its types name, so it can lose a file that adds to an interface.
test.each([
  ['index.d.ts', /^(components|stategraphs|prefabs|engine\/(core|behaviour|shards|play))\//],
  ['engine/browser/index.d.ts', /^engine\/play\/.*-view\./],
])('%s is sound, and reaches every file that adds to its interfaces', async (entry, folders) => {
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', '--noEmit'];
  const cwd = temporaryFolder();
  const { stdout } = await run(process.execPath, [...tsc, '--listFiles', join(DIST, entry)], { cwd });
  const lines = stdout.trim().split(/\r?\n/);
  const reached = new Set(lines.map((line) => resolve(cwd, line)));
  const merging = readdirSync(DIST, { recursive: true })
    .filter((path) => path.endsWith('.d.ts') && folders.test(path.replaceAll('\\', '/')))
    .map((path) => join(DIST, path))
    .filter((path) => readFileSync(path, 'utf8').includes('declare module'));

  expect(lines.filter((line) => line.includes('error TS'))).toEqual([]);
  expect(merging.length).toBeGreaterThan(0);
  expect(merging.filter((path) => !reached.has(path))).toEqual([]);
});
