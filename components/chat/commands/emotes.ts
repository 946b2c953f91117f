import { arg } from '../../../engine/chat/arguments.ts';
import { searchKey } from '../../../engine/chat/search.ts';
import type { Entity, Outcome } from '../../../engine/index.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { topic } from '../define-command.ts';
import { Targeting } from '../targeting.ts';
import { Voice } from '../voice.ts';

declare module '../../../engine/core/events.ts' {
  interface Events {
    /** The player made one of the built-in gestures, which a game may animate. */
    gestured: { gesture: string; target: Entity | null };
  }
}

const command = topic('Emotes');

/** Each gesture as others read it: made alone, and made at someone. */
const GESTURES = new Map([
  ['bow', ['bows', 'bows to']],
  ['cheer', ['cheers', 'cheers for']],
  ['curtsey', ['curtseys', 'curtseys to']],
  ['dance', ['dances', 'dances with']],
  ['laugh', ['laughs', 'laughs with']],
  ['nod', ['nods', 'nods to']],
  ['point', ['points', 'points at']],
  ['raise', ['raises a hand', 'raises a hand to']],
  ['salute', ['salutes', 'salutes']],
  ['shrug', ['shrugs', 'shrugs at']],
  ['wave', ['waves', 'waves to']],
]);

function gesticulate(player: Entity, gesture: string, name?: string): Outcome {
  const targeting = player.get(Targeting);
  const other = name === undefined ? targeting.target : targeting.resolve(name);
  if (other && 'ok' in other) return other;
  const target = other && other !== player ? other : null;
  const [alone, at] = GESTURES.get(gesture) ?? [];
  const outcome = player.get(Voice).speak(target ? `${at} ${nameOf(target)}.` : `${alone}.`, { channel: 'emote' });
  if (outcome.ok) player.emit('gestured', { gesture, target });
  return outcome;
}

export const EMOTE_COMMANDS = [
  command({
    name: 'emote',
    synonyms: ['em', 'me', 'e'],
    help: 'Shows those nearby what you do. A line that starts with a colon does the same.',
    args: { action: arg.text() },
    run(player, { action }) {
      const gesture = searchKey(action);
      return GESTURES.has(gesture)
        ? gesticulate(player, gesture)
        : player.get(Voice).speak(action, { channel: 'emote' });
    },
  }),
  ...[...GESTURES].map(([gesture, [, at]]) =>
    command({
      name: gesture,
      help: `Shows that your character ${at} someone, by default your target.`,
      args: { name: arg.optional(arg.text()) },
      run: (player, { name }) => gesticulate(player, gesture, name),
    }),
  ),
];
