import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const MANIFEST = createRequire(import.meta.url).resolve('runegate/package.json');

/** The folder of this copy of the package. */
export const PACKAGE_ROOT = dirname(MANIFEST);

export function readManifest(): { version: string; devDependencies: Record<string, string> } {
  return JSON.parse(readFileSync(MANIFEST, 'utf8'));
}
