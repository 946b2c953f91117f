// Installs a folder's dependencies if they are missing, so that one npm command is enough on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const cwd = process.argv[2] ?? '.';
if (!existsSync(`${cwd}/node_modules/.package-lock.json`)) {
  // Standard output is left to the command that follows, which may print JSON.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: ['ignore', 2, 2] });
}
