import { announce, Component, type Entity, notify, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Lot } from '../../engine/play/item-view.ts';
import { readiness } from '../creatures/readiness.ts';
import type { Action } from '../interaction/actions.ts';
import { inReach } from '../interaction/interactor.ts';
import { Inventory } from '../items/inventory.ts';
import { Item } from '../items/item.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A trader accepted a gift, or a shop made a sale, in which case `item` is null and `received` says what. */
    traded: { giver: Entity; item: Entity | null; given: Lot[]; received: Lot[] };
    /** A trader was able to take a gift, and did not want it. */
    giftRefused: { giver: Entity; item: Entity };
  }
}

/** Takes gifts. While enabled its entity has the tag `trader`, and `alltrader` too if it accepts untradable items. */
export class Trader extends Component {
  static readonly id = 'trader';
  state = {
    acceptsUntradable: false,
    acceptsMimics: false,
    /** When false, it takes one item of any stack that it is offered. */
    acceptsStacks: false,
    /** When true, gifts go into its `Inventory`. Otherwise they are used up. */
    keeps: false,
    /** Those who are on their way with a gift, or are looking at its shop. */
    customers: new Set<Entity>(),
  };
  /** Replaces the usual test of whether it can take anything now, which is `readiness`. */
  able: ((item: Entity, giver: Entity, count: number) => Outcome) | undefined;
  /** Whether it wants a gift, or the most that it wants of it. Without this it wants everything. */
  wants: ((item: Entity, giver: Entity, count: number) => boolean | number) | undefined;
  /** Runs before a gift that it does not keep is used up. Putting the item somewhere saves it from that. */
  onAccept: ((giver: Entity, item: Entity, count: number) => void) | undefined;
  /** Runs when it is able to take a gift but does not want it. */
  onRefuse: ((giver: Entity, item: Entity) => void) | undefined;
  /** The action that hands it the first carried item that it wants. With null, gifts need the `give` input. */
  prompt: { id: string; label: string } | null = { id: 'give', label: 'Give' };

  /** Whether someone is on their way to it with a gift, or is looking at its shop. */
  isTryingToTrade(giver: Entity): boolean {
    return giver.active && this.state.customers.has(giver);
  }

  /** Whether it can take a gift, wanted or not. */
  ableToAccept(item: Entity, giver: Entity, count = 1): Outcome {
    if (!this.active) return refuse('disabled');
    const contents = item.withOwned();
    if (!this.state.acceptsUntradable && contents.some((each) => each.hasTag('untradable')))
      return refuse('untradable');
    if (!this.state.acceptsMimics && contents.some((each) => each.hasTag('mimic'))) return refuse('mimic');
    return this.able ? this.able(item, giver, count) : readiness(this.entity);
  }

  /** Whether it would like a gift, able or not. */
  wantsToAccept(item: Entity, giver: Entity, count = 1): boolean {
    return this.active && this.#appetite(item, giver, count) > 0;
  }

  /** Takes up to `count` of a stack that the giver carries. On any refusal nothing moves. */
  acceptGift(giver: Entity, item: Entity, count = 1): Outcome {
    const stack = item.find(Item);
    if (giver === this.entity || !stack?.isCarriedBy(giver) || this.entity.isOwnedBy(item)) return refuse('notYours');
    if (!stack.covers(count)) return refuse('badCount');
    if (!inReach(giver, this.entity)) return refuse('outOfReach');
    const able = this.ableToAccept(item, giver, count);
    if (!able.ok) return able;
    const taken = this.#appetite(item, giver, count);
    if (taken === 0) {
      this.onRefuse?.(giver, item);
      this.entity.emit('giftRefused', { giver, item });
      return refuse('unwanted');
    }
    if (this.state.keeps && this.entity.get(Inventory).roomFor(item) < taken) return refuse('noRoom');
    this.#accept(giver, stack.take(taken));
    return OK;
  }

  override onEnable(): void {
    this.#retag();
  }

  override onDisable(): void {
    this.#retag();
  }

  override lateUpdate(): void {
    for (const customer of this.state.customers) if (!customer.active) this.state.customers.delete(customer);
    if (this.state.acceptsUntradable !== this.entity.hasTag('alltrader')) this.#retag();
  }

  override actions(actor: Entity): Action[] {
    if (!this.prompt) return [];
    const item = actor.find(Inventory)?.find((each) => this.wantsToAccept(each, actor, each.get(Item).count));
    if (!item) return [];
    const run = (): Outcome => {
      const ready = readiness(actor);
      return ready.ok ? this.acceptGift(actor, item, item.get(Item).count) : ready;
    };
    return [{ ...this.prompt, run }];
  }

  override debug(): string {
    return this.enabled ? `open, with ${this.state.customers.size} trying to trade` : 'disabled';
  }

  #appetite(item: Entity, giver: Entity, offered: number): number {
    const count = this.state.acceptsStacks ? offered : 1;
    const wish = this.wants?.(item, giver, count) ?? true;
    if (typeof wish === 'boolean') return wish ? count : 0;
    return wish >= 1 ? Math.min(count, Math.floor(wish)) : 0;
  }

  #accept(giver: Entity, gift: Entity): void {
    const item = gift.get(Item);
    const { lot } = item;
    const keeper = this.state.keeps ? this.entity.get(Inventory) : undefined;
    if (!keeper) for (const inner of gift.find(Inventory)?.items ?? []) giver.get(Inventory).receive(inner);
    announce(this.entity, 'traded', { giver: giver.uid, ...lot });
    if (keeper) notify(this.entity, 'received', lot);
    // The gift is settled last, since storing it may merge it away; and whatever a callback throws, it is settled.
    try {
      this.onAccept?.(giver, gift, lot.count);
      this.entity.emit('traded', { giver, item: gift, given: [lot], received: [] });
    } finally {
      if (item.loose && keeper?.entity.alive) keeper.receive(gift);
      else if (item.loose) item.consume();
    }
  }

  #retag(): void {
    const { entity, active } = this;
    entity[active ? 'addTag' : 'removeTag']('trader');
    entity[active && this.state.acceptsUntradable ? 'addTag' : 'removeTag']('alltrader');
  }
}
