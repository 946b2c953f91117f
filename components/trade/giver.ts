import * as z from 'zod/mini';
import {
  Component,
  defineInput,
  type Entity,
  notify,
  OK,
  type Outcome,
  refuse,
  Transform,
} from '../../engine/index.ts';
import { readiness } from '../creatures/readiness.ts';
import { inReach } from '../interaction/interactor.ts';
import { count, isPlaced, uid, using } from '../items/input-fields.ts';
import { Inventory } from '../items/inventory.ts';
import { Locomotor } from '../movement/locomotor.ts';
import { Trader } from './trader.ts';

/** Lets a player hand items to anything with a `Trader`, other players included. */
export class Giver extends Component {
  static readonly id = 'giver';
  static readonly requires = [Inventory, Locomotor];
  static readonly inputs = [
    defineInput(
      'give',
      z.object({ item: uid, to: uid, count: z.optional(count), walk: z.optional(z.boolean()) }),
      (player, input) =>
        using(player, input.item, (item) =>
          using(player, input.to, (to) => player.get(Giver)[input.walk ? 'bring' : 'give'](item, to, input.count)),
        ),
    ),
  ];
  state = { errand: null as { item: Entity; to: Entity; count: number } | null };

  /** Offers `count` of a stack to someone in reach. */
  give(item: Entity, to: Entity, count = 1): Outcome {
    const ready = readiness(this.entity);
    if (!ready.ok) return ready;
    return to.find(Trader)?.acceptGift(this.entity, item, count) ?? refuse('unwanted');
  }

  /** Walks up to someone and gives. Walking anywhere else calls it off. */
  bring(item: Entity, to: Entity, count = 1): Outcome {
    this.#abandon();
    const given = this.give(item, to, count);
    if (given.ok || given.reason !== 'outOfReach' || !isPlaced(to)) return given;
    this.entity.emit('steered');
    this.state.errand = { item, to, count };
    to.get(Trader).state.customers.add(this.entity);
    this.entity.get(Locomotor).goTo(to.get(Transform));
    return OK;
  }

  override awake(): void {
    this.entity.on('steered', () => this.#abandon());
  }

  override lateUpdate(): void {
    if (!this.state.errand) return;
    const { item, to, count } = this.state.errand;
    const locomotor = this.entity.get(Locomotor);
    if (locomotor.goal && isPlaced(to) && !inReach(this.entity, to)) {
      locomotor.goTo(to.get(Transform));
      return;
    }
    this.#abandon();
    locomotor.stop();
    const given = this.give(item, to, count);
    if (!given.ok) notify(this.entity, 'refused', { input: 'give', reason: given.reason, detail: given.detail });
  }

  override onDisable(): void {
    this.#abandon();
  }

  #abandon(): void {
    this.state.errand?.to.find(Trader)?.state.customers.delete(this.entity);
    this.state.errand = null;
  }
}
