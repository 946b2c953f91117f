import { createHash } from 'node:crypto';
import { readdir, readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const LARGEST_PAGE = 256 * 1024 * 1024;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.ico': 'image/x-icon',
  '.jpg': 'image/jpeg',
  '.mp3': 'audio/mpeg',
  '.m4a': 'audio/mp4',
  ...family('image', ['png', 'jpeg', 'gif', 'webp', 'avif']),
  ...family('audio', ['ogg', 'wav', 'webm', 'flac']),
  ...family('font', ['woff', 'woff2', 'ttf', 'otf']),
};

function family(kind: string, endings: string[]): Record<string, string> {
  return Object.fromEntries(endings.map((ending) => [`.${ending}`, `${kind}/${ending}`]));
}

interface PageFile {
  type: string;
  etag: string;
  plain: Buffer;
  packed: Buffer | undefined;
}

/** A built page's files by URL path. They are read once, so no request ever reaches the file system. */
export type Page = ReadonlyMap<string, PageFile>;

/** Reads a built page, less hidden files and links. */
export async function readPage(folder: string): Promise<Page> {
  const holds = async (name: string): Promise<boolean> => Boolean(await stat(join(folder, name)).catch(() => false));
  if (!(await holds('index.html'))) throw new Error(`${folder} holds no index.html. Name the folder of a built page.`);
  if (await holds('package.json'))
    throw new Error(`${folder} is a project, whose sources would be public. Name the folder of its built page.`);
  const page = new Map<string, PageFile>();
  let size = 0;
  const visit = async (path: string): Promise<void> => {
    for (const entry of await readdir(join(folder, path), { withFileTypes: true })) {
      if (entry.name.startsWith('.')) continue;
      if (entry.isDirectory()) await visit(`${path}${entry.name}/`);
      if (!entry.isFile()) continue;
      const file = join(folder, path, entry.name);
      size += (await stat(file)).size;
      if (size > LARGEST_PAGE)
        throw new Error(`${folder} holds more than 256 MB. Serve its large files from elsewhere.`);
      page.set(path + entry.name, await prepare(file));
    }
  };
  await visit('/');
  return page;
}

async function prepare(file: string): Promise<PageFile> {
  const plain = await readFile(file);
  const type = TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream';
  const etag = `W/"${createHash('sha256').update(plain).digest('base64url')}"`;
  return { type, etag, plain, packed: /text|json|xml|wasm/.test(type) ? await promisify(gzip)(plain) : undefined };
}

/** Answers with the file at a path, if the page has one. */
export function servePage(page: Page, path: string, { headers }: IncomingMessage, response: ServerResponse): boolean {
  const file = page.get(path.endsWith('/') ? `${path}index.html` : path);
  if (!file) return false;
  const { type, etag, plain } = file;
  const packed = headers['accept-encoding']?.includes('gzip') ? file.packed : undefined;
  const caching = { etag, 'cache-control': 'no-cache', vary: 'accept-encoding' };
  const body = packed ?? plain;
  const content = {
    'content-type': type,
    'content-length': body.length,
    ...(packed && { 'content-encoding': 'gzip' }),
  };
  if (headers['if-none-match'] === etag) response.writeHead(304, caching).end();
  else response.writeHead(200, { ...caching, ...content }).end(body);
  return true;
}
