import type { Component, ComponentType, StateOf } from './component.ts';
import type { Audience, EventData, Events, Handler, Listener } from './events.ts';
import type { Term } from './kinds.ts';
import type { AnyPrefab } from './prefab.ts';
import type { Timer } from './timers.ts';
import type { World } from './world.ts';

// Not frozen, since a loop that meets both frozen and plain arrays runs at half the speed.
const NONE: readonly never[] = [];

/** Ownership deeper than this is a runaway loop, not a bag in a bag. */
const DEEPEST = 200;

/** A thing in a world. A handle that outlives its entity stays dead: it never becomes another. */
export class Entity {
  readonly world: World;
  /** The id of the prefab that made it. */
  readonly prefab: string;

  /** @internal Its serial number if it was born in this world, which is cheaper than a uid; else its uid. */
  readonly key: number | string;
  // Lists here are replaced and never changed, so a loop over one is safe whatever it calls.
  /** @internal Its id in bitecs and its row in typed arrays, or -1 when dead. */
  index = -1;
  /** @internal Counts up with each arrival in this world. Every iteration follows it. */
  order = 0;
  /** @internal */
  stage: 'wiring' | 'living' | 'dying' | 'dead' = 'dead';
  /** @internal The props that it was spawned with. */
  props: object | undefined = undefined;
  /** @internal */
  mounted: readonly Component[] = NONE;
  /** @internal Components that it once had, which loading must take away again. */
  removed: readonly ComponentType[] = NONE;
  /** @internal Sorted. */
  tagList: readonly string[] = NONE;
  /** @internal The tags that its prefab gave it. A save holds only the difference. */
  wiredTags: readonly string[] = NONE;
  /** @internal */
  timers: Set<Timer> | undefined = undefined;
  /** @internal What it listens to. */
  listeners: Set<Listener> | undefined = undefined;
  /** @internal Who listens to it. */
  audience: Audience | undefined = undefined;
  /** @internal Hears all its events, before any listener. A state graph is this, and so needs no listeners. */
  reactor: { react(name: string, data: unknown): void } | undefined = undefined;
  /** @internal */
  isActive = false;
  #uid: string | undefined = undefined;
  #enabled = true;
  #owner: Entity | null = null;
  #owned: Set<Entity> | undefined = undefined;
  /** Listed again only when asked for, so that an owner of thousands gains and loses each one cheaply. */
  #ownedList: readonly Entity[] | undefined = NONE;

  /** @internal */
  constructor(world: World, key: number | string, prefab: string) {
    this.world = world;
    this.key = key;
    this.prefab = prefab;
  }

  /** Unique among all worlds for good, and kept through saves and travel. */
  get uid(): string {
    this.#uid ??= typeof this.key === 'number' ? `${this.world.name}:${this.key}` : this.key;
    return this.#uid;
  }

  /** False once it is destroyed or has left this world. A dead entity has no components, tags or owner. */
  get alive(): boolean {
    return this.index >= 0;
  }

  /** The entity's own switch. Off, it and all that it owns are inactive; their timers still run. */
  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    this.world.lifecycle.refreshEntity(this);
  }

  /** True when it is alive and enabled, and so is every owner above it. */
  get active(): boolean {
    return this.isActive;
  }

  /** Whether this prefab, or one that extends it, made the entity. */
  is(prefab: AnyPrefab): boolean {
    let maker = this.world.scene.prefabsById.get(this.prefab);
    while (maker && maker !== prefab) maker = maker.parent;
    return maker !== undefined;
  }

  /** In the order in which they were added. */
  get components(): readonly Component[] {
    return this.mounted;
  }

  /** Adds a component, and sets those fields of its state that `props` names. */
  add<Instance extends Component>(type: ComponentType<Instance>, props?: Partial<StateOf<Instance>>): Instance {
    return this.world.lifecycle.add(this, type, props);
  }

  /** The component of this class or a subclass. Throws when there is none. */
  get<Instance extends Component>(type: ComponentType<Instance>): Instance {
    const component = this.find(type);
    if (component) return component;
    if (!this.alive)
      throw new Error(`"${this.prefab}" is destroyed or gone, so it has no ${type.name}. Check entity.alive.`);
    throw new Error(`"${this.prefab}" has no ${type.name}. Add it in the prefab, or use entity.find(${type.name}).`);
  }

  /** The component of this class or a subclass, if there is one. */
  find<Instance extends Component>(type: ComponentType<Instance>): Instance | undefined {
    return this.index < 0 ? undefined : (this.world.kinds.of(type).instances[this.index] as Instance | undefined);
  }

  has(type: ComponentType): boolean {
    return this.find(type) !== undefined;
  }

  /** Removes a component, if it is there. */
  remove(type: ComponentType): void {
    const component = this.find(type);
    if (component) this.world.lifecycle.remove(component);
  }

  /** In alphabetical order. */
  get tags(): readonly string[] {
    return this.tagList;
  }

  hasTag(tag: string): boolean {
    return this.tagList.includes(tag);
  }

  addTag(...tags: string[]): this {
    for (const tag of tags) {
      if (!this.alive || this.hasTag(tag)) continue;
      this.tagList = this.tagList.concat(tag).sort();
      if (this.isActive) this.world.queries.join(this, this.world.kinds.of(tag));
    }
    return this;
  }

  removeTag(tag: string): this {
    if (!this.hasTag(tag)) return this;
    this.tagList = this.tagList.filter((other) => other !== tag);
    if (this.isActive) this.world.queries.part(this, this.world.kinds.of(tag));
    return this;
  }

  /** @internal Whether a query for this term would hold it. */
  matches(term: Term): boolean {
    return typeof term === 'string' ? this.hasTag(term) : this.find(term)?.$active === true;
  }

  /** Whoever holds or leads it. An entity is destroyed, switched off and moved between worlds with its owner. */
  get owner(): Entity | null {
    return this.#owner;
  }

  /** What it owns directly, in the order in which it got them. */
  get owned(): readonly Entity[] {
    this.#ownedList ??= [...(this.#owned ?? NONE)];
    return this.#ownedList;
  }

  /** Whether `entity` is its owner, or its owner's owner, and so on. */
  isOwnedBy(entity: Entity): boolean {
    return this.#owner !== null && (this.#owner === entity || this.#owner.isOwnedBy(entity));
  }

  /** This entity and all that it owns at any depth, owners first. */
  withOwned(): Entity[] {
    return [this, ...this.owned.flatMap((entity) => entity.withOwned())];
  }

  /** Hands it to a new owner, or to nobody. */
  setOwner(owner: Entity | null): void {
    if (owner === this.#owner || !this.alive) return;
    this.world.guard.allowChange('change an owner');
    if (owner && (!owner.alive || owner.world !== this.world)) {
      throw new Error(`"${this.prefab}" cannot belong to "${owner.prefab}", which is dead or in another world.`);
    }
    for (let above = owner, depth = 1; above; above = above.#owner, depth++) {
      if (above === this) throw new Error(`"${this.prefab}" cannot belong to itself, or to something that it owns.`);
      if (depth > DEEPEST) throw new Error(`"${this.prefab}" would be owned more than ${DEEPEST} levels deep.`);
    }
    this.link(owner);
    this.world.lifecycle.refreshEntity(this);
  }

  /** @internal Changes the owner, and nothing else. */
  link(owner: Entity | null): void {
    const former = this.#owner;
    this.#owner = owner;
    if (former) {
      former.#owned?.delete(this);
      former.#ownedList = undefined;
    }
    if (owner) {
      owner.#owned = (owner.#owned ?? new Set<Entity>()).add(this);
      owner.#ownedList = undefined;
    }
  }

  /** Tells this entity's listeners at once, and then the world's. */
  emit<Name extends keyof Events>(name: Name, ...[data]: EventData<Name>): void {
    this.world.switchboard.emit(name, data, this);
  }

  /** Listens with a closure, in the entity's prefab or an `awake`, or from a test. Returns how a test stops it. */
  on<Name extends keyof Events>(name: Name, handler: Handler<Name>): () => void {
    return this.world.switchboard.on(this, name, handler);
  }

  /** Destroys it and all that it owns, at once. A second call does nothing. */
  destroy(): void {
    this.world.lifecycle.destroy(this);
  }

  /** @internal */
  clear(): void {
    this.index = -1;
    this.stage = 'dead';
    this.isActive = false;
    this.#enabled = true;
    this.props = this.reactor = undefined;
    this.mounted = this.removed = this.tagList = this.wiredTags = NONE;
    if (this.#owner) this.link(null);
  }
}
