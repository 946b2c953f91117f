import type { Entity } from './entity.ts';
import type { Events } from './events.ts';
import type { Kind } from './kinds.ts';
import { TICKS_PER_SECOND, toTicks } from './time.ts';
import type { World } from './world.ts';

/** A component class. */
export interface ComponentType<Instance extends Component = Component> {
  new (entity: Entity): Instance;
  /** Names the component in saves and views. */
  readonly id: string;
  /** Added along with it when missing, and not removable while it is there. A `perWorld` one goes to the world. */
  readonly requires?: readonly ComponentType[];
  /** True for a component of which every world has one, reached by `world.get`. The scene must list it. */
  readonly perWorld?: boolean;
}

/** The `state` that a component declares. */
export type StateOf<Instance> = Instance extends { state: infer State } ? State : Record<string, never>;

type WithMethod<Name extends string, Args extends unknown[]> = Component &
  Record<NoInfer<Name>, (...args: Args) => unknown>;

/**
 * One behaviour of an entity. Give it a `static readonly id`, and keep whatever changes in a `state` field: that is
 * saved, hashed, carried between worlds and inspected. Other fields are set again by the prefab on loading.
 */
export class Component {
  // Declared fields are set by the constructor, since an initialiser that meets many subclasses is several times as slow.
  declare readonly entity: Entity;
  // The engine's own fields start with $, so that a game's subclass cannot overwrite one by chance.
  /** @internal */
  declare $kind: Kind;
  /** @internal Its place among its entity's components. */
  declare $slot: number;
  /** @internal */
  declare $enabled: boolean;
  /** @internal */
  declare $active: boolean;
  /** @internal Where it is in life. A component that another requires is `implied` until it is added by name. */
  declare $stage: 'implied' | 'added' | 'awake' | 'started' | 'leaving';
  /** @internal */
  declare $removed: boolean;

  constructor(entity: Entity) {
    this.entity = entity;
    this.$kind = entity.world.kinds.of(new.target as unknown as ComponentType);
    this.$slot = 0;
    this.$enabled = true;
    this.$active = false;
    this.$stage = 'added';
    this.$removed = false;
    entity.world.guard.waking = this;
  }

  get world(): World {
    return this.entity.world;
  }

  /** The component's own switch. Off, it gets no updates, events or inputs, and is in no query or view. */
  get enabled(): boolean {
    return this.$enabled;
  }

  set enabled(enabled: boolean) {
    if (this.$removed) return;
    this.$enabled = enabled;
    this.world.lifecycle.refresh(this);
  }

  /** True when it is enabled and its entity is active. */
  get active(): boolean {
    return this.$active;
  }

  /** Wires listeners and callbacks. Runs after the prefab, and again on every load, before state is restored. */
  awake?(): void;
  /** Runs once in a life, before the first update. */
  start?(): void;
  /** Runs whenever the component becomes active, but not on load. */
  onEnable?(): void;
  /** Runs whenever it stops being active, and before `onDestroy`. */
  onDisable?(): void;
  /** Runs every tick, after inputs and timers. */
  update?(seconds: number): void;
  /** Runs every tick, after every `update`. */
  updateStateGraph?(seconds: number): void;
  /** Runs every tick, after the state graphs. */
  updateBrain?(seconds: number): void;
  /** Runs last in every tick. */
  lateUpdate?(seconds: number): void;
  /** Runs in place of all the ticks that `world.longUpdate` skips. */
  longUpdate?(seconds: number): void;
  /** Runs once, when the component is removed or its entity destroyed. All data can still be read. */
  onDestroy?(): void;
  /** One line for the inspector. */
  debug?(): string;

  /** Calls a method once, after at least one tick. The arguments are saved, so they must be what state may hold. */
  after<Name extends string, Args extends unknown[]>(
    this: WithMethod<Name, Args>,
    seconds: number,
    method: Name,
    ...args: Args
  ): void {
    this.world.timers.set(this, method, Math.max(1, toTicks(seconds)), 0, args);
  }

  /** Calls a method again and again, first after one interval. */
  every<Name extends string, Args extends unknown[]>(
    this: WithMethod<Name, Args>,
    seconds: number,
    method: Name,
    ...args: Args
  ): void {
    const ticks = Math.max(1, toTicks(seconds));
    this.world.timers.set(this, method, ticks, ticks, args);
  }

  /** Stops every timer of this component that would call the method. */
  cancel<Name extends string>(this: WithMethod<Name, never>, method: Name): void {
    this.world.timers.cancel(this, method);
  }

  /** Seconds until a timer next calls the method, or undefined when none will. */
  timeLeft<Name extends string>(this: WithMethod<Name, never>, method: Name): number | undefined {
    const ticks = this.world.timers.ticksLeft(this, method);
    return ticks === undefined ? undefined : ticks / TICKS_PER_SECOND;
  }

  /** Calls a method at each event of an entity or the world. Unlike a closure, it is saved. */
  listen<Event extends keyof Events, Name extends string>(
    this: WithMethod<Name, [data: Events[NoInfer<Event>], source: Entity | null]>,
    target: Entity | World,
    event: Event,
    method: Name,
  ): void {
    this.world.switchboard.listen(this, 'uid' in target ? target : null, event, method);
  }

  /** Undoes `listen`. */
  stopListening(target: Entity | World, event: keyof Events): void {
    this.world.switchboard.stopListening(this, 'uid' in target ? target : null, event);
  }

  /** @internal A function that calls the named method. */
  $method(name: string): (...args: unknown[]) => void {
    const method = (this as unknown as Record<string, unknown>)[name];
    if (typeof method === 'function') return method.bind(this);
    throw new Error(`${this.constructor.name} has no method "${name}" for a timer or listener to call.`);
  }

  /** @internal The state as a plain record, to read. */
  $read(): Record<string, unknown> | undefined {
    return (this as { state?: Record<string, unknown> }).state;
  }

  /** @internal Sets one declared field of the state. */
  $write(field: string, value: unknown): void {
    (this as unknown as { state: Record<string, unknown> }).state[field] = value;
  }
}

/** Orders components as every phase visits them: oldest entity first, then as they were added. */
export function byAge(a: Component, b: Component): number {
  return a.entity.order - b.entity.order || a.$slot - b.$slot;
}
