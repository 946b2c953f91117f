import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { CLI, temporaryFolder } from '../support/cli.ts';
import { browse, enterAs } from './browse.ts';
import { sh, whileServing } from './shell.ts';

const flowersAsk = (page) => page.locator('.rg-foreign').first().waitFor();

async function expectWorkingGame(game) {
  await sh(game, 'npm', 'install', '--prefer-offline');
  expect(await sh(game, 'npm', 'test')).toContain('4 passed');
}

describe.each(Object.entries(inject('projects')))('installed from %s', (_, project) => {
  const bin = join(project, 'node_modules/.bin/runegate');
  const runegate = (...args) => sh(project, bin, ...args);

  test('sim demo plays as it does in the checkout', async () => {
    const args = ['sim', 'demo', '--bots', '2', '--ticks', '900', '--json'];
    const here = JSON.parse(await sh(project, process.execPath, CLI, ...args));
    expect(JSON.parse(await runegate(...args))).toMatchObject({ tick: 900, hash: here.hash, violations: [] });
  });

  test('translate translates', async () => {
    const text = await runegate('translate', '--language', 'gorrak', '--knowledge', '0', 'The gate opens at dawn');
    expect(text).toBe('Gor boku apumz ok godrm\n');
  });

  test('every command has help with an example', async () => {
    const commands = [...(await runegate('--help')).matchAll(/^ {2}(?!help|runegate)([a-z]+) /gm)].map(
      ([, name]) => name,
    );
    expect(commands.toSorted()).toEqual(['new', 'replay', 'serve', 'sim', 'translate']);
    for (const name of commands)
      expect(await runegate(name, '--help')).toMatch(new RegExp(`Examples?:\\n.*runegate ${name} `));
  });

  test('serve demo serves a game that a browser can join', async () => {
    await whileServing(project, [bin, 'serve', 'demo', '--port', '0', '--data', temporaryFolder()], async (url) => {
      expect((await fetch(`${url}/healthz`)).status).toBe(200);
      await browse(url, (page) => enterAs(page, 'Ana'));
    });
  });

  test('new makes a game that tests, starts, simulates and serves', async () => {
    const game = join(temporaryFolder(), 'my game');
    await runegate('new', game);

    await expectWorkingGame(game);
    expect(await sh(game, 'npm', 'run', 'sim')).toContain('No violations');
    await whileServing(game, ['npm', 'start', '--', '--port', '0'], (url) => browse(url, flowersAsk));
    await whileServing(game, ['npm', 'run', 'serve', '--', '--port', '0'], (url) =>
      browse(url, (page) => enterAs(page, 'Ana').then(() => flowersAsk(page))),
    );
  });
});

test("a game made through npx outlives npx's cache", async () => {
  const folder = temporaryFolder();
  const cache = join(folder, 'cache');
  await sh(folder, 'npx', '--yes', '--cache', cache, '--package', inject('tarball'), 'runegate', 'new', 'game');
  rmSync(cache, { recursive: true });
  await expectWorkingGame(join(folder, 'game'));
});

test('a game made by the checkout works, and can make another', async () => {
  const folder = temporaryFolder();
  await sh(folder, process.execPath, CLI, 'new', 'game');
  await expectWorkingGame(join(folder, 'game'));
  expect(await sh(folder, 'game/node_modules/.bin/runegate', 'new', 'sequel')).toContain('Made a game in sequel');
});
