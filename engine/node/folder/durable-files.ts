import { open, readFile, rm } from 'node:fs/promises';
import { decodeText } from '../../text/decode-text.ts';

/** A file's text, or undefined when there is no such file. */
export async function readIfThere(path: string): Promise<string | undefined> {
  try {
    return asText(await readFile(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Bytes that are not text, as after a power cut, are passed on for their reader to call damaged. */
function asText(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    return String(bytes);
  }
}

/** Writes all of a text through to the disk, or leaves no file. The caller then renames it into place. */
export async function writeDraft(path: string, text: string): Promise<void> {
  const file = await open(path, 'w', 0o600);
  try {
    await file.writeFile(text);
    await file.sync();
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}

/** Makes the renames in a folder outlast a power cut. Windows has no such call. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}
