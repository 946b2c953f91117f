import type { Json } from '../core/saves/codec.ts';
import type { Bundle } from '../core/saves/records.ts';

/** An entity, with all that it owns, between two worlds. */
export interface Traveller {
  readonly uid: string;
  readonly bundle: Bundle;
  /** The names of the players in the bundle. */
  readonly players: readonly string[];
  /** The ids of the portals at the two ends, where there are any. */
  readonly fromPortal: number | null;
  readonly toPortal: number | null;
}

/** Where a player's character is. */
export interface Whereabouts {
  readonly name: string;
  /** Where it is or is going, or null once it is deleted. */
  readonly world: string | null;
  readonly online: boolean;
  readonly travelling: boolean;
  readonly revision: number;
}

/** A question put to the players of all worlds. */
export interface Vote {
  /** Tells it from every other vote, so that a late ballot cannot count towards the next. */
  readonly id: string;
  readonly topic: string;
  readonly starter: string;
  /** The player whom it is about, if any. */
  readonly target: string | null;
  readonly options: readonly string[];
  /** Each voter's name, and the option that they chose. */
  readonly ballots: readonly (readonly [player: string, option: string])[];
}

/** What the master keeps, and copies to every world. It is replaced, never changed. */
export interface Bulletin {
  /** The master's incarnation, then a count of changes. A bulletin gives way only to a later edition. */
  readonly edition: readonly [number, number];
  readonly settings: Readonly<Record<string, Json>>;
  readonly facts: Readonly<Record<string, Json>>;
  readonly roster: readonly Whereabouts[];
  readonly vote: Vote | null;
}

/** What a world asks of the master. */
export type Petition =
  | { kind: 'whereabouts'; of: Whereabouts }
  | { kind: 'fact'; name: string; value: Json }
  | { kind: 'setting'; name: string; value: Json }
  | { kind: 'startVote'; vote: Omit<Vote, 'id'>; ticks: number }
  | { kind: 'castVote'; vote: string; player: string; option: string }
  | { kind: 'stopVote'; vote: string }
  | { kind: 'roll'; player: string; count: number; sides: number };

/** What must arrive exactly once, and in order. */
export type Letter =
  | { kind: 'traveller'; traveller: Traveller }
  | { kind: 'refusal'; traveller: Traveller; reason: string }
  | { kind: 'event'; name: string; data: Json }
  | Petition;

export type Content =
  | { type: 'letter'; number: number; letter: Letter }
  /** Every letter up to this number is in the receiver's save. */
  | { type: 'receipt'; number: number }
  | { type: 'heartbeat'; beat: number; players: number; edition: Bulletin['edition'] }
  | { type: 'bulletin'; bulletin: Bulletin }
  | { type: 'signal'; name: string; data: Json };

/** What one shard sends another, as JSON values. */
export interface Message {
  readonly from: string;
  readonly to: string;
  /** Counts the sender's starts. What an earlier one says is out of date. */
  readonly incarnation: number;
  readonly content: Content;
}

/** Carries messages to `ShardRunner.receive`. It may drop, repeat, delay and reorder them. */
export interface Bus {
  send(message: Message): void;
}

/** `conflict`: the stored revision is another. `failed`: the save may or may not have been written. */
export type SaveResult = { ok: true; revision: number } | { ok: false; reason: 'conflict' | 'failed' };

/** Keeps one shard's latest save. */
export interface Store {
  /**
   * Replaces the save if its revision is still `revision` (0 when there is none), and later answers through
   * `ShardRunner.saved`. A store that wants the text calls `text` before it returns.
   */
  save(revision: number, text: () => string): void;
}
