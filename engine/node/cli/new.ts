import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { PACKAGE_ROOT, readManifest } from './manifest.ts';
import { packSelf } from './pack-self.ts';
import { commandLine } from './report.ts';

const EXAMPLE = `
Example:
  runegate new moon-garden
  cd moon-garden && npm install && npm start`;

const TEMPLATE = join(PACKAGE_ROOT, 'scenes/starter');

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'preserve',
    strict: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

/** Adds `runegate new` to the command line. */
export function addNewCommand(program: Command): void {
  program
    .command('new')
    .description('make a small game to build on, with its art and tests')
    .argument('<dir>', 'the folder for it; no file there is overwritten')
    .addHelpText('after', EXAMPLE)
    .action(run);
}

function run(folder: string): void {
  if (folder.trim() === '') throw new Error('The folder has no name. Try: runegate new moon-garden');
  const tarball = `vendor/runegate-${readManifest().version}.tgz`;
  const files = new Map<string, string | Buffer>([
    ['package.json', asJson(manifestFor(folder, tarball))],
    ['tsconfig.json', asJson(TSCONFIG)],
    ['.gitignore', 'node_modules\ndist\nrunegate-data\n'],
    ...template(),
  ]);
  const paths = [...files.keys(), tarball].map((path) => join(folder, path));
  const taken = paths.map(inTheWayOf).find((path) => path !== undefined);
  if (taken) throw new Error(`${taken} already exists, so nothing was written. Name a new or empty folder.`);
  files.set(tarball, packSelf());

  for (const [path, contents] of files) create(join(folder, path), contents);
  const steps = [commandLine(['cd', folder]), 'npm install', 'npm test', 'npm start'];
  process.stdout.write(`Made a game in ${folder}. To play it:\n\n${steps.map((step) => `  ${step}\n`).join('')}`);
}

function template(): [path: string, contents: Buffer][] {
  return readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(TEMPLATE, path)).isFile())
    .map((path) => [path, readFileSync(join(TEMPLATE, path))]);
}

function manifestFor(folder: string, tarball: string): object {
  const { engines, devDependencies } = readManifest();
  const { typescript, vite, vitest } = devDependencies;
  const words = basename(resolve(folder))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return {
    name: words?.join('-') ?? 'game',
    private: true,
    type: 'module',
    engines,
    scripts: {
      start: 'vite',
      test: 'tsc && vitest run',
      build: 'vite build --base ./',
      sim: 'runegate sim scene/index.ts --bots 2 --ticks 5400',
      serve: 'vite build online --base ./ && runegate serve scene/index.ts --page online/dist',
    },
    dependencies: { runegate: `file:${tarball}` },
    devDependencies: { typescript, vite, vitest },
  };
}

/** What keeps a new file from this path: anything that is there, or anything but a folder above it. */
function inTheWayOf(file: string): string | undefined {
  const above: string[] = [];
  for (let path = dirname(file); path !== dirname(path); path = dirname(path)) above.unshift(path);
  const exists = (path: string) => lstatSync(path, { throwIfNoEntry: false });
  const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return above.find((path) => exists(path) && !isFolder(path)) ?? (exists(file) && file);
}

function create(path: string, contents: string | Buffer): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { flag: 'wx' });
  } catch (error) {
    throw new Error(`${path} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose another folder.`);
  }
}

function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
