import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { ROOT, writeFiles } from '../support/cli.ts';
import { attempt, sh } from './shell.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

const COMPILERS = { 7: ROOT, 5.9: inject('olderTypeScript') };
const NODE_TYPES = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
const NODENEXT = ['--module', 'nodenext'];
const BUNDLER = ['--module', 'esnext', '--moduleResolution', 'bundler', '--target', 'es2022'];

const ENDING = `sim.step(60);
console.log(resumed.world.query(Lantern)[0]?.get(Lantern).state.lit, resumed.hash() === sim.hash());`;

describe.each(Object.entries(inject('projects')))('installed from %s', (_, project) => {
  beforeAll(() => {
    writeFiles(project, {
      'lantern.ts': fixture('lantern.ts') + ENDING,
      'misspelt.ts': fixture('lantern.ts').replace("'goOut'", "'goOot'"),
      'merging.ts': fixture('merging.ts'),
      'hosting.ts': "export * as hosting from 'runegate/node';",
    });
  });

  test('it brings no types of Node along', () => {
    expect(existsSync(join(project, 'node_modules/@types/node'))).toBe(false);
  });

  describe.each(Object.entries(COMPILERS))('TypeScript %s, strict and checking libraries', (version, home) => {
    const tsc = (...args) =>
      attempt(project, process.execPath, join(home, 'node_modules/typescript/bin/tsc'), '--strict', ...args);
    const CLEAN = { code: 0, stdout: '', stderr: '' };

    test('the lantern compiles and runs', async () => {
      expect(await tsc(...NODENEXT, '--outDir', version, 'lantern.ts')).toEqual(CLEAN);
      expect(await sh(project, process.execPath, `${version}/lantern.js`)).toBe('false true\n');
    });

    test('a timer that names no method is a type error', async () => {
      expect((await tsc(...NODENEXT, '--noEmit', 'misspelt.ts')).stdout).toMatch(/^misspelt\.ts\(9,.*error.*goOot/s);
    });

    test.each([
      ['nodenext', NODENEXT],
      ['bundler', BUNDLER],
      ["nodenext, with Node's types", [...NODENEXT, ...NODE_TYPES, 'hosting.ts']],
    ])('a game adds its own events, views and notices under %s', async (_, options) => {
      expect(await tsc(...options, '--noEmit', 'lantern.ts', 'merging.ts')).toEqual(CLEAN);
    });
  });
});
