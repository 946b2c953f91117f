import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { AccountShelf } from '../server/accounts.ts';
import { readIfThere, syncFolder, writeDraft } from './durable-files.ts';

/** Keeps each account in a file of its own, in a folder that only this server writes to. */
export function accountFiles(folder: string): AccountShelf {
  const pathOf = (key: string): string => join(folder, `${key}.json`);
  const creating = new Set<string>();
  return {
    read: (key) => readIfThere(pathOf(key)),
    remove: (key) => rm(pathOf(key), { force: true }),
    async create(key, text) {
      if (creating.has(key)) return false;
      creating.add(key);
      try {
        if ((await readIfThere(pathOf(key))) !== undefined) return false;
        const draft = join(folder, `${key}.draft`);
        await writeDraft(draft, text);
        await rename(draft, pathOf(key));
        await syncFolder(folder);
        return true;
      } finally {
        creating.delete(key);
      }
    },
  };
}
