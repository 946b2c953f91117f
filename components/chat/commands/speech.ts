import { arg } from '../../../engine/chat/arguments.ts';
import { searchKey } from '../../../engine/chat/search.ts';
import { type Entity, type Outcome, refuse } from '../../../engine/index.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { spellName } from '../names.ts';
import { preferencesOf } from '../preferences.ts';
import { type SpeechOptions, Voice } from '../voice.ts';

const command = topic('Talk');

/** What makes a command send its text on a channel. */
export function on(channel: SpeechOptions['channel']) {
  return {
    args: { text: arg.text() },
    run: (player: Entity, { text }: { text: string }): Outcome => player.get(Voice).speak(text, { channel }),
  };
}

export function tell(player: Entity, typed: string, text: string): Outcome {
  const to = spellName(player.world, preferencesOf(player).nicknames.get(searchKey(typed)) ?? typed);
  return typeof to === 'string' ? player.get(Voice).speak(text, { channel: 'tell', to }) : to;
}

export const SPEECH_COMMANDS = [
  command({ name: 'say', synonyms: ['s'], help: 'Speaks to those nearby.', ...on('say') }),
  command({ name: 'shout', synonyms: ['sh', 'yell', 'y'], help: 'Speaks to everyone in this world.', ...on('shout') }),
  command({
    name: 'tell',
    synonyms: ['t', 'whisper', 'w', 'msg'],
    help: 'Speaks to one player, in any world, by name or nickname.',
    args: { name: arg.name(), text: arg.text() },
    run: (player, { name, text }) => tell(player, name, text),
  }),
  command({
    name: 'reply',
    synonyms: ['r'],
    help: 'Answers the last tell that you got.',
    args: { text: arg.text() },
    run(player, { text }) {
      const to = player.get(ChatLog).state.replyTo;
      return to === null
        ? refuse('noTell', 'Nobody has sent you a tell.')
        : player.get(Voice).speak(text, { channel: 'tell', to });
    },
  }),
  command({
    name: 'team',
    help: 'Speaks to your team.',
    when: (player) => player.get(Voice).state.team !== null,
    ...on('team'),
  }),
];
