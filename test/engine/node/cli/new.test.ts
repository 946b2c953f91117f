import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runegate, temporaryFolder, writeFiles } from '../../../support/cli.ts';

test('makes a game beside what a folder already holds, and it can be simulated before any install', async () => {
  const cwd = temporaryFolder();
  const game = join(cwd, "Zoë's Game 2");
  writeFiles(game, { 'notes.txt': 'mine', 'scene/idea.ts': '// mine' });

  const made = await runegate(['new', "Zoë's Game 2"], { cwd });

  expect(made).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('npm install') });
  expect(readFileSync(join(game, 'scene/idea.ts'), 'utf8')).toBe('// mine');
  const { name, dependencies } = JSON.parse(readFileSync(join(game, 'package.json'), 'utf8'));
  expect(name).toBe('zoe-s-game-2');
  expect(existsSync(join(game, dependencies.runegate.replace('file:', '')))).toBe(true);
  const { stdout } = await runegate(['sim', 'scene/index.ts', '--bots', 1, '--json'], { cwd: game });
  expect(JSON.parse(stdout).events.bloomed).toBeGreaterThan(0);
});

test.each([
  ['a file of the same name', 'game/scene/wish.ts'],
  ['a file where a folder must go', 'game/vendor'],
  ['a file in place of the folder itself', 'game'],
])('writes nothing when it meets %s', async (_, path) => {
  const cwd = temporaryFolder();
  writeFiles(cwd, { [path]: 'mine' });
  const before = readdirSync(cwd, { recursive: true });

  const { code, stderr } = await runegate(['new', 'game'], { cwd });

  expect(code).toBe(1);
  expect(stderr).toBe(`runegate: ${join(path)} already exists, so nothing was written. Name a new or empty folder.\n`);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  expect(readFileSync(join(cwd, path), 'utf8')).toBe('mine');
});

test('does not write through a link that leads nowhere', async () => {
  const cwd = temporaryFolder();
  symlinkSync('elsewhere.md', join(cwd, 'README.md'));
  expect((await runegate(['new', '.'], { cwd })).stderr).toContain('README.md already exists');
  expect(readdirSync(cwd)).toEqual(['README.md']);
});

test('without npm, it says so and writes nothing', async () => {
  const cwd = temporaryFolder();
  const { code, stderr } = await runegate(['new', 'game'], { cwd, env: { PATH: cwd } });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^runegate: .*Check that npm works.*\n$/);
  expect(readdirSync(cwd)).toEqual([]);
});
