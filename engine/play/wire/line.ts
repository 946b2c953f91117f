import {
  type ClientMessage,
  type Farewell,
  type Frame,
  PROTOCOL_VERSION,
  readServerMessage,
  type ServerMessage,
} from './messages.ts';

const FIRST_WAIT = 0.25;
const LONGEST_WAIT = 8;
/** A server sends many frames a second, so one that is silent for this many seconds is gone. */
const SILENCE = 8;

/** The part of a WebSocket that browsers and the `ws` package have in common. */
export interface Socket {
  send(text: string): void;
  close(): void;
  addEventListener(name: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(name: 'open' | 'close' | 'error', listener: () => void): void;
}

/** What a client needs of the place where it runs. Times are in seconds. */
export interface Platform {
  open(url: string): Socket;
  now(): number;
  random(): number;
  /** Calls `work` again and again, until the returned function is called. */
  every(seconds: number, work: () => void): () => void;
}

/** Who a player is to a server. The first welcome brings the token, and from then on the name needs it. */
export interface Identity {
  name: string;
  token?: string | undefined;
}

/** How a client stands with its server. */
export interface Connection {
  /** `connecting` covers a hand-over to another server too. Nothing follows `closed` but another `join`. */
  readonly status: 'connecting' | 'online' | 'reconnecting' | 'closed';
  /** How many tries have failed in a row. */
  readonly failures: number;
  /** What the server said when it last ended the connection. */
  readonly farewell?: Farewell | undefined;
}

interface Listener {
  onChange(): void;
  onFrame(frame: Frame): void;
}

/** Keeps one player connected: it says hello, follows hand-overs, and tries again with backoff when a server is lost. */
export class Line {
  connection: Connection = { status: 'closed', failures: 0 };
  identity: Identity = { name: '' };
  readonly #home: string;
  readonly #platform: Platform;
  readonly #listener: Listener;
  /** Every server heard of, the next to try first. Any of them can send the player on to the right one. */
  #servers: string[] = [];
  #socket: Socket | undefined;
  /** When to give up on the socket or, without one, when to open the next. */
  #due = 0;

  constructor(url: string, platform: Platform, listener: Listener) {
    this.#home = url;
    this.#platform = platform;
    this.#listener = listener;
  }

  join(identity: Identity): void {
    this.identity = identity;
    this.#servers = [this.#home];
    this.#dial();
    this.#become({ status: 'connecting', failures: 0 });
  }

  send(message: ClientMessage): void {
    this.#socket?.send(JSON.stringify(message));
  }

  /** Call it several times a second. */
  tend(): void {
    if (this.connection.status === 'closed' || this.#platform.now() < this.#due) return;
    if (this.#socket) this.#lose();
    else this.#dial();
  }

  close(farewell?: Farewell): void {
    this.#hangUp();
    this.#become({ status: 'closed', failures: 0, farewell });
  }

  #dial(handedOver?: true): void {
    this.#hangUp();
    const socket = this.#platform.open(this.#servers[0] ?? this.#home);
    this.#socket = socket;
    this.#due = this.#platform.now() + SILENCE;
    const current = (): boolean => this.#socket === socket;
    const hello = { type: 'hello', version: PROTOCOL_VERSION, ...this.identity, handedOver } as const;
    socket.addEventListener('open', () => current() && this.send(hello));
    socket.addEventListener('message', ({ data }) => current() && this.#read(readServerMessage(String(data))));
    for (const end of ['close', 'error'] as const) socket.addEventListener(end, () => current() && this.#lose());
  }

  #read(message: ServerMessage | undefined): void {
    this.#due = this.#platform.now() + SILENCE;
    switch (message?.type) {
      case 'frame':
        return this.#listener.onFrame(message);
      case 'welcome':
        this.identity = { name: message.name, token: message.token };
        return this.#become({ status: 'online', failures: 0 });
      case 'handOver':
        this.#servers = [...new Set([message.url, ...this.#servers])];
        this.#dial(true);
        return this.#become({ status: 'connecting', failures: 0 });
      case 'bye': {
        const { type: _, ...farewell } = message;
        return farewell.retry ? this.#lose(farewell) : this.close(farewell);
      }
      default:
        return this.close({ reason: 'version', message: 'The server speaks another protocol.', retry: false });
    }
  }

  #lose(farewell?: Farewell): void {
    const { status, failures } = this.connection;
    this.#hangUp();
    if (status !== 'online') this.#servers.push(...this.#servers.splice(0, 1));
    // Chance spreads out the crowd that a restart sends back.
    const wait =
      Math.min(LONGEST_WAIT, FIRST_WAIT * (1 << Math.min(failures, 8))) * (0.5 + this.#platform.random() / 2);
    this.#due = this.#platform.now() + wait;
    this.#become({ status: 'reconnecting', failures: failures + 1, farewell });
  }

  #hangUp(): void {
    const socket = this.#socket;
    this.#socket = undefined;
    socket?.close();
  }

  #become(connection: Connection): void {
    this.connection = connection;
    this.#listener.onChange();
  }
}
