import type { Format } from '../core/saves/envelope.ts';
import type { WorldRecord } from '../core/saves/records.ts';
import type { Correspondence, MailProgress } from './mail.ts';
import type { MasterRecord } from './master.ts';
import type { Bulletin, Content, Letter, Message, Whereabouts } from './protocol.ts';
import type { Sighting } from './registry.ts';
import type { Departure } from './transfers.ts';

export const SHARD_FORMAT: Format = { name: 'shard save', version: 1 };

/** All of one shard that must survive a crash. */
export interface ShardRecord {
  name: string;
  seed: number;
  incarnation: number;
  world: WorldRecord;
  mail: Record<string, Correspondence>;
  local: Letter[];
  departures: Departure[];
  residents: Whereabouts[];
  bulletin: Bulletin;
  master: MasterRecord | null;
}

/** The rest: what a crash may lose, but a paused simulation may not. */
export interface ShardProgress {
  /** `claiming` until its first save shows that no other copy has taken over; `halted` once one has. */
  status: 'claiming' | 'running' | 'halted';
  clock: number;
  revision: number;
  saving: boolean;
  /** The clock at which to save, at the latest, and before which not to try again. */
  saveAt: number;
  retryAt: number;
  /** What the last heartbeat said, so that a change is sent at once. */
  said: string;
  inbox: Message[];
  signals: [to: string, content: Content][];
  mail: Record<string, MailProgress>;
  sightings: [string, Sighting][];
}
