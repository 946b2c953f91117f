import type { Format } from '../core/saves/envelope.ts';
import type { ClusterRecord } from '../shards/memory/cluster.ts';
import type { FaultRates } from '../shards/memory/faults.ts';
import type { BotRecord } from './bots.ts';
import type { Directive, Edit } from './directives.ts';
import type { SeatsRecord } from './seats.ts';
import type { WatchRecord } from './watchman.ts';

export { DamagedFile } from '../core/saves/envelope.ts';

export const SAVE_FORMAT: Format = { name: 'save', version: 1 };

export interface SaveBody {
  tick: number;
  cluster: ClusterRecord;
  seats: SeatsRecord;
  bots: BotRecord[];
  events: Record<string, number>;
  watch: WatchRecord;
}

export const RECORDING_FORMAT: Format = { name: 'recording', version: 1 };

export interface RecordingBody {
  /** How the command line finds the scene again, when it is not by its id. */
  source?: string;
  start: { seed: number; save?: string; faults?: Partial<FaultRates> };
  /** Each was given when the simulation stood at that tick. */
  directives: [tick: number, directive: Directive | Edit][];
  end: { tick: number; hash: string };
}
