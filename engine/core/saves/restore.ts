import type { Component, ComponentType } from '../component.ts';
import type { Entity } from '../entity.ts';
import { mount, unmount, wake, wire } from '../mounting.ts';
import { WORLD_PREFAB } from '../scene.ts';
import type { World } from '../world.ts';
import { Decoder } from './codec.ts';
import { migrate } from './migrations.ts';
import type { Bundle, ComponentRecord, EntityRecord, TimerRecord, WorldRecord } from './records.ts';

/** Fills an empty world from its record. */
export function restoreWorld(world: World, record: WorldRecord): void {
  world.tick = record.tick;
  world.paused = record.paused;
  world.timers.now = record.clock;
  for (const [name, state] of record.streams) world.stream(name).load(state);
  world.lifecycle.spawned = record.spawned;
  world.lifecycle.destroyed = record.destroyed;
  if (!record.entities.some(({ prefab }) => prefab === WORLD_PREFAB)) spawnRoot(world);
  restoreBundle(world, record);
}

/** Gives a world its `perWorld` components, before anything that may ask for them. */
export function spawnRoot(world: World): void {
  if (world.scene.prefabsById.has(WORLD_PREFAB)) world.spawn(WORLD_PREFAB);
}

/** Brings saved entities into a world: all of them, or none and an error. */
export function restoreBundle(world: World, bundle: Bundle): Entity[] {
  const { lifecycle } = world;
  const records = migrate(bundle, world.scene);
  const twin = records.find(({ uid }) => world.find(uid));
  if (twin) throw new Error(`"${twin.prefab}" ${twin.uid} is already in the world "${world.name}".`);
  // All exist before any is built, so that references can point either way.
  const entities = records.map(({ uid, prefab }) => lifecycle.admit(lifecycle.keyOf(uid), prefab));
  const restoration = new Restoration(world);
  lifecycle.restoring = true;
  try {
    restoration.run(entities, records);
  } catch (error) {
    for (const entity of entities) lifecycle.release(entity);
    throw error;
  } finally {
    lifecycle.restoring = false;
  }
  lifecycle.destroyed += bundle.entities.length - records.length;
  for (const component of restoration.newcomers) {
    if (component.$active) world.guard.run(() => world.attempt(() => component.onEnable?.()));
  }
  return entities;
}

class Restoration {
  /** Components that their prefabs have gained since the save, and so have never been enabled. */
  readonly newcomers: Component[] = [];
  readonly #world: World;
  readonly #decoder: Decoder;
  readonly #timers: [Component, TimerRecord][] = [];

  constructor(world: World) {
    this.#world = world;
    this.#decoder = new Decoder(world);
  }

  run(entities: readonly Entity[], records: readonly EntityRecord[]): void {
    const { timers, lifecycle } = this.#world;
    const inTurn = (step: (entity: Entity, record: EntityRecord) => void): void => {
      for (let at = 0; at < records.length; at++) step(entities[at] as Entity, records[at] as EntityRecord);
    };
    inTurn((entity, record) => this.#rebuild(entity, record));
    inTurn((entity, record) => this.#refill(entity, record));
    for (const [component, { method, left, interval = 0, args = [] }] of this.#timers.sort(
      (a, b) => a[1].rank - b[1].rank,
    )) {
      timers.set(component, method, left, interval, this.#decoder.decode(args) as unknown[]);
    }
    for (const entity of entities) entity.stage = 'living';
    for (const entity of entities) lifecycle.refreshEntity(entity);
  }

  /** Runs the prefab, then repeats the removals and additions made since. */
  #rebuild(entity: Entity, record: EntityRecord): void {
    const { scene, lifecycle } = this.#world;
    const prefab = scene.prefabsById.get(record.prefab);
    if (!prefab) throw unknown(`the prefab "${record.prefab}"`, 'Add it to the scene');
    lifecycle.build(
      entity,
      prefab,
      record.props === undefined ? undefined : (this.#decoder.decode(record.props) as object),
    );
    const { components, removed = [] } = record;
    if (removed.length === 0 && isSameList(entity.mounted, components)) return;

    const types = new Map<string, ComponentType>();
    const shed = (ids: readonly string[]): void => {
      for (const component of entity.mounted.filter(({ $kind }) => ids.includes($kind.id))) {
        types.set(component.$kind.id, component.constructor as ComponentType);
        unmount(component);
      }
    };
    const typeOf = (id: string): ComponentType | undefined => types.get(id) ?? scene.componentsById.get(id);
    shed(removed);
    for (const { id } of components) {
      if (entity.mounted.some(({ $kind }) => $kind.id === id)) continue;
      const type = typeOf(id);
      if (!type) throw unknown(`the component "${id}" on "${record.prefab}"`, "List it in the scene's components");
      wire(entity, () => mount(entity, type));
      wake(entity);
    }
    shed(removed.filter((id) => !components.some((saved) => saved.id === id)));
    entity.removed = removed.flatMap((id) => typeOf(id) ?? []);

    // Components that the save does not know go last.
    const place = ({ $kind }: Component): number => components.findIndex(({ id }) => id === $kind.id) >>> 0;
    entity.mounted = entity.mounted.toSorted((a, b) => place(a) - place(b));
    for (const [slot, component] of entity.mounted.entries()) component.$slot = slot;
  }

  #refill(entity: Entity, { components, off, tagged, untagged, owned }: EntityRecord): void {
    entity.enabled = !off;
    entity.tagList = entity.wiredTags;
    if (tagged) entity.addTag(...tagged);
    if (untagged) for (const tag of untagged) entity.removeTag(tag);
    if (owned) for (const uid of owned) this.#world.find(uid)?.link(entity);
    for (let slot = 0; slot < components.length; slot++) {
      this.#refillComponent(entity.mounted[slot] as Component, components[slot] as ComponentRecord);
    }
    if (entity.mounted.length > components.length) this.newcomers.push(...entity.mounted.slice(components.length));
  }

  #refillComponent(component: Component, record: ComponentRecord): void {
    const { timers, switchboard, phases } = this.#world;
    const { id, state } = record;
    for (const field in state) {
      if (!component.$kind.fields?.includes(field)) throw unknown(`the field "${field}" of "${id}"`, 'Declare it');
      component.$write(field, this.#decoder.decode(state[field] ?? null));
    }
    component.$enabled = !record.off;
    if (!record.unstarted) phases.enrol(component);

    // Those that waking made give way to the saved ones.
    timers.cancel(component);
    if (component.entity.listeners) {
      switchboard.disconnect(
        component.entity,
        (listener) => listener.component === component && listener.method !== null,
      );
    }
    if (!record.timers && !record.listeners) return;
    for (const { method } of [...(record.timers ?? []), ...(record.listeners ?? [])]) {
      if (!(method in component)) throw unknown(`a call to the method "${method}" of "${id}"`, 'Bring it back');
    }
    for (const timer of record.timers ?? []) this.#timers.push([component, timer]);
    for (const { event, method, target } of record.listeners ?? []) {
      const entity = target === undefined ? null : this.#world.find(target);
      if (entity !== undefined) switchboard.listen(component, entity, event, method);
    }
  }
}

function isSameList(components: readonly Component[], records: readonly ComponentRecord[]): boolean {
  return components.length === records.length && components.every(({ $kind }, at) => $kind.id === records[at]?.id);
}

function unknown(what: string, remedy: string): Error {
  return new Error(`The save holds ${what}, which this game does not have. ${remedy}, or declare a migration.`);
}
