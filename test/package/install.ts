import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT, writeFiles } from '../support/cli.ts';
import { sh } from './shell.ts';

/** Commits the working tree, with what is not yet committed, to a repository of its own. */
async function commitCopy(repository) {
  const listed = await sh(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of listed.split('\0'))
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(repository, path));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await sh(repository, 'git', 'init');
  await sh(repository, 'git', 'add', '--all');
  await sh(repository, 'git', ...author, 'commit', '--message', 'Copy the working tree');
  return `git+${pathToFileURL(repository)}`;
}

async function pack(folder) {
  mkdirSync(folder);
  await sh(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

async function project(folder, ...packages) {
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  await sh(folder, 'npm', 'install', '--prefer-offline', ...packages);
  return folder;
}

/** Installs the package outside the checkout, once from a tarball and once from a git URL. */
export default async function install({ provide }) {
  const base = mkdtempSync(join(tmpdir(), 'runegate-package-'));
  const remove = () => rmSync(base, { recursive: true, force: true });
  const vite = `vite@${manifest.devDependencies.vite}`;
  try {
    const tarball = await pack(join(base, 'packed'));
    provide('tarball', tarball);
    provide('projects', {
      'a tarball': await project(join(base, 'from-tarball'), tarball, vite),
      'a git URL': await project(join(base, 'from-git'), await commitCopy(join(base, 'repository')), vite),
    });
    provide('olderTypeScript', await project(join(base, 'older'), 'typescript@5.9'));
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
