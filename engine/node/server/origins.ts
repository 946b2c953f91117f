import type { IncomingMessage } from 'node:http';

/** Whether a host name or an address is this machine's loopback. */
function isLoopback(host: string): boolean {
  return /^(localhost|(::ffff:)?127(\.\d+){3}|::1|\[::1\])$/.test(host);
}

/** Whether an address has its `limit` of connections. Loopback never has, since a reverse proxy calls from there. */
export function isCrowded(address: string, clients: Iterable<{ address: string }>, limit: number): boolean {
  return !isLoopback(address) && [...clients].filter((client) => client.address === address).length >= limit;
}

/** Reads an address that an operator gave. */
export function webAddress(typed: string): URL {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new Error(`${JSON.stringify(typed)} is not a web address. Write it like https://play.example.org.`);
}

/** One spelling for the origin of a page or a socket, whichever name of loopback it uses. */
function siteOf(address: string): string | undefined {
  if (!URL.canParse(address)) return undefined;
  const { protocol, hostname, port } = new URL(address);
  return `${protocol.replace('ws', 'http')}//${isLoopback(hostname) ? 'localhost' : hostname}:${port}`;
}

/**
 * Whether the page that opens a socket may play: it is this server's own, or at one of the `allowed` addresses.
 * A program that is no browser sends no origin.
 */
export function mayPlay({ headers, socket }: IncomingMessage, allowed: readonly string[]): boolean {
  if (headers.origin === undefined) return true;
  const site = siteOf(headers.origin);
  if (site === undefined) return false;
  if (allowed.some((address) => siteOf(address) === site)) return true;
  const { host, hostname } = new URL(headers.origin);
  // Any site can point its own name at 127.0.0.1, so there a matching Host header proves nothing.
  return host === headers.host && (isLoopback(hostname) || !isLoopback(socket.localAddress ?? ''));
}
