import { type JetStreamManager, jetstream, jetstreamManager } from '@nats-io/jetstream';
import { type KV, Kvm } from '@nats-io/kv';
import { connect, type NatsConnection } from '@nats-io/transport-node';
import { type Log, messageOf } from '../server/log.ts';

const ANSWER_MS = 3000;
/** What a message's subject and headers may take of a payload. */
const HEADROOM = 1024;
const START_NATS = 'nats-server -a 127.0.0.1 -js -sd nats-data';
const WRONG_REVISION = 10071;

/** One game's connection to NATS, which mends itself. Every subject and bucket is named after the scene. */
export class Link {
  readonly connection: NatsConnection;
  readonly manager: JetStreamManager;
  /** Begins the name of everything that this game keeps or sends. */
  readonly prefix: string;
  up = true;

  static async open(url: string, scene: string, log: Log): Promise<Link> {
    const { shown, ...access } = readAddress(url);
    const patience = { maxReconnectAttempts: -1, reconnectTimeWait: 250, pingInterval: 2000, timeout: ANSWER_MS };
    const connection = await connect({ ...access, ...patience, ignoreAuthErrorAbort: true }).catch((error) => {
      throw new Error(`NATS at ${shown} cannot be reached (${messageOf(error)}). Start it with: ${START_NATS}`);
    });
    try {
      return new Link(connection, await jetstreamManager(connection, { timeout: ANSWER_MS }), scene, log);
    } catch (error) {
      await connection.close();
      throw new Error(`NATS at ${shown} offers no JetStream (${messageOf(error)}). Start it with: ${START_NATS}`);
    }
  }

  private constructor(connection: NatsConnection, manager: JetStreamManager, scene: string, log: Log) {
    this.connection = connection;
    this.manager = manager;
    this.prefix = `runegate-${scene.replace(/[^a-z\d-]/gi, (odd) => `_${odd.charCodeAt(0).toString(16)}`)}`;
    void this.#follow(log);
  }

  /** Opens a key-value bucket. One that an operator has made, say with replicas, is used as it is. */
  bucket(name: string): Promise<KV> {
    return new Kvm(jetstream(this.connection, { timeout: ANSWER_MS })).create(`${this.prefix}-${name}`);
  }

  /** Cuts data into pieces that each fit in one message, with room to spare. */
  split(data: Uint8Array): Uint8Array[] {
    const size = (this.connection.info?.max_payload ?? 1024 * 1024) - HEADROOM;
    return Array.from({ length: Math.ceil(data.length / size) }, (_, at) => data.subarray(at * size, (at + 1) * size));
  }

  /** Throws while NATS is away, which is quicker than waiting for no answer. */
  check(): void {
    if (!this.up) throw new Error('NATS is away.');
  }

  async #follow(log: Log): Promise<void> {
    for await (const { type } of this.connection.status()) {
      if (type !== 'disconnect' && type !== 'reconnect') continue;
      this.up = type === 'reconnect';
      if (this.up) log.info({ event: 'natsBack' }, 'NATS is back.');
      else log.warn({ event: 'natsAway' }, 'NATS is away. Play goes on here, with no portals, saves or new names.');
    }
  }
}

/** Whether a compare-and-set found another revision. */
export function isConflict(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === WRONG_REVISION;
}

/** Takes the credentials out of an address, so that they reach NATS and no log. */
function readAddress(typed: string) {
  const address = typed.includes('://') ? typed : `nats://${typed}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.host || !/^(nats|tls):$/.test(url.protocol))
    throw new Error('The address of NATS cannot be read. Write it like nats://127.0.0.1:4222.');
  const [user, pass] = [decodeURIComponent(url.username), decodeURIComponent(url.password)];
  return {
    shown: url.host,
    servers: url.host,
    ...(url.protocol === 'tls:' && { tls: {} }),
    ...(pass ? { user, pass } : user && { token: user }),
  };
}
