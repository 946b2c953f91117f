import type { WebSocket } from 'ws';
import type { Input } from '../../play/view.ts';
import { Allowance } from '../../play/wire/allowance.ts';
import {
  type Farewell,
  type Hello,
  readClientMessage,
  type ServerMessage,
  WIRE_LIMITS,
} from '../../play/wire/messages.ts';
import { FAREWELLS } from './farewells.ts';
import type { Limits } from './limits.ts';
import { now } from './log.ts';

/** How long a client has to answer a close, before its socket is cut. */
const CLOSING_MS = 1000;

export interface ClientListener {
  onHello(client: Client, hello: Hello): void;
  /** A ping has no input. */
  onMessage(client: Client, number: number, input?: Input): void;
  /** Called once. There is no farewell when the client left or was handed over. */
  onEnd(client: Client, farewell?: Farewell): void;
}

/** One connection, held to the protocol and the limits. Nothing that breaks them gets past here. */
export class Client {
  readonly address: string;
  ended = false;
  readonly #socket: WebSocket;
  readonly #limits: Limits;
  readonly #listener: ClientListener;
  readonly #allowance = new Allowance(WIRE_LIMITS.messagesPerSecond, WIRE_LIMITS.burst);
  #greeted = false;
  #answered = true;
  #timer: NodeJS.Timeout;

  constructor(socket: WebSocket, address: string, limits: Limits, listener: ClientListener) {
    this.address = address;
    this.#socket = socket;
    this.#limits = limits;
    this.#listener = listener;
    this.#timer = setTimeout(() => this.dismiss(FAREWELLS.noHello), limits.helloSeconds * 1000);
    socket.on('message', (data, isBinary) => this.#allow() && this.#read(isBinary ? '' : String(data)));
    socket.on('ping', () => this.#allow());
    socket.on('pong', () => {
      this.#answered = this.#allow();
    });
    // After a frame that is too large or malformed, ws itself closes with the fitting code.
    socket.on('error', ({ message }) => this.#end({ reason: 'badFrame', message, retry: false }));
    socket.on('close', () => {
      this.#end();
      clearTimeout(this.#timer);
    });
  }

  send(message: ServerMessage | string): void {
    if (this.ended) return;
    if (this.#socket.bufferedAmount > this.#limits.unsentBytes) this.#cut();
    else this.#socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  }

  dismiss(farewell: Farewell): void {
    this.send({ type: 'bye', ...farewell });
    this.#end(farewell);
  }

  handOver(url: string): void {
    this.send({ type: 'handOver', url });
    this.#end();
  }

  #allow(): boolean {
    if (!this.ended && !this.#allowance.take(now())) this.dismiss(FAREWELLS.tooFast);
    // What a dismissed client still sends is not worth parsing.
    if (this.ended) this.#socket.pause();
    return !this.ended;
  }

  #read(text: string): void {
    const message = readClientMessage(text);
    if ('reason' in message) this.dismiss(message);
    else if ((message.type === 'hello') === this.#greeted) this.dismiss(FAREWELLS.outOfTurn);
    else if (message.type === 'hello') this.#greet(message);
    else this.#listener.onMessage(this, message.number, message.type === 'input' ? message.input : undefined);
  }

  #greet(hello: Hello): void {
    this.#greeted = true;
    clearTimeout(this.#timer);
    this.#timer = setInterval(() => this.#checkReading(), this.#limits.answerSeconds * 1000);
    this.#listener.onHello(this, hello);
  }

  /** A pong comes only once the client has read all that was sent before the ping. */
  #checkReading(): void {
    if (this.#answered) this.#socket.ping();
    else this.#cut();
    this.#answered = false;
  }

  #cut(): void {
    this.#socket.terminate();
    this.#end(FAREWELLS.notReading);
  }

  #end(farewell?: Farewell): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#socket.terminate(), CLOSING_MS);
    this.#socket.close(!farewell ? 1000 : farewell.retry ? 1013 : 1008, farewell?.reason);
    this.#listener.onEnd(this, farewell);
  }
}
