import { randomUUID } from 'node:crypto';
import { headers, type Msg } from '@nats-io/transport-node';
import * as z from 'zod/mini';
import { PROTOCOL_VERSION } from '../../play/wire/messages.ts';
import type { Bus, Message } from '../../shards/protocol.ts';
import { type Log, sparing } from '../server/log.ts';
import type { Link } from './link.ts';

const count = z.int().check(z.gte(0));
const edition = z.tuple([count, count]);
const record = z.looseObject({});

const envelope = z.object({
  version: z.literal(PROTOCOL_VERSION),
  from: z.string(),
  to: z.string(),
  incarnation: count,
  content: z.discriminatedUnion('type', [
    z.object({ type: z.literal('letter'), number: count, letter: z.looseObject({ kind: z.string() }) }),
    z.object({ type: z.literal('receipt'), number: count }),
    z.object({ type: z.literal('heartbeat'), beat: count, players: count, edition }),
    z.object({ type: z.literal('signal'), name: z.string(), data: z.array(z.unknown()) }),
    z.object({
      type: z.literal('bulletin'),
      bulletin: z.object({
        edition,
        settings: record,
        facts: record,
        roster: z.array(record),
        vote: z.nullable(record),
      }),
    }),
  ]),
});

/**
 * Carries the shards' messages on plain NATS subjects. They need no stream: whatever must arrive is in the sender's
 * save, and is sent until the receiver's save has it.
 */
export class NatsBus implements Bus {
  readonly #link: Link;
  readonly #warn: Log['warn'];
  /** The pieces so far of each sender's message, when it is larger than one payload. */
  readonly #partial = new Map<string, { id: string; pieces: Uint8Array[] }>();

  constructor(link: Link, log: Log) {
    this.#link = link;
    this.#warn = sparing((fields, message) => log.warn(fields, message));
  }

  listen(world: string, receive: (message: Message) => void): void {
    const callback = (error: Error | null, piece: Msg): void => {
      const data = error ? undefined : this.#assemble(piece);
      const message = data && this.#read(data);
      if (message) receive(message);
    };
    this.#link.connection.subscribe(`${this.#link.prefix}.to.${world}.*`, { callback });
  }

  send(message: Message): void {
    const { connection, prefix, up } = this.#link;
    if (!up || connection.isClosed()) return;
    const subject = `${prefix}.to.${message.to}.${message.from}`;
    const pieces = this.#link.split(Buffer.from(JSON.stringify({ version: PROTOCOL_VERSION, ...message })));
    const id = pieces.length > 1 && randomUUID();
    for (const piece of pieces) {
      const label = id ? headers() : undefined;
      label?.set('Pieces', `${pieces.length} ${id}`);
      connection.publish(subject, piece, label && { headers: label });
    }
  }

  /** NATS keeps one sender's order, so a message that has lost a piece never fills up, and the next replaces it. */
  #assemble({ subject, headers, data }: Msg): Uint8Array | undefined {
    const id = headers?.get('Pieces');
    if (!id) return data;
    const known = this.#partial.get(subject);
    const pieces = known?.id === id ? [...known.pieces, data] : [data];
    if (pieces.length < Number.parseInt(id, 10)) {
      this.#partial.set(subject, { id, pieces });
      return undefined;
    }
    this.#partial.delete(subject);
    return Buffer.concat(pieces);
  }

  #read(data: Uint8Array): Message | undefined {
    try {
      const message = JSON.parse(new TextDecoder().decode(data));
      envelope.parse(message);
      return message;
    } catch {
      this.#warn({ event: 'badShardMessage' }, 'A message from NATS is dropped. Run one release on all shards.');
      return undefined;
    }
  }
}
