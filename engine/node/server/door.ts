import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { WIRE_LIMITS } from '../../play/wire/messages.ts';
import { Client, type ClientListener } from './client.ts';
import { FAREWELLS } from './farewells.ts';
import type { ServerHealth } from './health.ts';
import type { Limits } from './limits.ts';
import { type Log, messageOf } from './log.ts';
import type { Tls } from './options.ts';
import { isCrowded, mayPlay } from './origins.ts';
import { type Page, servePage } from './page.ts';

/** Room for those who are only loading the page. */
const SPARE_CONNECTIONS = 512;
const REQUEST_MS = 5000;
const IDLE_MS = 10_000;
const NO_PAGE = 'This server has no page. Start it with --page, or connect a client to /play.';

/** What stands behind the door. */
export interface House {
  page: Page | undefined;
  limits: Limits;
  lobby: ClientListener;
  warn: Log['warn'];
  health(): ServerHealth;
  /** The addresses whose pages may play, besides this server's own. */
  origins(): string[];
}

/** The port: the page at `/`, `/healthz`, and the WebSocket at `/play`. */
export class Door {
  readonly #house: House;
  readonly #http: Server;
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: WIRE_LIMITS.frameBytes });
  readonly #clients = new Set<Client>();

  constructor(house: House, tls: Tls | undefined) {
    this.#house = house;
    this.#http = makeServer(tls);
    this.#http.maxConnections = house.limits.connections + SPARE_CONNECTIONS;
    this.#http.timeout = IDLE_MS;
    this.#http.on('request', (request, response) => this.#answer(request, response));
    this.#http.on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));
  }

  /** Starts to listen, and gives the port. */
  async open(host: string, port: number): Promise<number> {
    try {
      await once(this.#http.listen(port, host), 'listening');
    } catch (error) {
      const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      throw new Error(
        inUse
          ? `Port ${port} is in use. Stop what listens there, or choose another with --port.`
          : `The server cannot listen on ${host}, port ${port}: ${messageOf(error)}. Check --host and --port.`,
      );
    }
    this.#http.on('error', (error) => this.#house.warn({ event: 'acceptFailed' }, error.message));
    return (this.#http.address() as AddressInfo).port;
  }

  /** Sends every client away at once. The promise waits for their sockets. */
  async close(): Promise<void> {
    for (const client of this.#clients) client.dismiss(FAREWELLS.stopping);
    this.#http.close();
    this.#http.closeAllConnections();
    await new Promise((resolve) => this.#sockets.close(resolve));
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    const { page, health } = this.#house;
    const path = pathOf(request);
    const say = (status: number, text: string, type = 'text/plain; charset=utf-8'): void => {
      response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(`${text}\n`);
    };
    response.setHeader('x-content-type-options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('allow', 'GET, HEAD');
      say(405, 'Only GET and HEAD are served.');
    } else if (path === '/healthz') {
      const report = health();
      say(
        report.saves.error !== null && report.nats !== 'away' ? 503 : 200,
        JSON.stringify(report),
        'application/json',
      );
    } else if (path === '/play') {
      say(426, 'This is where a WebSocket connects.');
    } else if (!page || !servePage(page, path, request, response)) {
      say(404, !page && path === '/' ? NO_PAGE : 'There is no such file.');
    }
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { limits, lobby, warn } = this.#house;
    const address = request.socket.remoteAddress ?? '';
    const refusal = this.#refusal(request, address);
    if (refusal) {
      const [status, message] = refusal;
      warn({ event: 'refused', status, address, origin: request.headers.origin?.slice(0, 200) }, message);
      socket.on('error', () => socket.destroy());
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${message}\n`, () =>
        socket.destroy(),
      );
      return;
    }
    this.#sockets.handleUpgrade(request, socket, head, (webSocket) => {
      const client = new Client(webSocket, address, limits, lobby);
      this.#clients.add(client);
      webSocket.on('close', () => this.#clients.delete(client));
    });
  }

  #refusal(request: IncomingMessage, address: string): [status: number, message: string] | undefined {
    const { limits, origins } = this.#house;
    if (pathOf(request) !== '/play') return [404, 'The WebSocket is at /play.'];
    if (!mayPlay(request, origins()))
      return [403, 'A page from this origin may not play. See --url and --allow-origin.'];
    if (this.#clients.size >= limits.connections) return [503, FAREWELLS.full.message];
    if (isCrowded(address, this.#clients, limits.connectionsPerAddress))
      return [429, 'This address has too many connections.'];
    return undefined;
  }
}

function makeServer(tls: Tls | undefined): Server {
  const options = { headersTimeout: REQUEST_MS, requestTimeout: REQUEST_MS, connectionsCheckingInterval: 1000 };
  if (!tls) return createServer(options);
  try {
    return createSecureServer({ ...options, ...tls, handshakeTimeout: REQUEST_MS });
  } catch (error) {
    throw new Error(`The certificate and key cannot be used (${messageOf(error)}). Give a matching pair, as PEM.`);
  }
}

function pathOf({ url = '' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ''));
  } catch {
    return '';
  }
}
