import * as z from 'zod/mini';
import { defineInput, type Entity, OK, type Outcome, type PrivateViews, refuse } from '../../engine/index.ts';
import { readiness } from '../creatures/readiness.ts';
import { count } from '../items/input-fields.ts';
import { Inventory } from '../items/inventory.ts';
import { Shop, Visitor } from './shop.ts';
import { Trader } from './trader.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A customer began to look at the shop. */
    shopEntered: { customer: Entity };
  }
}

/** Lets a player look at a shop and buy from it. */
export class Customer extends Visitor {
  static readonly id = 'customer';
  static readonly requires = [Inventory];
  static readonly inputs = [
    defineInput('buy', z.object({ ware: z.number(), count: z.optional(count) }), (player, input) =>
      player.get(Customer).buy(input.ware, input.count),
    ),
    defineInput('leaveShop', (player) => player.get(Customer).leave()),
  ];
  state = { shop: null as Entity | null };

  /** Shows the player a shop, until they leave or it can no longer serve them. */
  enter(shop: Entity): Outcome {
    const welcome = this.#welcome(shop);
    if (!welcome.ok || shop === this.state.shop) return welcome;
    this.leave();
    this.state.shop = shop;
    shop.get(Trader).state.customers.add(this.entity);
    shop.emit('shopEntered', { customer: this.entity });
    return OK;
  }

  /** Buys the ware at an index of the open shop. */
  buy(ware: number, times = 1): Outcome {
    const { shop } = this.state;
    const welcome = this.#welcome(shop);
    return welcome.ok && shop ? shop.get(Shop).sell(this.entity, ware, times) : welcome;
  }

  leave(): Outcome {
    this.state.shop?.find(Trader)?.state.customers.delete(this.entity);
    this.state.shop = null;
    return OK;
  }

  override lateUpdate(): void {
    if (!this.state.shop) return;
    const welcome = this.#welcome(this.state.shop);
    if (!welcome.ok && welcome.reason !== 'busy') this.leave();
  }

  override onDisable(): void {
    this.leave();
  }

  override privateView(): PrivateViews['customer'] {
    return { shop: this.state.shop?.find(Shop)?.shelvesFor(this.entity) ?? null };
  }

  #welcome(shop: Entity | null): Outcome {
    const ready = readiness(this.entity);
    return ready.ok ? (shop?.find(Shop)?.serves(this.entity) ?? refuse('noShop')) : ready;
  }
}
