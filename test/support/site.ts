import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { alias } from '../../vite.config.ts';

/** Builds `folder/index.html` and serves it from a sub-path, as a static host would. */
export async function serveBuilt(folder: string, mode: 'production' | 'development' = 'production') {
  const outDir = await mkdtemp(join(tmpdir(), 'runegate-page-'));
  const config = { configFile: false, root: resolve(folder), logLevel: 'error', resolve: { alias }, mode } as const;
  const define = { 'import.meta.env.DEV': String(mode === 'development') };
  await build({ ...config, define, base: './', build: { outDir, reportCompressedSize: false } });
  const address = { host: '127.0.0.1', port: 0 };
  const server = await preview({ ...config, base: '/games/here/', build: { outDir }, preview: address });
  const close = () => server.close().then(() => rm(outDir, { recursive: true }));
  return { url: server.resolvedUrls!.local[0]!, outDir, close };
}
