import type { KV } from '@nats-io/kv';
import type { Link } from './link.ts';

const ANSWER_MS = 1500;

/** Which server runs each world, and where players reach it. Whether a world is up is told by its own heartbeats. */
export class Presence {
  /** The WebSocket address of each other world. */
  readonly addresses = new Map<string, string>();
  readonly #link: Link;
  readonly #bucket: KV;
  readonly #world: string;

  constructor(link: Link, bucket: KV, world: string) {
    this.#link = link;
    this.#bucket = bucket;
    this.#world = world;
  }

  /** Throws if a live server has this world. One that does not answer is taken over, and its next save is refused. */
  async claim(): Promise<void> {
    const { connection, prefix } = this.#link;
    const subject = `${prefix}.running.${this.#world}`;
    if (await connection.request(subject, '', { timeout: ANSWER_MS }).catch(() => undefined))
      throw new Error(`Another server is running the shard "${this.#world}". Stop it, or choose another --shard.`);
    connection.subscribe(subject, { callback: (error, question) => void (error || question.respond()) });
  }

  async advertise(address: string): Promise<void> {
    await this.#bucket.put(this.#world, JSON.stringify({ version: 1, address }));
  }

  /** Reads the other worlds' addresses again. While that fails, the last ones stand. */
  async refresh(worlds: readonly string[]): Promise<void> {
    if (!this.#link.up) return;
    const lookUp = async (world: string): Promise<void> => {
      const address = (await this.#bucket.get(world))?.json<{ address?: unknown }>().address;
      if (typeof address === 'string') this.addresses.set(world, address);
    };
    await Promise.allSettled(worlds.filter((world) => world !== this.#world).map(lookUp));
  }
}
