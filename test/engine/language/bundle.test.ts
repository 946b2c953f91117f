import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

test('runegate/language bundles to under 50 KB compressed, with none of the engine', async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      lib: { entry: 'engine/language/index.ts', formats: ['es'] },
      rolldownOptions: { output: { minify: true } },
    },
  });
  const [{ code, moduleIds }] = output;
  const allowed = /^\0|\/engine\/(language|text)\/|\/node_modules\/(zod|papaparse|fastest-levenshtein)\//;
  expect(moduleIds.filter((id) => !allowed.test(id))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThan(50_000);
});
