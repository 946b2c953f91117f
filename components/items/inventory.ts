import { Component, type Entity, OK, type Outcome, type Point, positionOf, refuse } from '../../engine/index.ts';
import type { SlotView } from '../../engine/play/item-view.ts';
import { actionsOf } from '../interaction/actions.ts';
import { checkGoods, type ItemPrefab } from './goods.ts';
import { Item, makeItem } from './item.ts';
import { readyToTravel } from './ready-to-travel.ts';

/** How many bags may lie one inside another. */
const DEEPEST_NESTING = 4;

/** Slots for items. A player has one, and so has a chest; an item with one is a bag. The items are owned by its entity. */
export class Inventory extends Component {
  static readonly id = 'inventory';
  state = { size: 12 };

  /** What is in each slot. */
  get slots(): (Entity | null)[] {
    const slots = new Array<Entity | null>(this.state.size).fill(null);
    for (const owned of this.entity.owned) {
      const slot = owned.find(Item)?.state.slot;
      if (typeof slot === 'number') slots[slot] = owned;
    }
    return Array.from(slots, (item) => item ?? null);
  }

  /** The items in its own slots. */
  get items(): Entity[] {
    return this.slots.filter((item) => item !== null);
  }

  /** Every item, each bag followed by what is in it. */
  all(): Entity[] {
    return this.items.flatMap((item) => [item, ...(item.find(Inventory)?.all() ?? [])]);
  }

  /** The first item of a prefab, or that passes a test, in bags too. */
  find(wanted: ItemPrefab | ((item: Entity) => boolean)): Entity | undefined {
    return this.all().find(typeof wanted === 'function' ? wanted : (item) => item.prefab === wanted.id);
  }

  /** How many of a kind it holds, in bags too. */
  count(prefab: ItemPrefab): number {
    return this.all().reduce((sum, item) => sum + (item.prefab === prefab.id ? item.get(Item).count : 0), 0);
  }

  /** @internal Whether an item may lie directly in it. Only a bag is ever refused. */
  admits(item: Entity): Outcome<'insideItself' | 'tooDeep'> {
    if (item === this.entity || this.entity.isOwnedBy(item)) return refuse('insideItself');
    return depthOf(this.entity) + heightOf(item) > DEEPEST_NESTING ? refuse('tooDeep') : OK;
  }

  /** How many of a stack would fit, in bags too. */
  roomFor(item: Entity): number {
    const { count } = item.get(Item);
    if (this.#vacancy(item)) return count;
    return Math.min(
      count,
      this.#likeStacks(item).reduce((room, like) => room + like.stack - like.count, 0),
    );
  }

  /** Takes in `count` of a stack from wherever it is: all of them, or none. Like stacks are filled first. */
  store(item: Entity, count = item.get(Item).count): Outcome<'badCount' | 'noRoom'> {
    const stack = item.get(Item);
    if (!stack.covers(count)) return refuse('badCount');
    if (this.roomFor(item) < count) return refuse('noRoom');
    let left = count;
    for (const like of this.#likeStacks(item)) if (left > 0) left -= like.absorb(stack, left);
    const vacancy = left > 0 && this.#vacancy(item);
    if (vacancy) stack.take(left).get(Item).moveTo(vacancy.holder, vacancy.slot);
    return OK;
  }

  /** Takes in as much of a stack as fits. The rest falls to the ground. */
  receive(item: Entity): void {
    const stack = item.get(Item);
    const [count, room] = [stack.count, this.roomFor(item)];
    if (room > 0) this.store(item, room);
    if (room < count) stack.dropAt(this.#ground);
  }

  /** Makes any number of new items and receives them. */
  make(prefab: ItemPrefab, count = 1): void {
    checkGoods([{ item: prefab, count }], 'A call of make');
    for (let left = count; left > 0; left -= prefab.stack ?? 1) {
      this.receive(makeItem(this.world, prefab, Math.min(left, prefab.stack ?? 1)));
    }
  }

  /** Uses up `count` of a kind: all of them, or none. A bag that goes leaves its contents. */
  consume(prefab: ItemPrefab, count = 1): Outcome<'badCount' | 'cannotAfford'> {
    if (!Number.isInteger(count) || count < 1) return refuse('badCount');
    if (this.count(prefab) < count) return refuse('cannotAfford');
    const stacks = this.all().filter((item) => item.prefab === prefab.id);
    let left = count;
    for (const item of stacks) {
      if (left === 0) break;
      const part = item.get(Item).take(Math.min(left, item.get(Item).count));
      left -= part.get(Item).count;
      for (const inner of part.find(Inventory)?.items ?? []) this.receive(inner);
      part.get(Item).consume();
    }
    return OK;
  }

  /** Puts some or all of a stack on the ground. */
  drop(item: Entity, count?: number): Outcome<'notYours' | 'badCount'> {
    const stack = item.find(Item);
    if (!stack?.isCarriedBy(this.entity)) return refuse('notYours');
    if (!stack.covers(count ?? stack.count)) return refuse('badCount');
    stack.take(count).get(Item).dropAt(this.#ground);
    return OK;
  }

  /** Puts everything on the ground. Bags keep their contents. */
  dropAll(): void {
    for (const item of this.items) this.drop(item);
  }

  override awake(): void {
    this.entity.on('departing', () => this.#shed());
  }

  override privateView(): { slots: SlotView[] } {
    return { slots: this.viewSlots(this.entity) };
  }

  /** @internal The slots as one player sees them. Only what that player carries has actions. */
  viewSlots(viewer: Entity): SlotView[] {
    return this.slots.map((entity) => {
      if (!entity) return null;
      const item = entity.get(Item);
      const actions = item.isCarriedBy(viewer) ? actionsOf(entity, viewer).map(({ id, label }) => ({ id, label })) : [];
      const slots = entity.find(Inventory)?.viewSlots(viewer);
      return { uid: entity.uid, ...item.lot, stack: item.stack, actions, ...(slots && { slots }) };
    });
  }

  /** Drops what may not leave this world, from bags and from what pets carry too. */
  #shed(): void {
    for (const owned of this.entity.withOwned().slice(1)) {
      if (!owned.has(Item) || !owned.isOwnedBy(this.entity)) continue;
      if (!readyToTravel(owned).ok) owned.get(Item).dropAt(this.#ground);
    }
  }

  get #ground(): Point {
    return positionOf(this.entity) ?? { x: 0, y: 0 };
  }

  #likeStacks(item: Entity): Item[] {
    const stack = item.get(Item);
    return stack.stack === 1
      ? []
      : this.all().flatMap((other) => (other.get(Item).stacksWith(stack) ? other.get(Item) : []));
  }

  /** The first free slot that admits the item: its own before those of its bags. */
  #vacancy(item: Entity): { holder: Entity; slot: number } | undefined {
    for (const holder of [this.entity, ...this.all()]) {
      const inventory = holder.find(Inventory);
      const slot = inventory?.slots.indexOf(null) ?? -1;
      if (slot >= 0 && inventory?.admits(item).ok) return { holder, slot };
    }
    return undefined;
  }
}

/** How many bags lie around this entity's contents, itself included. */
function depthOf(entity: Entity | null): number {
  return entity?.has(Item) ? 1 + depthOf(entity.owner) : 0;
}

/** How many bags deep an item goes, itself included. */
function heightOf(item: Entity): number {
  const inside = item.find(Inventory)?.items;
  return inside ? 1 + Math.max(0, ...inside.map(heightOf)) : 0;
}
