import { arg } from '../../../engine/chat/arguments.ts';
import type { Refusal } from '../../../engine/core/outcome.ts';
import { type Entity, refuse } from '../../../engine/index.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { PetKeeper } from '../../creatures/pet-keeper.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { findNamed, Targeting } from '../targeting.ts';

const command = topic('Targets');

function choose(player: Entity, target: Entity | undefined, otherwise: string): string | Refusal {
  const targeting = player.get(Targeting);
  if (!target || !targeting.sees(target)) return refuse('noTarget', otherwise);
  targeting.state.target = target;
  return `Your target is ${nameOf(target)}.`;
}

export const TARGET_COMMANDS = [
  command({
    name: 'target',
    synonyms: ['tar', 'ta'],
    help: 'Targets something in sight by its name. With no name, drops your target.',
    args: { name: arg.optional(arg.text()) },
    run(player, { name }) {
      const targeting = player.get(Targeting);
      if (name) return choose(player, findNamed([...targeting.inSight(), player], name), `You see no "${name}".`);
      targeting.state.target = null;
      return 'You have no target.';
    },
  }),
  command({
    name: 'targetself',
    synonyms: ['selectself', 'selftarget', 'targetme'],
    help: 'Targets yourself.',
    run: (player) => choose(player, player, 'You are nowhere to be seen.'),
  }),
  command({
    name: 'targetclosest',
    help: 'Targets the nearest thing that has a name.',
    run: (player) => choose(player, player.get(Targeting).inSight()[0], 'You see nothing to target.'),
  }),
  command({
    name: 'targetnext',
    synonyms: ['toggle_enemy'],
    help: 'Targets the next thing in sight, from near to far.',
    run(player) {
      const { target } = player.get(Targeting);
      const all = player.get(Targeting).inSight();
      return choose(player, all[(target ? all.indexOf(target) + 1 : 0) % all.length], 'You see nothing to target.');
    },
  }),
  command({
    name: 'targetpet',
    synonyms: ['pettarget'],
    help: 'Targets your pet.',
    when: (player) => player.has(PetKeeper),
    run: (player) => choose(player, player.get(PetKeeper).pets[0], 'You see no pet of yours.'),
  }),
  command({
    name: 'targetsender',
    help: 'Targets whoever last sent you a tell.',
    run(player) {
      const { replyTo } = player.get(ChatLog).state;
      if (replyTo === null) return refuse('noTell', 'Nobody has sent you a tell.');
      return choose(player, player.world.player(replyTo), `${replyTo} is not in sight.`);
    },
  }),
];
