import * as z from 'zod/mini';
import { Component, defineInput, type Entity, notify, OK, type Outcome, refuse } from '../../engine/index.ts';
import { isPlaced, uid, using } from '../items/input-fields.ts';
import { Health } from './health.ts';
import { nameOf } from './name-of.ts';
import { Pet } from './pet.ts';

declare module '../../engine/play/view.ts' {
  interface Notices {
    /** `health` and `max` are null for a pet that has no `Health`. */
    petReport: { name: string; order: string; health: number | null; max: number | null };
  }
}

const orders = ['follow', 'stay', 'dismiss', 'report'] as const;

/** Lets a player give orders to their pets. */
export class PetKeeper extends Component {
  static readonly id = 'pet-keeper';
  static readonly inputs = [
    defineInput(
      'orderPet',
      z.object({ order: z.enum(orders), target: z.optional(uid) }),
      (player, { order, target }) => {
        const keeper = player.get(PetKeeper);
        if (target === undefined) return keeper.order(order);
        return using(player, target, (leader) => (isPlaced(leader) ? keeper.order(order, leader) : refuse('notThere')));
      },
    ),
  ];

  get pets(): Entity[] {
    return this.entity.owned.filter((owned) => owned.has(Pet));
  }

  /** Gives every pet the same order. `target` is whom to follow, if not the player. */
  order(order: (typeof orders)[number], target?: Entity): Outcome<'noPet'> {
    const { pets } = this;
    if (pets.length === 0) return refuse('noPet');
    for (const pet of pets) {
      if (order === 'report') this.#report(pet);
      else pet.get(Pet)[order](target);
    }
    return OK;
  }

  #report(pet: Entity): void {
    const { current = null, max = null } = pet.find(Health)?.view() ?? {};
    notify(this.entity, 'petReport', { name: nameOf(pet), order: pet.get(Pet).state.order, health: current, max });
  }
}
