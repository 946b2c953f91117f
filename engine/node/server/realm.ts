import type { Seats } from '../../play/seats.ts';
import type { SimulationOptions } from '../../play/simulation.ts';
import type { ShardRunner } from '../../shards/shard-runner.ts';
import type { Scene } from '../cli/scene-loader.ts';
import type { AccountShelf } from './accounts.ts';
import type { Log } from './log.ts';
import type { SaveStatus } from './save-status.ts';

/** The worlds that one server runs, with the place where they are kept: a folder, or NATS. */
export interface Realm {
  readonly seats: Seats;
  readonly shards: readonly ShardRunner[];
  readonly accounts: AccountShelf;
  readonly saves: SaveStatus;
  /** The WebSocket address of each world that another server runs. */
  readonly addresses: ReadonlyMap<string, string>;
  /** Absent where there are no other servers. */
  readonly linked?: boolean;
  /** Tells the other servers where players reach this one. */
  advertise?(address: string): Promise<void>;
  step(): void;
  /** Saves, and lets go of the store. It rejects when that last save fails. */
  close(): Promise<void>;
}

/** What a realm gets from its server. */
export interface RealmHost extends Required<Pick<SimulationOptions, 'onError' | 'seed'>> {
  scene: Scene;
  log: Log;
  /** A player's character has come from another server, and their client is on its way. */
  onArrival(name: string): void;
  /** Another server has taken over the store, so this one must stop. */
  onOusted(error: Error): void;
}
