import type { Change } from './debug/change.ts';
import type { Input } from './view.ts';

/** All that can be done to a simulation from outside, as plain data. A recording is a start and a list of these. */
export type Directive =
  | { do: 'join'; player: string; roles: string[] }
  | { do: 'leave'; player: string }
  | { do: 'send'; player: string; input: Input }
  | { do: 'pause'; paused: boolean }
  | { do: 'skip'; seconds: number; sparePlayers: boolean }
  | { do: 'disconnect' | 'reconnect'; world: string }
  | { do: 'crash'; world: string; ticks: number }
  | { do: 'stopFaults' };

/** A change made in the inspector. A simulation itself takes none, so no server or production build can make one. */
export interface Edit {
  do: 'edit';
  change: Change;
}

const LARGEST_INPUT = 16_384;

/** A copy of an input, as it would come through a socket or a recording. */
export function checkedInput(input: Input): Input {
  if (typeof input?.type !== 'string')
    throw new Error("An input is an object with a type, such as { type: 'move', x: 1, y: 0 }.");
  const text = JSON.stringify(input);
  if (text.length > LARGEST_INPUT) throw new Error(`An input may be at most ${LARGEST_INPUT} characters of JSON.`);
  return JSON.parse(text);
}
