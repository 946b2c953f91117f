import type { RandomState } from '../random.ts';
import type { Json } from './codec.ts';

// The stored shapes. A field that would be empty or false is left out.

export interface TimerRecord {
  method: string;
  /** Ticks until it is due, so that it means the same in another world. */
  left: number;
  /** Its place among all the timers saved with it. */
  rank: number;
  interval?: number;
  args?: Json;
}

export interface ListenerRecord {
  event: string;
  method: string;
  /** The uid of the entity listened to; absent for the world. */
  target?: string;
}

export interface ComponentRecord {
  id: string;
  state?: Record<string, Json>;
  off?: true;
  unstarted?: true;
  timers?: TimerRecord[];
  listeners?: ListenerRecord[];
}

export interface EntityRecord {
  uid: string;
  prefab: string;
  components: ComponentRecord[];
  props?: Json;
  off?: true;
  /** The ids of components that were removed at some time. */
  removed?: string[];
  /** Tags gained and lost since the prefab ran. */
  tagged?: string[];
  untagged?: string[];
  owned?: string[];
}

/** Some entities, with how many of the scene's migrations they already reflect. */
export interface Bundle {
  migrations: number;
  /** Oldest first. */
  entities: EntityRecord[];
}

export interface WorldRecord extends Bundle {
  tick: number;
  /** Game time in ticks. */
  clock: number;
  paused: boolean;
  spawned: number;
  destroyed: number;
  streams: [name: string, state: RandomState][];
}
