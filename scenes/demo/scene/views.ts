// What the demo adds to a player's view. The presentation imports these types, and nothing else of the scene.
import type {} from 'runegate';

/** The emblem on a bell. */
export type Sign = 'sun' | 'moon' | 'star' | 'rain';

/** The next thing to do: use `action` on the entity `uid`. `ware` is what to buy there. */
export interface Errand {
  uid: string;
  action: string;
  ware: string | null;
  /** Where it is, unless the player carries it. */
  at: { x: number; y: number } | null;
}

/** How the game went. */
export interface Ending {
  minutes: number;
  guessed: number;
  hints: number;
}

/** How far a player has come. */
export interface QuestView {
  /** The id of the goal, and its place among them all, from 1. */
  goal: string;
  step: number;
  steps: number;
  text: string;
  /** The answer to the goal's puzzle, once the player has asked for it. */
  hint: string | null;
  canAsk: boolean;
  /** Null while it would give the puzzle away. */
  errand: Errand | null;
  /** The uid of the player's copy of the letter. */
  letter: string | null;
  /** The bells rung so far in this attempt. */
  rung: Sign[];
  /** Set from passing the gate until the player chooses to play on. */
  ending: Ending | null;
}

declare module 'runegate' {
  interface Views {
    bell: { sign: Sign };
  }
  interface PrivateViews {
    quest: QuestView;
  }
  interface Notices {
    rang: { sign: Sign };
    /** The fourth bell of an attempt has been rung. */
    chimed: { right: boolean };
    searched: { found: boolean };
    befriended: Record<string, never>;
    goalReached: Record<string, never>;
    ended: Record<string, never>;
  }
}
