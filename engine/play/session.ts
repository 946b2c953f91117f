import type { Input, View } from './view.ts';

/** One player's line to a game, whether that runs in this tab or on a server. It carries views out and inputs in. */
export interface Session {
  /** The newest view. It is a new object whenever anything in it has changed. */
  readonly view: View;
  send(input: Input): void;
  /** Moves on by one frame of wall time. */
  advance(seconds: number): void;
  /** Where to draw an entity of the view in this frame, smoothed between ticks. */
  positionOf(uid: string): { x: number; y: number } | undefined;
  /** Stops or restarts time. Absent where the world is shared. */
  setPaused?(paused: boolean): void;
}
