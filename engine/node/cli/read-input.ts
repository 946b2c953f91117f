import { createReadStream } from 'node:fs';

const MEGABYTE = 1024 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist. Check the path.',
  EISDIR: 'is a folder. Name a file inside it.',
  EACCES: 'may not be read. Check its permissions.',
};

/** Reads a file, or standard input for `-`, and stops as soon as it passes the limit. Errors are one line. */
export async function readInput(path: string, limitInMegabytes = 10): Promise<Uint8Array> {
  const name = path === '-' ? 'Standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > limitInMegabytes * MEGABYTE) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${name} ${CAUSES[code] ?? `cannot be read: ${message}`}`);
  }
  if (size > limitInMegabytes * MEGABYTE) {
    throw new Error(`${name} is larger than the limit of ${limitInMegabytes} MB. Split it into smaller parts.`);
  }
  return Buffer.concat(chunks);
}
