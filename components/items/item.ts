import { Component, type Entity, type Point, type Prefab, Transform, type World } from '../../engine/index.ts';
import type { Lot } from '../../engine/play/item-view.ts';
import type { Action } from '../interaction/actions.ts';
import { Carrier } from './carrier.ts';
import { record } from './item-ledger.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** Some of the item were used up. It comes before the entity is destroyed, if none are left. */
    consumed: { count: number };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    item: { name: string; count: number };
  }
}

/**
 * Something that can be carried: one thing, or a stack of like things. Its kind is its prefab. The tags `untradable`,
 * `irreplaceable` and `mimic` on its entity limit where it may go.
 */
export class Item extends Component {
  static readonly id = 'item';
  static readonly requires = [Transform];
  state = {
    count: 1,
    /** Its place in its owner's inventory. This and the owner are all that records where an item is. */
    slot: null as number | null,
    /** Whether a ledger knows of it. */
    counted: false,
  };
  name = this.entity.prefab;
  /** The most that fit in one slot. Items that stack must be alike, as a part split off is spawned afresh. */
  stack = 1;

  get count(): number {
    return this.state.count;
  }

  /** @internal */
  get lot(): Lot {
    return { prefab: this.entity.prefab, name: this.name, count: this.count };
  }

  /** @internal Whether it is nowhere: neither on the ground nor held. */
  get loose(): boolean {
    return this.entity.alive && !this.entity.owner && !this.entity.get(Transform).enabled;
  }

  /** Whether `holder` has it in a slot, or in a bag in a slot. */
  isCarriedBy(holder: Entity): boolean {
    const { owner } = this.entity;
    if (!owner || this.state.slot === null) return false;
    return owner === holder || (owner.find(Item)?.isCarriedBy(holder) ?? false);
  }

  /** Whether `count` is a whole number from 1 to the size of the stack. */
  covers(count: number): boolean {
    return Number.isInteger(count) && count >= 1 && count <= this.count;
  }

  /** Takes `count` off the stack, as an item that is nowhere yet. The whole stack is the entity itself. */
  take(count = this.count): Entity {
    this.#expect(count);
    const whole = count === this.count;
    const part = whole ? this : this.world.spawn(this.entity.prefab, this.entity.props).get(Item);
    if (!whole) {
      Object.assign(part.state, { count, counted: this.state.counted });
      part.entity.addTag(...this.entity.tags);
      this.state.count -= count;
    }
    part.moveTo(null, null);
    return part.entity;
  }

  /** @internal Whether the two can share a slot. */
  stacksWith(other: Item): boolean {
    const kind = ({ entity }: Item): string => [entity.prefab, ...entity.tags].join();
    return this.stack > 1 && other !== this && kind(this) === kind(other);
  }

  /** @internal Moves as many as fit, up to `count`, from a like stack onto this one, and says how many that was. */
  absorb(other: Item, count = other.count): number {
    if (!this.stacksWith(other)) return 0;
    const moved = Math.max(0, Math.min(count, other.count, this.stack - this.count));
    for (const item of [this, other]) item.#countIfOriginal();
    this.state.count += moved;
    other.state.count -= moved;
    if (other.count === 0) other.entity.destroy();
    return moved;
  }

  /** Puts it on the ground, out of whatever held it. */
  dropAt(point: Point): void {
    const transform = this.entity.get(Transform);
    this.moveTo(null, null);
    transform.moveTo(point);
    transform.enabled = true;
  }

  /** Uses some up, with all that is inside, and tells the ledger. An item that is merely destroyed counts as lost. */
  consume(count = this.count): void {
    this.#expect(count);
    this.#countIfOriginal();
    record(this.world, 'consumed', this.entity.prefab, count);
    this.state.count -= count;
    this.entity.emit('consumed', { count });
    if (this.count > 0) return;
    for (const inner of this.entity.owned) inner.find(Item)?.consume();
    this.entity.destroy();
  }

  /** @internal Takes it off the ground or out of its slot, and into another slot or none. */
  moveTo(holder: Entity | null, slot: number | null): void {
    this.entity.setOwner(holder);
    this.entity.get(Transform).enabled = false;
    this.state.slot = slot;
  }

  /** @internal */
  countAsMade(): void {
    this.state.counted = true;
    record(this.world, 'made', this.entity.prefab, this.count);
  }

  override awake(): void {
    // An item that travels by itself may have set out from a slot.
    const land = (): void => this.dropAt(this.entity.get(Transform).point);
    this.entity.on('migrated', land);
    this.entity.on('migrationRefused', land);
  }

  override start(): void {
    expectStack(this, this.count);
    this.#countIfOriginal();
  }

  override actions(actor: Entity): Action[] {
    const carrier = actor.components.find((component) => component instanceof Carrier);
    if (!carrier?.active || this.isCarriedBy(actor)) return [];
    return [{ id: 'pickUp', label: 'Pick up', run: () => carrier.pickUp(this.entity) }];
  }

  override view(): { name: string; count: number } {
    return { name: this.name, count: this.count };
  }

  /** What a world begins with was made by its scene. Anything later is counted only by `makeItem`. */
  #countIfOriginal(): void {
    if (!this.state.counted && this.world.tick === 0) this.countAsMade();
  }

  #expect(count: number): void {
    if (this.covers(count)) return;
    throw new Error(
      `Cannot take ${count} from a stack of ${this.count} "${this.entity.prefab}". Ask item.covers(count) first.`,
    );
  }
}

function expectStack({ entity, stack }: Item, count: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= stack) return;
  entity.destroy();
  throw new Error(`A stack of "${entity.prefab}" cannot hold ${count}. Give a whole number from 1 to ${stack}.`);
}

/** Makes one stack that is nowhere yet, and tells the ledger. Put it somewhere with `receive` or `dropAt`. */
export function makeItem(world: World, prefab: Prefab, count = 1): Entity {
  const item = world.spawn(prefab).get(Item);
  expectStack(item, count);
  item.state.count = count;
  item.moveTo(null, null);
  item.countAsMade();
  return item.entity;
}
