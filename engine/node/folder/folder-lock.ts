import { randomUUID } from 'node:crypto';
import { rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { readIfThere } from './durable-files.ts';

/** A holder touches its lock every second, and one that is untouched for this long has been abandoned. */
const STALE_MS = 10_000;

export interface FolderLock {
  /** Throws if another server has taken the folder, as it may while this one is frozen. Call it before each write. */
  check(): Promise<void>;
  release(): Promise<void>;
}

/** Takes a folder for this server alone. The lock of a server that was killed is taken over. */
export async function lockFolder(folder: string, onOusted: (error: Error) => void): Promise<FolderLock> {
  const lockfilePath = join(folder, 'lock');
  const holderPath = join(folder, 'lock-holder');
  const me = `${hostname()} ${process.pid} ${randomUUID()}`;
  const ousted = new Error(`Another server has taken over ${folder}, so this one has stopped. Run only one there.`);
  const onCompromised = (): void => onOusted(ousted);

  let firstTouch: number | undefined;
  let release: (() => Promise<void>) | undefined;
  for (;;) {
    release = await lock(folder, { lockfilePath, stale: STALE_MS, update: 1000, onCompromised }).catch((error) => {
      if (error.code === 'ELOCKED') return undefined;
      throw error;
    });
    if (release) break;
    const touch = (await stat(lockfilePath).catch(() => undefined))?.mtimeMs;
    const [machine, pid] = (await readIfThere(holderPath))?.split(' ') ?? [];
    firstTouch ??= touch;
    if (touch !== undefined && touch !== firstTouch)
      throw new Error(`Another server (process ${pid}) is using ${folder}. Stop it, or give this one another --data.`);
    // Of two servers that find the holder dead, only one can remove its name.
    const cleared = machine === hostname() && !isAlive(Number(pid)) && (await rm(holderPath).then(yes, no));
    if (cleared) await rm(lockfilePath, { recursive: true, force: true });
    else await sleep(100);
  }
  await writeFile(holderPath, me);

  const isMine = async (): Promise<boolean> => (await readIfThere(holderPath)) === me;
  return {
    async check() {
      if (await isMine()) return;
      onOusted(ousted);
      throw ousted;
    },
    async release() {
      if (!(await isMine())) return;
      await rm(holderPath);
      await release().catch(no);
    },
  };
}

const yes = (): boolean => true;
const no = (): boolean => false;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
