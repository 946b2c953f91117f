import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run, temporaryFolder, writeFiles } from '../support/cli.ts';
import { examplesOf, PAGES, textOf } from './pages.ts';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');
const STRICT = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node', '--skipLibCheck'];

/** Compiles and runs examples in a project of their own, against the built package, and gives what went wrong. */
async function failuresOf(examples) {
  const cwd = temporaryFolder();
  writeFiles(cwd, { 'package.json': '{ "type": "module" }' });
  writeFiles(cwd, Object.fromEntries(examples.map(({ file, code }) => [file, code])));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/runegate'), 'junction');
  for (const name of ['@types', 'vite', 'vitest', 'zod'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');

  const files = examples.map(({ file }) => file);
  const compiled = await run(process.execPath, [TSC, ...STRICT, '--rewriteRelativeImportExtensions', ...files], {
    cwd,
  });
  if (compiled.code !== 0) return [compiled.stdout + compiled.stderr];

  const failures = [];
  for (const { file } of examples.filter(({ runs }) => runs)) {
    const built = file.replace(/ts$/, 'js');
    const args = file.endsWith('.test.ts') ? [VITEST, 'run', built] : [built];
    const { code, stdout, stderr } = await run(process.execPath, args, { cwd, timeout: 60_000 });
    if (code !== 0) failures.push(`${file}: ${stdout}${stderr}`);
  }
  return failures;
}

test.each(PAGES.filter((page) => examplesOf(textOf(page)).length > 0))(
  'the examples of %s compile and run',
  async (page) => {
    expect(await failuresOf(examplesOf(textOf(page)))).toEqual([]);
  },
);

test.each([
  ["import { simulate } from 'runegate';\nsimulate('cellar');", 'error TS2345'],
  ["import { defineScene } from 'runegate';\ndefineScene({ id: '' });", 'A scene needs an id'],
])('a broken example is found out: %j', async (code, cause) => {
  expect(await failuresOf(examplesOf(`\`\`\`ts\n${code}\n\`\`\``))).toEqual([expect.stringContaining(cause)]);
});

test('the tutorial shows the files that runegate new writes, but for its plainer art', () => {
  const shown = examplesOf(textOf('docs/first-game.md')).filter(({ file }) => !file.startsWith('presentation/'));
  expect(shown.map(({ file }) => file)).toContain('scene/index.ts');
  for (const { file, code } of shown) expect(code).toBe(`// ${file}\n${textOf(`scenes/starter/${file}`)}`);
});
