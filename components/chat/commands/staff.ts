import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, positionOf, refuse, teleport } from '../../../engine/index.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { playerName, STAFF, spellName } from '../names.ts';
import { broadcast } from '../server-lines.ts';
import { asked } from './game.ts';
import { tell } from './speech.ts';

const command = topic('Staff');

function serve(staff: Entity, action: 'goto' | 'summon' | 'kick', typed: string, reason: string | undefined): Reply {
  const { world } = staff;
  const name = spellName(world, typed);
  if (typeof name !== 'string') return name;
  const other = world.player(name);
  if (!other?.active) return refuse('notHere', `${name} is not in this world.`);
  if (action === 'kick') {
    other.find(ChatLog)?.warn(`${playerName(staff)} has taken you offline${reason ? `: ${reason}` : '.'}`);
    world.shard.dismiss(other);
    return `${name} is offline.`;
  }
  const [mover, place] = action === 'goto' ? [staff, positionOf(other)] : [other, positionOf(staff)];
  if (!place) return refuse('nowhere', 'There is no place to go to.');
  teleport(mover, place);
  return `You are with ${name}.`;
}

export const STAFF_COMMANDS = [
  command({
    name: 'announce',
    role: STAFF,
    help: 'Sends a server line to every player in every world.',
    args: { text: arg.text() },
    run: ({ world }, { text }) => broadcast(world, text),
  }),
  command({
    name: 'staff',
    synonyms: ['cs', 'csr', 'customerservice'],
    role: STAFF,
    help: 'Sends a player a tell, or goes to, summons or kicks one in this world.',
    args: { action: arg.choice('tell', 'goto', 'summon', 'kick'), name: arg.name(), text: arg.optional(arg.text()) },
    run(staff, { action, name, text }) {
      if (action !== 'tell') return serve(staff, action, name, text);
      return text === undefined ? refuse('usage', 'The text is missing.') : tell(staff, name, text);
    },
  }),
  command({
    name: 'stopvote',
    role: STAFF,
    help: 'Ends the open vote.',
    run: ({ world }) => asked(world.shard.stopVote()),
  }),
];
