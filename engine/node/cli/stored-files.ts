import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { decodeText } from '../../text/decode-text.ts';
import { readInput } from './read-input.ts';

/** Reads a save or a recording, and hands its text to `open`. Whatever is wrong with it is put down to the file. */
export async function openStored<Result>(path: string, open: (text: string) => Result): Promise<Result> {
  const text = decodeText(await readInput(path, 256), path);
  try {
    return open(text);
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** Finds out before a long run that its result could not be written. */
export function checkWritable(path: string): void {
  let existing: Stats | undefined;
  try {
    accessSync(dirname(resolve(path)), constants.W_OK);
    existing = statSync(path, { throwIfNoEntry: false });
  } catch {
    throw new Error(
      `${path} cannot be written: its folder is missing or read-only. Make the folder, or choose another.`,
    );
  }
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error(`${path} is a folder. Name a file inside it.`);
  // Writing replaces what is there, which must not happen to a device or a pipe.
  if (path === '' || path === '-' || (existing && !existing.isFile()))
    throw new Error(`"${path}" is not a plain file. Name a file to write.`);
}

/** Replaces a file whole or not at all. */
export async function writeStored(path: string, text: string): Promise<void> {
  try {
    await writeFileAtomic(path, `${text}\n`);
  } catch (error) {
    throw new Error(`${path} cannot be written, and is as it was: ${(error as Error).message}`);
  }
}
