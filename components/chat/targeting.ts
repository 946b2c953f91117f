import { arg } from '../../engine/chat/arguments.ts';
import { searchKey } from '../../engine/chat/search.ts';
import type { Refusal } from '../../engine/core/outcome.ts';
import {
  Component,
  distance,
  type Entity,
  Player,
  type PrivateViews,
  positionOf,
  refuse,
  Transform,
} from '../../engine/index.ts';
import { sightOf } from '../../engine/play/sight.ts';
import { Inspectable } from '../creatures/inspectable.ts';
import { nameOf } from '../creatures/name-of.ts';
import { PetKeeper } from '../creatures/pet-keeper.ts';
import { Item } from '../items/item.ts';
import { topic } from './define-command.ts';
import { ChatLog } from './log.ts';

const command = topic('Targets');
const NOBODY = Object.freeze({ target: null });

/** The first entity with exactly this name, or else the first with a word in its name that starts so. */
export function findNamed(entities: readonly Entity[], typed: string): Entity | undefined {
  const key = searchKey(typed);
  const keyOf = (entity: Entity): string => searchKey(nameOf(entity));
  return entities.find((each) => keyOf(each) === key) ?? entities.find((each) => ` ${keyOf(each)}`.includes(` ${key}`));
}

function choose(player: Entity, target: Entity | undefined, otherwise: string): string | Refusal {
  const targeting = player.get(Targeting);
  if (!target || !targeting.sees(target)) return refuse('noTarget', otherwise);
  targeting.state.target = target;
  return `Your target is ${nameOf(target)}.`;
}

/** What a player has singled out. Commands act on it when given no name, and `%t` stands for it. */
export class Targeting extends Component {
  static readonly id = 'targeting';
  static readonly commands = [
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
  state = { target: null as Entity | null };

  /** The target, while it is in sight. */
  get target(): Entity | undefined {
    const { target } = this.state;
    return target && this.sees(target) ? target : undefined;
  }

  sees(other: Entity): boolean {
    const here = positionOf(this.entity);
    const place = other.find(Transform);
    if (other === this.entity) return true;
    return !!here && !!place?.active && !other.hasTag('hidden') && distance(here, place) <= sightOf(this.world);
  }

  /** What the player can see and name, nearest first. */
  inSight(): Entity[] {
    const here = positionOf(this.entity);
    if (!here) return [];
    const isNamed = (other: Entity) => other.has(Player) || other.has(Inspectable) || other.has(Item);
    return this.world
      .within(here, sightOf(this.world))
      .filter((other) => other !== this.entity && isNamed(other) && this.sees(other))
      .sort((a, b) => distance(here, a.get(Transform)) - distance(here, b.get(Transform)));
  }

  /** What a command means by a name or, given none, the target. */
  resolve(name: string | undefined, among: readonly Entity[] = this.inSight()): Entity | Refusal {
    if (name !== undefined) return findNamed(among, name) ?? refuse('noTarget', `You see no "${name}".`);
    return this.target ?? refuse('noTarget', 'Give a name, or choose a target with /target.');
  }

  override privateView(): PrivateViews['targeting'] {
    const { target } = this;
    return target ? { target: target.uid } : NOBODY;
  }
}
