import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { describe, expect, inject, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { writeFiles } from '../support/cli.ts';
import { browse } from './browse.ts';
import { attempt, sh, whileServing } from './shell.ts';

const NO_SCREEN = {
  'no-screen.js': "import { register } from 'node:module';\nregister('./no-screen-hooks.js', import.meta.url);",
  'no-screen-hooks.js': `export function resolve(name, context, next) {
    if (/pixi|howler/.test(name)) throw new Error('It asked for a screen.');
    return next(name, context);
  }`,
};

const PAGE = {
  'page/index.html': '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  'page/main.js': `import { defineScene, standardPlayer } from 'runegate';
    import { definePresentation, soloSession, startGame } from 'runegate/browser';
    const scene = defineScene({ id: 'field', player: standardPlayer });
    startGame(definePresentation({ title: 'Field', looks: {} }), soloSession(scene)).then((game) => (window.game = game));`,
};

const PHRASEBOOK = {
  'phrasebook/index.js': "export * from 'runegate/language';",
  'phrasebook/vite.config.js': `export default {
    build: { lib: { entry: 'index.js', formats: ['es'], fileName: 'all' }, sourcemap: true, rolldownOptions: { output: { minify: true } } },
  };`,
};

describe.each(Object.entries(inject('projects')))('installed from %s', (_, project) => {
  const installed = join(project, 'node_modules/runegate');
  const vite = join(project, 'node_modules/.bin/vite');
  const node = (flags, code) => attempt(project, process.execPath, ...flags, '--input-type=module', '--eval', code);
  const read = (...path) => readFileSync(join(...path), 'utf8');
  const modules = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((path) => path.endsWith('.js') && !path.startsWith('page'))
    .map((path) => join(installed, 'dist', path));

  test('publint has nothing to say', async () => {
    expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  });

  test('its dependencies are exactly what it imports', () => {
    const imports = /(?:^(?:import|export) [^;'"=]*from |^import |\bimport\()['"]((?:@[\w-]+\/)?\w[\w.:-]*)/gm;
    const names = modules.flatMap((path) => [...read(path).matchAll(imports)].map(([, name]) => name));
    const packages = new Set(names.filter((name) => !isBuiltin(name) && name !== 'runegate'));
    expect([...packages].sort()).toEqual(Object.keys(manifest.dependencies).sort());
  });

  test('only runegate/browser loads Pixi or howler', async () => {
    writeFiles(project, NO_SCREEN);
    const load = (name) => node(['--import', './no-screen.js'], `import '${name}';`);
    for (const name of ['runegate', 'runegate/language', 'runegate/chat', 'runegate/node'])
      expect(await load(name)).toEqual({ code: 0, stdout: '', stderr: '' });
    expect((await load('runegate/browser')).stderr).toContain('It asked for a screen.');
  });

  test('a stack trace leads to the line of TypeScript, which each source map carries', async () => {
    const { stderr } = await node(['--enable-source-maps'], "(await import('runegate')).defineScene({ id: '' });");
    const line = Number(/defineScene \(.*engine\/core\/scene\.ts:(\d+)/.exec(stderr)?.[1]);
    const [source] = JSON.parse(read(installed, 'dist/engine/core/scene.js.map')).sourcesContent;
    expect(source.split('\n')[line - 1]).toContain('A scene needs an id');
    expect(modules.filter((path) => !JSON.parse(read(`${path}.map`)).sourcesContent)).toEqual([]);
  });

  test('a Vite project builds a page with runegate/browser, and it runs', async () => {
    writeFiles(project, PAGE);
    await sh(project, vite, 'build', 'page');
    await whileServing(project, [vite, 'preview', 'page', '--port', '0'], (url) =>
      browse(url, (page) => page.waitForFunction('window.game?.view.tick > 5 && game.stats().draws > 0')),
    );
  });

  test('all of runegate/language bundles to under 50 KB compressed, with no engine', async () => {
    writeFiles(project, PHRASEBOOK);
    await sh(project, vite, 'build', 'phrasebook');
    const { sources } = JSON.parse(read(project, 'phrasebook/dist/all.js.map'));
    const folders = sources.flatMap((path) => /runegate\/(?:dist\/)?(\w+\/\w+)/.exec(path)?.[1] ?? []);
    expect(new Set(folders)).toEqual(new Set(['engine/language', 'engine/text']));
    expect(gzipSync(read(project, 'phrasebook/dist/all.js')).length).toBeLessThan(50_000);
  });
});
