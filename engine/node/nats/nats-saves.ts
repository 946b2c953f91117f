import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { KV } from '@nats-io/kv';
import * as z from 'zod/mini';
import { messageOf } from '../server/log.ts';
import { isConflict, type Link } from './link.ts';

/** The first line of a world's entry. The first piece of the save follows it, and `more` lie under keys with its `id`. */
const label = z.object({ version: z.literal(1), writer: z.string(), id: z.string(), more: z.int() });

/**
 * One world's save in a key-value bucket, compressed. A large one is stored in pieces first, and a compare-and-set
 * on the world's own key then makes it the save, so a reader finds all of it or none.
 */
export class NatsSaves {
  readonly #link: Link;
  readonly #bucket: KV;
  readonly #world: string;
  readonly #writer = randomUUID();
  #mayHaveLitter = true;

  constructor(link: Link, bucket: KV, world: string) {
    this.#link = link;
    this.#bucket = bucket;
    this.#world = world;
  }

  async load(): Promise<{ text: string; revision: number } | { text: undefined; revision: number }> {
    const entry = await this.#bucket.get(this.#world);
    if (entry?.operation !== 'PUT') return { text: undefined, revision: entry?.revision ?? 0 };
    try {
      const { id, more, first } = open(entry.value);
      const pieces = [first];
      for (let at = 0; at < more; at++) {
        const piece = await this.#bucket.get(this.#pieceKey(id, at));
        if (!piece) throw new Error('a piece is missing');
        pieces.push(piece.value);
      }
      return { text: String(await promisify(gunzip)(Buffer.concat(pieces))), revision: entry.revision };
    } catch (error) {
      throw new Error(`The save of "${this.#world}" in NATS cannot be read (${messageOf(error)}). Restore a backup.`);
    }
  }

  /** Gives the new revision, or undefined when another server has saved since `revision`. Rejects when in doubt. */
  async save(revision: number, text: string): Promise<number | undefined> {
    this.#link.check();
    const [first = new Uint8Array(), ...rest] = this.#link.split(await promisify(gzip)(text, { level: 1 }));
    const id = randomUUID();
    let oldest: number | undefined;
    for (const [at, piece] of rest.entries()) {
      this.#mayHaveLitter = true;
      const stored = await this.#bucket.put(this.#pieceKey(id, at), piece);
      oldest ??= stored;
    }
    const line = JSON.stringify({ version: 1, writer: this.#writer, id, more: rest.length });
    const saved = await this.#replace(revision, Buffer.concat([Buffer.from(`${line}\n`), first]));
    if (saved !== undefined && this.#mayHaveLitter) await this.#sweep(oldest ?? saved, rest.length > 0);
    return saved;
  }

  async #replace(revision: number, value: Uint8Array): Promise<number | undefined> {
    try {
      return await this.#bucket.put(this.#world, value, { previousSeq: revision });
    } catch (error) {
      if (!isConflict(error)) throw error;
      // A save whose answer was lost may have been stored after all. It is this server's own past, and no rival's.
      const entry = await this.#bucket.get(this.#world);
      if (entry?.revision === revision) throw error;
      const isOwn = entry?.operation === 'PUT' && open(entry.value).writer === this.#writer;
      return isOwn ? this.#replace(entry.revision, value) : undefined;
    }
  }

  /** Removes the pieces that were stored before a revision. If that fails, the next save does it. */
  async #sweep(before: number, piecesRemain: boolean): Promise<void> {
    const bucket = `${this.#link.prefix}-saves`;
    try {
      await this.#link.manager.streams.purge(`KV_${bucket}`, { filter: `$KV.${bucket}.${this.#world}.>`, seq: before });
      this.#mayHaveLitter = piecesRemain;
    } catch {
      this.#mayHaveLitter = true;
    }
  }

  #pieceKey(id: string, at: number): string {
    return `${this.#world}.${id}.${at}`;
  }
}

function open(value: Uint8Array): z.infer<typeof label> & { first: Uint8Array } {
  const end = value.indexOf(0x0a);
  const { data } = label.safeParse(JSON.parse(new TextDecoder().decode(value.subarray(0, end))));
  if (!data) throw new Error('it is of a later version, or damaged');
  return { ...data, first: value.subarray(end + 1) };
}
