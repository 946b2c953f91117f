import type { Component, ComponentType } from './component.ts';
import type { Entity } from './entity.ts';
import type { EventData, Events, Handler } from './events.ts';
import { Guard } from './guard.ts';
import { Kinds, type Term } from './kinds.ts';
import { Lifecycle } from './lifecycle.ts';
import type { Point } from './maths.ts';
import { Columns, type PackedClass } from './packed.ts';
import { type Phase, Phases } from './phases.ts';
import { Player } from './player.ts';
import type { AnyPrefab, Prefab, PropsArgument } from './prefab.ts';
import { Queries } from './queries.ts';
import { Random } from './random.ts';
import type { Scene } from './scene.ts';
import { Space } from './space.ts';
import { Switchboard } from './switchboard.ts';
import { TICKS_PER_SECOND, toTicks } from './time.ts';
import { Timers } from './timers.ts';
import { Transform } from './transform.ts';

/** How whatever runs a world watches it. None of these may change it. */
export interface WorldHost {
  onEvent?(name: string, data: unknown, source: Entity | null, world: World): void;
  afterPhase?(phase: Phase): void;
  /** When given, a hook or handler that throws is reported here and the tick goes on. */
  onError?(error: unknown): void;
}

/** One place where entities live and time passes. Two worlds share nothing that changes. */
export class World {
  readonly scene: Scene;
  readonly name: string;
  /** How many ticks it has run. */
  tick = 0;
  /** While true, a tick applies inputs and does nothing else. */
  paused = false;

  /** @internal */
  readonly seed: number;
  /** @internal */
  readonly host: WorldHost;
  /** @internal */
  readonly guard = new Guard();
  /** @internal */
  readonly kinds = new Kinds();
  /** @internal */
  readonly queries = new Queries();
  /** @internal */
  readonly timers = new Timers();
  /** @internal */
  readonly lifecycle: Lifecycle = new Lifecycle(this);
  /** @internal */
  readonly phases: Phases = new Phases(this);
  /** @internal */
  readonly switchboard: Switchboard = new Switchboard(this);
  /** @internal */
  readonly streams = new Map<string, Random>();
  readonly #space = new Space(this.kinds.of(Transform), this.queries.entities);
  readonly #playersByName = new Map<string, Entity>();

  /** @internal */
  constructor(scene: Scene, name: string, seed: number, host: WorldHost = {}) {
    this.scene = scene;
    this.name = name;
    this.seed = seed;
    this.host = host;
  }

  /** Seconds of game time, with what long updates skipped. */
  get time(): number {
    return this.timers.now / TICKS_PER_SECOND;
  }

  /** The world's main stream of random numbers. */
  get random(): Random {
    return this.stream('main');
  }

  /** A named stream of random numbers. Drawing from one never changes what another gives. */
  stream(name: string): Random {
    const known = this.streams.get(name);
    if (known) return known;
    const stream = new Random(`${this.seed}/${this.name}/${name}`, () =>
      this.guard.allowChange('draw a random number'),
    );
    this.streams.set(name, stream);
    return stream;
  }

  /** Makes an entity from a prefab of the scene, or from a prefab's id. */
  spawn<Props extends object>(prefab: Prefab<Props>, ...props: PropsArgument<NoInfer<Props>>): Entity;
  spawn(id: string, props?: object): Entity;
  spawn(prefab: AnyPrefab | string, props?: object): Entity {
    return this.lifecycle.spawn(this.#listed(prefab), props);
  }

  /** Makes an entity at a place. It gains a `Transform` if its prefab gives it none. */
  spawnAt<Props extends object>(prefab: Prefab<Props>, at: Point, ...props: PropsArgument<NoInfer<Props>>): Entity;
  spawnAt(id: string, at: Point, props?: object): Entity;
  spawnAt(prefab: AnyPrefab | string, at: Point, props?: object): Entity {
    return this.lifecycle.spawn(this.#listed(prefab), props, (entity) =>
      (entity.find(Transform) ?? entity.add(Transform)).moveTo(at),
    );
  }

  /** Every living entity, active or not, oldest first. */
  get entities(): Entity[] {
    return this.lifecycle.living.all();
  }

  /** The living entity with this uid, if it is in this world. */
  find(uid: string): Entity | undefined {
    const entity = this.lifecycle.living.get(this.lifecycle.keyOf(uid));
    return entity?.uid === uid ? entity : undefined;
  }

  /** This world's instance of a `perWorld` component. */
  get<Instance extends Component>(type: ComponentType<Instance>): Instance {
    const found = type.perWorld && this.kinds.of(type).instances.find((instance) => instance !== undefined);
    if (found) return found as Instance;
    throw new Error(
      `The world has no ${type.name}. Give it \`static readonly perWorld = true\`, and list it in the scene's components.`,
    );
  }

  /** The characters of the players who are here now. */
  get players(): readonly Entity[] {
    return this.query(Player);
  }

  /** The character of the player with exactly this name, present or away, if it is in this world. */
  player(name: string): Entity | undefined {
    const known = this.#playersByName.get(name);
    if (known?.find(Player)?.name === name) return known;
    const found = this.kinds
      .of(Player)
      .instances.find((player) => (player as Player | undefined)?.name === name)?.entity;
    if (found) this.#playersByName.set(name, found);
    else this.#playersByName.delete(name);
    return found;
  }

  /** The active entities that have all these components and tags, oldest first. Later changes leave the list as it is. */
  query(...terms: Term[]): readonly Entity[] {
    return this.queries.find(terms.map((term) => this.kinds.of(term)));
  }

  /** The active entities no farther than `radius` from a point that have all these components and tags, oldest first. */
  within(point: Point, radius: number, ...terms: Term[]): Entity[] {
    return this.#space.within(point, radius, terms);
  }

  /** The nearest of those that `within` finds. The radius may be `Infinity`. */
  nearest(point: Point, radius: number, ...terms: Term[]): Entity | undefined {
    return this.#space.nearest(point, radius, terms);
  }

  /** For a system: the rows, in `columns`, of the entities that `query` finds. */
  rows(...terms: Term[]): Int32Array {
    return this.queries.rows(terms.map((term) => this.kinds.of(term)));
  }

  /** For a system: a packed component's typed arrays. Ask again each tick, and after spawning, since they grow. */
  columns<Field extends string>(type: PackedClass<Field> & ComponentType): Record<Field, Float64Array> {
    const columns = this.kinds.of(type).root.columns ?? new Columns(type.fields.length);
    columns.lent = true;
    return Object.fromEntries(type.fields.map((field, at) => [field, columns.arrays[at]])) as Record<
      Field,
      Float64Array
    >;
  }

  /** Tells the world's listeners at once. */
  emit<Name extends keyof Events>(name: Name, ...[data]: EventData<Name>): void {
    this.switchboard.emit(name, data, null);
  }

  /** Hears the world's events and every entity's, in a prefab or an `awake`, or from a test. Returns how a test stops it. */
  on<Name extends keyof Events>(name: Name, handler: Handler<Name>): () => void {
    return this.switchboard.on(null, name, handler);
  }

  /** Skips time at once: timers that fall due fire in order, then each `longUpdate` runs. Within another, it does nothing. */
  longUpdate(seconds: number, { sparePlayers = false } = {}): void {
    this.guard.allowChange('skip time');
    this.guard.run(() => this.phases.skip(toTicks(seconds), sparePlayers));
  }

  /** @internal Runs game code, and hands what it throws to a host that wants it. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  /** @internal Hands an error of game code to a host that wants it, or else throws it. */
  fail(error: unknown): void {
    if (!this.host.onError) throw error;
    this.host.onError(error);
  }

  #listed(prefab: AnyPrefab | string): AnyPrefab {
    const id = typeof prefab === 'string' ? prefab : prefab.id;
    const listed = this.scene.prefabsById.get(id);
    if (listed && (listed === prefab || id === prefab)) return listed;
    const problem = listed
      ? `has another prefab with the id "${id}". Rename one`
      : `has no prefab "${id}". Add it to prefabs`;
    throw new Error(`Scene "${this.scene.id}" ${problem}.`);
  }
}
