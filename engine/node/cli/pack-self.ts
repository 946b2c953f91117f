import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT, readManifest } from './manifest.ts';

/**
 * This copy of the package as a tarball. A path to it would not do for a dependency: npx clears its cache, and a
 * checkout moves on. It is packed from a copy without scripts, because npm 10 runs `prepare` whatever it is told.
 */
export function packSelf(): Buffer {
  const { scripts: _, ...manifest } = readManifest();
  const copy = mkdtempSync(join(tmpdir(), 'runegate-pack-'));
  try {
    for (const path of [...manifest.files.filter((path) => !path.startsWith('!')), 'LICENSE'])
      cpSync(join(PACKAGE_ROOT, path), join(copy, path), { recursive: true, dereference: true });
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
    execSync('npm pack --pack-destination . --dry-run=false --loglevel error', { cwd: copy, stdio: 'pipe' });
    return readFileSync(join(copy, `runegate-${manifest.version}.tgz`));
  } catch (error) {
    const cause = (error as Error).message;
    throw new Error(`Runegate could not pack itself for the game. Check that npm works, and try again. ${cause}`);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
