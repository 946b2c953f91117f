import { randomInt } from 'node:crypto';
import { hostname } from 'node:os';
import { join, resolve, sep } from 'node:path';
import type { Scene } from '../cli/scene-loader.ts';
import { FolderRealm } from '../folder/folder-realm.ts';
import { Door } from './door.ts';
import { healthOf, type ServerHealth } from './health.ts';
import { USUAL_LIMITS } from './limits.ts';
import { Lobby } from './lobby.ts';
import { jsonLog, messageOf, sparing } from './log.ts';
import type { ServeOptions } from './options.ts';
import { webAddress } from './origins.ts';
import { readPage } from './page.ts';
import type { Realm, RealmHost } from './realm.ts';
import { Ticker } from './ticker.ts';

/** A game that is being hosted. */
export interface Server {
  /** The page's address on the host and port that the server listens on. */
  readonly url: string;
  /** Settles once the server has stopped. It rejects if the last save failed, or another server took over. */
  readonly closed: Promise<void>;
  health(): ServerHealth;
  /** Sends the players away, saves, and gives `closed`. */
  close(): Promise<void>;
}

/** Hosts a scene. It resolves once players can join, and otherwise rejects with one line that says what to do. */
export async function serve(scene: Scene, options: ServeOptions = {}): Promise<Server> {
  if (!scene?.prefabsById) throw new Error('serve() needs a scene. Make one with defineScene.');
  if (!scene.player) throw new Error(`Scene "${scene.id}" has no player prefab, so nobody could join. Give it one.`);
  const { port = 7777, host = '127.0.0.1', seed = randomInt(2 ** 32), log = jsonLog(), tls } = options;
  const publicUrl = options.url === undefined ? undefined : webAddress(options.url);
  const allowed = [...(options.allowOrigins ?? []).map(webAddress), ...(publicUrl ? [publicUrl] : [])].map(String);
  const page = options.page === undefined ? undefined : await readPage(options.page);

  const report = sparing((fields, message) => log.error(fields, message));
  const onError = (error: unknown): void =>
    report({ event: 'threw', stack: (error as Error | undefined)?.stack }, messageOf(error));
  let stop: (cause?: Error) => void = () => {};
  const stopping = new Promise<Error | undefined>((settle) => {
    stop = settle;
  });
  const onArrival = (name: string): void => lobby.expect(name);
  const realm = await openRealm({ scene, seed, log, onError, onArrival, onOusted: stop }, options);
  const lobby = new Lobby(realm, log, onError);
  const ticker = new Ticker(() => {
    try {
      lobby.step();
    } catch (error) {
      onError(error);
    }
  });
  const health = (): ServerHealth => healthOf(realm, lobby.players, ticker.times);

  let door: Door | undefined;
  const closed = stopping.then(async (cause) => {
    ticker.stop();
    const [, saved] = await Promise.allSettled([door?.close(), realm.close()]);
    if (cause || saved.status === 'rejected') throw cause ?? (saved as PromiseRejectedResult).reason;
    log.info({ event: 'stopped' }, 'The game is saved, and the server has stopped.');
  });
  const close = (cause?: Error): Promise<void> => {
    stop(cause);
    return closed;
  };

  try {
    for (const name of options.staff ?? []) await lobby.appoint(name);
    const limits = { ...USUAL_LIMITS, ...options.limits };
    const warn = sparing((fields, message) => log.warn(fields, message));
    const origins = (): string[] => [...allowed, ...realm.addresses.values()];
    door = new Door({ page, limits, lobby, warn, health, origins }, tls);
    const url = `${tls ? 'https' : 'http'}://${reachable(host)}:${await door.open(host, port)}/`;
    await realm.advertise?.(socketAddress(publicUrl ?? new URL(url)));
    log.info({ event: 'listening', url, shard: options.nats?.shard }, `Serving ${scene.id} at ${publicUrl ?? url}`);
    return { url, closed, health, close: () => close() };
  } catch (error) {
    await close(error as Error).catch(() => {});
    throw error;
  }
}

async function openRealm(host: RealmHost, { nats, data, page, saveSeconds = 10 }: ServeOptions): Promise<Realm> {
  if (nats) {
    if (data !== undefined) throw new Error('A shard keeps its saves in NATS, not in a folder. Leave out --data.');
    const { ShardRealm } = await import('../nats/shard-realm.ts');
    return ShardRealm.open(host, nats.url, nats.shard);
  }
  const folder = data ?? join('runegate-data', host.scene.id);
  if (page !== undefined && (resolve(folder) + sep).startsWith(resolve(page) + sep))
    throw new Error(`The saves in ${folder} would be served with the page. Give --data a folder outside ${page}.`);
  return FolderRealm.open(host, folder, saveSeconds);
}

/** A host as it stands in an address that others can use. */
function reachable(host: string): string {
  if (host === '0.0.0.0' || host === '::') return hostname();
  return host.includes(':') ? `[${host}]` : host;
}

function socketAddress({ origin, pathname }: URL): string {
  return `${origin.replace('http', 'ws')}${pathname.replace(/\/?$/, '/play')}`;
}
