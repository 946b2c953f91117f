import { type ClientOptions, WebSocket } from 'ws';
import type { Identity, Platform } from '../play/wire/line.ts';
import { RemoteSession } from '../play/wire/remote-session.ts';

/** Who joins, and how. */
export interface ConnectOptions extends Identity {
  /** The certificate to trust, for a server whose own is not signed by a public authority. */
  ca?: string | Buffer;
}

/**
 * Joins a server as a player with no screen, at the address of its page. It resolves with the first view of a world,
 * and from then on reconnects and follows portals as a page does.
 */
export function connect(url: string, { name, token, ca }: ConnectOptions): Promise<RemoteSession> {
  const address = url.replace(/^http/, 'ws').replace(/(\/play|\/)?$/, '/play');
  let problem = 'it closed the connection';
  const session = new RemoteSession(
    address,
    nodePlatform({ ca }, ({ message }) => {
      problem = message;
    }),
  );
  return new Promise((resolve, reject) => {
    const stop = session.watch(() => {
      const { status, farewell } = session.connection;
      // Once a name has its token, giving up would lose it.
      const hasFailed = status === 'closed' || (status === 'reconnecting' && session.identity.token === token);
      if (session.view.status !== 'playing' && !hasFailed) return;
      stop();
      if (!hasFailed) return resolve(session);
      session.close();
      reject(new Error(farewell?.message ?? `${address} cannot be joined: ${problem}.`, { cause: farewell }));
    });
    session.join({ name, token });
  });
}

function nodePlatform(options: ClientOptions, onError: (error: Error) => void): Platform {
  return {
    open: (url) => new WebSocket(url, options).on('error', onError),
    now: () => performance.now() / 1000,
    random: Math.random,
    every(seconds, work) {
      const timer = setInterval(work, seconds * 1000);
      return () => clearInterval(timer);
    },
  };
}
