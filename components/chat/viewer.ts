import type { Channel } from '../../engine/chat/message.ts';
import { type Entity, Player } from '../../engine/index.ts';
import type { ChatView } from '../../engine/play/chat-view.ts';
import { Circles } from './circles.ts';
import { CommandLine } from './command-line.ts';
import { Crier } from './crier.ts';
import { ChatLog } from './log.ts';
import { memo } from './memo.ts';
import { preferencesOf } from './preferences.ts';
import { Voice } from './voice.ts';

/** Returns a function that gives a player's view of their chat: the same object for as long as nothing has changed. */
export function chatViewer(player: Entity): () => ChatView {
  const { world } = player;
  const vocabulary = memo<Pick<ChatView, 'commands' | 'nicknames' | 'channels'>>();
  const whole = memo<ChatView>();
  let last: Pick<ChatView, 'commands' | 'nicknames' | 'channels'> | undefined;

  return () => {
    const { name, roles } = player.get(Player).state;
    const { lines, state } = player.get(ChatLog);
    const { cleared } = state;
    const { table, entered } = player.get(CommandLine);
    const circles = world.get(Circles);
    const belongs = [player.get(Voice).state.team, circles.of(name, 'group'), circles.of(name, 'guild')];

    const words = vocabulary([table, entered, roles, ...belongs], () => {
      const { aliases, nicknames } = preferencesOf(player);
      const listed = table.list(player, roles);
      const commands = [
        ...listed.flatMap(({ names }) => names[0] ?? []),
        ...aliases.keys(),
        ...listed.flatMap(({ names }) => names.slice(1)),
      ];
      const channels = (['team', 'group', 'guild'] satisfies Channel[]).filter((_, at) => belongs[at]);
      const fresh = { commands, nicknames: [...nicknames.keys()], channels };
      // The list of commands is long, and most lines leave it as it was.
      if (JSON.stringify(fresh) !== JSON.stringify(last)) last = fresh;
      return last ?? fresh;
    });
    const names = world.get(Crier).online;
    return whole([lines, cleared, words, names], () => Object.freeze({ lines, cleared, names, ...words }));
  };
}
