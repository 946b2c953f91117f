/** What a server allows, besides the limits of the protocol itself. */
export interface Limits {
  /** Open WebSockets in all. */
  connections: number;
  /** Open WebSockets from one address other than loopback. */
  connectionsPerAddress: number;
  /** From opening a connection to saying hello. */
  helloSeconds: number;
  /** How often a client is pinged, and how long it has to answer. */
  answerSeconds: number;
  /** What may wait in memory for a client that is slow to read. */
  unsentBytes: number;
}

export const USUAL_LIMITS: Limits = {
  connections: 500,
  connectionsPerAddress: 32,
  helloSeconds: 3,
  answerSeconds: 10,
  unsentBytes: 512 * 1024,
};
