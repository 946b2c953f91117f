import type { Limits } from './limits.ts';
import type { Log } from './log.ts';

/** A certificate chain and its private key, as PEM. */
export interface Tls {
  cert: string | Buffer;
  key: string | Buffer;
}

/** How a game is hosted. Each option is also a flag of `runegate serve`, except `log` and some `limits`. */
export interface ServeOptions {
  /** The default is 7777, and 0 takes any free port. */
  port?: number | undefined;
  /** The default is 127.0.0.1, which only this machine reaches. */
  host?: string | undefined;
  /** The folder for saves and accounts. The default is `runegate-data/` and the scene's id. */
  data?: string | undefined;
  /** The folder of a built page, to serve at `/`. */
  page?: string | undefined;
  /** Runs only the world `shard`, and keeps everything in NATS instead of a folder. */
  nats?: { url: string; shard: string } | undefined;
  /** Where players reach this server, when that is not its own host and port. */
  url?: string | undefined;
  /** Other origins whose pages may play. */
  allowOrigins?: readonly string[] | undefined;
  /** The players who have the role `staff`. Each name must be claimed before the server starts. */
  staff?: readonly string[] | undefined;
  tls?: Tls | undefined;
  /** For a new game. By default it is random. */
  seed?: number | undefined;
  /** The time between saves to the folder. The default is 10. */
  saveSeconds?: number | undefined;
  limits?: Partial<Limits> | undefined;
  /** By default, JSON lines on standard output. */
  log?: Log | undefined;
}
