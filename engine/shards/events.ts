import type { Entity } from '../core/entity.ts';
import type { Json } from '../core/saves/codec.ts';
import type { Vote } from './protocol.ts';

/** How a vote came out. */
export interface VoteResult {
  vote: Vote;
  /** `complete` when every player online has voted. */
  reason: 'complete' | 'timeout' | 'stopped';
  /** In the order of the options. */
  counts: number[];
  /** The option with the most votes; null after a tie or a stop. */
  winner: string | null;
}

declare module '../core/events.ts' {
  interface Events {
    /** A player has come online. `first` when the character is new. */
    joined: { first: boolean };
    /** A player is about to go offline. */
    left: undefined;
    /** The entity leaves this world right after this event, with all that it then owns. */
    departing: { to: string };
    /** The entity has come from another world, and stands at `portal` when there is one. */
    migrated: { from: string; portal: Entity | null };
    /** The destination refused the entity, which is back, and stands at `portal` when there is one. */
    migrationRefused: { to: string; reason: string; portal: Entity | null };
    /** Another world has come, gone, filled up or found room. */
    shardChanged: { name: string };
    settingChanged: { name: string; value: Json };
    /** `value` is null when the fact was withdrawn. */
    factChanged: { name: string; value: Json };
    voteStarted: { vote: Vote };
    voteEnded: VoteResult;
    /** The master turned down a player's request, which had looked fine in their own world. */
    voteRefused: { player: string; reason: string };
    diceRolled: { player: string; sides: number; rolls: number[] };
    diceRefused: { player: string; secondsLeft: number };
    saveRequested: undefined;
  }
}
