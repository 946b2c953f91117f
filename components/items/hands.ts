import * as z from 'zod/mini';
import { defineInput, type Entity, notify, OK, type Outcome, type PrivateViews, refuse } from '../../engine/index.ts';
import { nameOf } from '../creatures/name-of.ts';
import { readiness } from '../creatures/readiness.ts';
import { inReach } from '../interaction/interactor.ts';
import { merge, move, split } from './arrange.ts';
import { Carrier } from './carrier.ts';
import { count, isPlaced, uid, using } from './input-fields.ts';
import { Inventory } from './inventory.ts';
import { Item } from './item.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    pickedUp: { prefab: string; count: number };
    dropped: { prefab: string; count: number };
  }
}

/** Lets a player pick things up, drop them, and arrange them in their inventory and in an open container. */
export class Hands extends Carrier {
  static readonly id = 'hands';
  static readonly requires = [Inventory];
  static readonly inputs = [
    defineInput('pickUp', z.object({ item: uid }), (player, input) =>
      using(player, input.item, (item) => player.get(Hands).pickUp(item)),
    ),
    defineInput('drop', z.object({ item: uid, count: z.optional(count) }), (player, input) =>
      using(player, input.item, (item) => player.get(Hands).drop(item, input.count)),
    ),
    defineInput('split', z.object({ item: uid, count }), (player, input) =>
      using(player, input.item, (item) => player.get(Hands).split(item, input.count)),
    ),
    defineInput('merge', z.object({ item: uid, into: uid }), (player, input) =>
      using(player, input.item, (item) => using(player, input.into, (into) => player.get(Hands).merge(item, into))),
    ),
    defineInput('moveItem', z.object({ item: uid, into: z.optional(uid), slot: z.optional(count) }), (player, input) =>
      using(player, input.item, (item) =>
        using(player, input.into ?? player.uid, (into) => player.get(Hands).move(item, into, input.slot)),
      ),
    ),
    defineInput('closeContainer', (player) => player.get(Hands).close()),
  ];
  state = { container: null as Entity | null };

  /** Takes as much as fits of a stack on the ground or in the open container. The rest stays there. */
  pickUp(entity: Entity): Outcome {
    const ready = readiness(this.entity);
    if (!ready.ok) return ready;
    const item = entity.find(Item);
    if (!item || item.isCarriedBy(this.entity)) return refuse('notThere');
    if (!this.#handles(entity)) {
      if (entity.owner || !isPlaced(entity)) return refuse('notYours');
      if (!inReach(this.entity, entity)) return refuse('outOfReach');
    }
    const inventory = this.entity.get(Inventory);
    const lot = { ...item.lot, count: inventory.roomFor(entity) };
    if (lot.count === 0) return refuse('noRoom');
    inventory.store(entity, lot.count);
    notify(this.entity, 'pickedUp', lot);
    this.entity.emit('pickedUp', lot);
    return OK;
  }

  drop(entity: Entity, count?: number): Outcome {
    return this.#handle([entity], (item) => {
      const lot = { ...item.lot, count: count ?? item.count };
      const dropped = this.entity.get(Inventory).drop(entity, count);
      if (!dropped.ok) return dropped;
      notify(this.entity, 'dropped', lot);
      this.entity.emit('dropped', lot);
      return OK;
    });
  }

  /** Parts a stack in two. */
  split(entity: Entity, count: number): Outcome {
    return this.#handle([entity], (item) => split(item, count));
  }

  /** Puts as much of one stack as fits on another. */
  merge(entity: Entity, into: Entity): Outcome {
    return this.#handle([entity, into], (item) => merge(item, into.get(Item)));
  }

  /** Moves a stack into the player's own inventory, a bag or the open container. */
  move(entity: Entity, into: Entity, slot?: number): Outcome {
    const inventory = into.find(Inventory);
    if (into !== this.entity && into !== this.state.container && !this.#handles(into)) return refuse('notYours');
    return this.#handle([entity], (item) => (inventory ? move(item, inventory, slot) : refuse('noRoom')));
  }

  /** Shows the player a container's slots, until they close it or step away. */
  open(container: Entity): Outcome {
    const ready = readiness(this.entity);
    if (ready.ok) this.state.container = container;
    return ready;
  }

  close(): Outcome {
    this.state.container = null;
    return OK;
  }

  override lateUpdate(): void {
    if (this.state.container && !this.#open) this.close();
  }

  override privateView(): PrivateViews['hands'] {
    const open = this.#open;
    if (!open) return { container: null };
    return { container: { uid: open.uid, name: nameOf(open), slots: open.get(Inventory).viewSlots(this.entity) } };
  }

  get #open(): Entity | undefined {
    const { container } = this.state;
    return container?.active && isPlaced(container) && inReach(this.entity, container) ? container : undefined;
  }

  #handles(entity: Entity): boolean {
    const item = entity.find(Item);
    return [this.entity, this.#open].some((holder) => holder && item?.isCarriedBy(holder));
  }

  #handle(entities: [Entity, ...Entity[]], act: (item: Item) => Outcome): Outcome {
    const ready = readiness(this.entity);
    if (!ready.ok) return ready;
    return entities.every((entity) => this.#handles(entity)) ? act(entities[0].get(Item)) : refuse('notYours');
  }
}
