import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { liraen, read, skarn, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { runegate, temporaryFolder } from '../../../support/cli.ts';

const ORCISH = 'test/engine/language/fixtures/orcish.csv';
const run = (language, knowledge, rest, options) =>
  runegate(['translate', '--language', language, '--knowledge', knowledge, ...rest], options);

test('a text is translated into a built-in language', async () => {
  const stdout = `${translate(skarn, 'The gate opens', 0.4)}\n`;
  expect(await run('Skarn', '40%', ['The gate', 'opens'])).toEqual({ code: 0, stdout, stderr: '' });
});

test('standard input is read, names are kept, and --json gives spans', async () => {
  const { stdout } = await run('liraen', 0, ['--name', 'Mira', '--json'], { input: 'Mira, run!' });
  const reading = [liraen, 'Mira, run!', 0, { names: ['Mira'] }];
  expect(JSON.parse(stdout)).toEqual({
    language: 'liraen',
    knowledge: 0,
    text: translate(...reading),
    spans: read(...reading),
  });
});

test('a language file translates a text file that Windows saved', async () => {
  const file = join(temporaryFolder(), 'scroll.txt');
  writeFileSync(file, Buffer.from('\ufeffMighty\r\ncafé\r\n', 'utf16le'));
  expect((await run(ORCISH, 0, ['--input', file])).stdout).toBe('Alk yrm\ngröm\n');
});

test.each([
  ['skarn', 1.5, ['gate'], '--knowledge must be from 0 to 1'],
  ['elvish', 0, ['gate'], 'Use liraen, gorrak, skarn'],
  ['package.json', 0, ['gate'], 'package.json: the language has an unknown field'],
  ['skarn', 0, ['--input', 'missing.txt'], 'missing.txt does not exist'],
  ['skarn', 0, ['--input', ORCISH, 'gate'], 'Give one of them'],
  ['skarn', 0, [], 'Standard input is larger than the limit of 10 MB'],
])('%s at %s with %j fails in one line', async (language, knowledge, rest, message) => {
  const { code, stdout, stderr } = await run(language, knowledge, rest, { input: 'a'.repeat(11 * 1024 * 1024) });
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
});
