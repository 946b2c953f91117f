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
import { Item } from '../items/item.ts';

const NOBODY = Object.freeze({ target: null });

/** The first entity with exactly this name, or else the first with a word in its name that starts so. */
export function findNamed(entities: readonly Entity[], typed: string): Entity | undefined {
  const key = searchKey(typed);
  const keyOf = (entity: Entity): string => searchKey(nameOf(entity));
  return entities.find((each) => keyOf(each) === key) ?? entities.find((each) => ` ${keyOf(each)}`.includes(` ${key}`));
}

/** What a player has singled out. Commands act on it when given no name, and `%t` stands for it. */
export class Targeting extends Component {
  static readonly id = 'targeting';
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
