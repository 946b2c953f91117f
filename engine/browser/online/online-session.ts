import type { Platform } from '../../play/wire/line.ts';
import { RemoteSession } from '../../play/wire/remote-session.ts';
import type { PageSession } from '../game.ts';
import { connectionPanel } from './connection-panel.ts';
import { joinPanel } from './join-panel.ts';
import { Keyring } from './keyring.ts';

/** Where a page finds its server, and as whom it joins. */
export interface OnlineOptions {
  /** The server's WebSocket. The default is `play`, beside the page. */
  url?: string;
  /** Joins under this name at once. By default the player is asked. */
  name?: string;
}

const browser: Platform = {
  open: (url) => new WebSocket(url),
  now: () => performance.now() / 1000,
  random: Math.random,
  every(seconds, work) {
    const timer = setInterval(work, seconds * 1000);
    return () => clearInterval(timer);
  },
};

/** Plays on a server. It asks for a name, keeps that name's token in this browser, and shows how the connection is. */
export function onlineSession({ url = 'play', name }: OnlineOptions = {}): PageSession & RemoteSession {
  const address = new URL(url, location.href).href.replace(/^http/, 'ws');
  const session = new RemoteSession(address, browser);
  const keyring = new Keyring(address);
  const join = (name: string): void => session.join({ name, token: keyring.tokenOf(name) });

  let { connection } = session;
  session.watch(() => {
    if (session.connection === connection) return;
    connection = session.connection;
    if (connection.status === 'online') keyring.keep(session.identity);
    else if (connection.status === 'closed' && connection.farewell?.reason !== 'version') keyring.leave();
  });
  const known = name ?? keyring.playing;
  if (known) join(known);
  return Object.assign(session, { panels: [joinPanel(session, keyring, join), connectionPanel(session)] });
}
