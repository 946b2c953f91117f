import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const MANIFEST = createRequire(import.meta.url).resolve('runegate/package.json');

/** The folder of this copy of the package. */
export const PACKAGE_ROOT = dirname(MANIFEST);

interface Manifest {
  version: string;
  files: string[];
  engines: Record<string, string>;
  scripts?: Record<string, string>;
  devDependencies: Record<string, string>;
}

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(MANIFEST, 'utf8'));
}
