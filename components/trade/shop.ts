import { Component, type Entity, notify, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { ShopView } from '../../engine/play/item-view.ts';
import { nameOf } from '../creatures/name-of.ts';
import { readiness } from '../creatures/readiness.ts';
import type { Action } from '../interaction/actions.ts';
import { inReach } from '../interaction/interactor.ts';
import { checkGoods, type Goods, type ItemPrefab, toLot } from '../items/goods.ts';
import { Inventory } from '../items/inventory.ts';
import { Item } from '../items/item.ts';
import { wouldFit } from '../items/would-fit.ts';
import { Trader } from './trader.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    soldOut: undefined;
    restocked: undefined;
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    shop: { inStock: boolean; trading: boolean };
  }
}

/** One line of a shop: `count` of an item for a price. */
export interface Ware extends Goods {
  /** How many times it can be bought before the shop restocks. */
  stock: number;
  price: readonly Goods[];
  /** With false, what is sold never comes back. */
  restock?: boolean;
}

/** Sells items for items. Goods are made as they are sold, and payment is used up. Disabling its `Trader` shuts it. */
export class Shop extends Component {
  static readonly id = 'shop';
  static readonly requires = [Trader];
  /** Sales are counted, and not stock, so that a later version of the game may change its wares. */
  state = { sold: new Map<number, number>() };
  wares: readonly Ware[] = [];
  /** Seconds from a sale until the shelves are full again. With null they are filled only by `restock()`. */
  restockAfter: number | null = 120;

  get inStock(): boolean {
    return this.wares.some((_, ware) => this.stockOf(ware) > 0);
  }

  /** Whether anyone is trying to trade with it. */
  get trading(): boolean {
    return this.entity.get(Trader).state.customers.size > 0;
  }

  /** How many more times the ware at this index can be bought. */
  stockOf(ware: number): number {
    return Math.max(0, (this.wares[ware]?.stock ?? 0) - (this.state.sold.get(ware) ?? 0));
  }

  /** @internal Whether it will serve this customer now. */
  serves(customer: Entity): Outcome {
    if (!this.active || !this.entity.get(Trader).active) return refuse('disabled');
    return inReach(customer, this.entity) ? readiness(this.entity) : refuse('outOfReach');
  }

  /** Sells the ware at an index `times` over. The whole price is paid and all the goods are stored, or nothing moves. */
  sell(customer: Entity, index: number, times = 1): Outcome {
    const serves = this.serves(customer);
    if (!serves.ok) return serves;
    const ware = this.wares[index];
    if (!ware) return refuse('notThere');
    if (!Number.isInteger(times) || times < 1) return refuse('badCount');
    if (times > this.stockOf(index)) return refuse('soldOut');
    const inventory = customer.get(Inventory);
    const bill = total(ware.price, times);
    const payment = findPayment(inventory, bill);
    if (!payment) return refuse('cannotAfford');
    const goods = toLot({ item: ware.item, count: (ware.count ?? 1) * times });
    if (!wouldFit(inventory, payment, [{ ...goods, stack: ware.item.stack ?? 1 }])) return refuse('noRoom');

    for (const [item, count] of bill) inventory.consume(item, count);
    inventory.make(ware.item, goods.count);
    this.state.sold.set(index, (this.state.sold.get(index) ?? 0) + times);
    if (this.restockAfter !== null && this.timeLeft('restock') === undefined) this.after(this.restockAfter, 'restock');
    notify(customer, 'bought', goods);
    const given = [...bill].map(([item, count]) => toLot({ item, count }));
    this.entity.emit('traded', { giver: customer, item: null, given, received: [goods] });
    if (!this.inStock) this.entity.emit('soldOut');
    return OK;
  }

  restock(): void {
    this.cancel('restock');
    for (const index of this.state.sold.keys()) if (this.wares[index]?.restock !== false) this.state.sold.delete(index);
    this.entity.emit('restocked');
  }

  override awake(): void {
    const odd = this.wares.find(({ stock }) => !Number.isInteger(stock) || stock < 0);
    if (odd) throw new Error(`"${this.entity.prefab}" stocks ${odd.stock} of "${odd.item.id}". Give a whole number.`);
    const where = `The shop of "${this.entity.prefab}"`;
    checkGoods(
      this.wares.flatMap((ware) => [ware, ...ware.price]),
      where,
    );
    // Found out at a sale, this would come after the price was paid.
    const unlisted = this.wares.find(({ item }) => !this.world.scene.prefabsById.has(item.id));
    if (unlisted) throw new Error(`${where} sells "${unlisted.item.id}". Add it to the scene's prefabs.`);
    // A bare trader wants everything, so the key that opens a shop would give an item away for nothing.
    this.entity.get(Trader).wants ??= () => false;
  }

  override actions(actor: Entity): Action[] {
    const customer = actor.components.find((component) => component instanceof Visitor);
    if (!customer?.active || !this.entity.get(Trader).active) return [];
    return [{ id: 'trade', label: 'Trade', run: () => customer.enter(this.entity) }];
  }

  override view(): { inStock: boolean; trading: boolean } {
    return { inStock: this.inStock, trading: this.trading };
  }

  /** @internal The shelves as one customer sees them. */
  shelvesFor(customer: Entity): ShopView {
    const wares = this.wares.map((ware, index) => ({
      ...toLot(ware),
      stock: this.stockOf(index),
      price: ware.price.map(toLot),
      affordable: findPayment(customer.get(Inventory), total(ware.price, 1)) !== undefined,
    }));
    return { uid: this.entity.uid, name: nameOf(this.entity), wares };
  }
}

/** All that a shop knows of whoever may walk in. */
export abstract class Visitor extends Component {
  abstract enter(shop: Entity): Outcome;
}

/** A price, some times over, with each kind once. */
function total(price: readonly Goods[], times: number): Map<ItemPrefab, number> {
  const bill = new Map<ItemPrefab, number>();
  for (const { item, count = 1 } of price) bill.set(item, (bill.get(item) ?? 0) + count * times);
  return bill;
}

/** How many of which stacks would pay a bill, or undefined when the inventory cannot. */
function findPayment(inventory: Inventory, bill: Map<ItemPrefab, number>): Map<Entity, number> | undefined {
  const owed = new Map([...bill].map(([{ id }, count]) => [id, count]));
  const payment = new Map<Entity, number>();
  for (const item of inventory.all()) {
    const due = owed.get(item.prefab) ?? 0;
    const paid = Math.min(due, item.get(Item).count);
    owed.set(item.prefab, due - paid);
    payment.set(item, paid);
  }
  return [...owed.values()].every((due) => due === 0) ? payment : undefined;
}
