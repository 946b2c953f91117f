import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, refuse } from '../../../engine/index.ts';
import { Health } from '../../creatures/health.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { Pet } from '../../creatures/pet.ts';
import { PetKeeper } from '../../creatures/pet-keeper.ts';
import { topic } from '../define-command.ts';
import { Targeting } from '../targeting.ts';

const command = topic('Pets');
const when = (player: Entity): boolean => player.has(PetKeeper);

function status(pet: Entity, player: Entity): string {
  const { leader } = pet.get(Pet);
  const health = pet.find(Health)?.view();
  const doing = !pet.owner ? 'is free' : leader ? `follows ${leader === player ? 'you' : nameOf(leader)}` : 'stays';
  return `${nameOf(pet)} ${doing}${health && pet.owner ? ` (health ${health.current} of ${health.max})` : ''}.`;
}

function order(player: Entity, word: 'follow' | 'heel' | 'stay' | 'dismiss' | 'report', name?: string): Reply {
  const [keeper, targeting] = [player.get(PetKeeper), player.get(Targeting)];
  const { pets } = keeper;
  if (pets.length === 0) return refuse('noPet', 'You have no pet.');
  const leader = word !== 'follow' ? undefined : name ? targeting.resolve(name) : targeting.target;
  if (leader && 'ok' in leader) return leader;
  const obeyed = keeper.order(word === 'heel' ? 'follow' : word, leader);
  return obeyed.ok ? pets.map((pet) => status(pet, player)) : obeyed;
}

export const PET_COMMANDS = [
  command({
    name: 'pet',
    help: 'Gives your pet an order.',
    args: { order: arg.choice('follow', 'heel', 'stay', 'dismiss', 'report'), name: arg.optional(arg.text()) },
    when,
    run: (player, { order: word, name }) => order(player, word, name),
  }),
  command({
    name: 'petfollow',
    synonyms: ['pfollow'],
    help: 'Has your pet follow someone: by default your target, or else you.',
    args: { name: arg.optional(arg.text()) },
    when,
    run: (player, { name }) => order(player, 'follow', name),
  }),
  command({
    name: 'heel',
    synonyms: ['come', 'petcome', 'petfollowme', 'petheel', 'pheel', 'petreturn', 'petbackoff'],
    help: 'Has your pet follow you.',
    when,
    run: (player) => order(player, 'heel'),
  }),
  command({
    name: 'stay',
    synonyms: ['petstay', 'pstay', 'petwait', 'petasyouwere'],
    help: 'Has your pet wait where it is.',
    when,
    run: (player) => order(player, 'stay'),
  }),
  command({
    name: 'dismiss',
    synonyms: ['petdismiss', 'pdismiss', 'petterminate', 'pterminate', 'petgetlost'],
    help: 'Sets your pet free.',
    when,
    run: (player) => order(player, 'dismiss'),
  }),
  command({
    name: 'petreport',
    synonyms: ['petstatus', 'pstatus', 'pethealth', 'pethealthreport', 'petreporthealth'],
    help: 'Says how your pet is.',
    when,
    run: (player) => order(player, 'report'),
  }),
];
