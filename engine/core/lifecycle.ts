import { Census } from './census.ts';
import type { Component, ComponentType } from './component.ts';
import { Entity } from './entity.ts';
import { mount, unmount, wake, wire } from './mounting.ts';
import type { AnyPrefab } from './prefab.ts';
import { copyState } from './state.ts';
import type { World } from './world.ts';

/** Brings one world's entities and components to life, switches them on and off, and ends them. */
export class Lifecycle {
  readonly living = new Census();
  /** How many entities this world has ever made, and ever destroyed. Travel changes neither. */
  spawned = 0;
  destroyed = 0;
  /** While set, components become active with no `onEnable`: they were active when saved. */
  restoring = false;
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  /** `finish` may add to the entity after its prefab and before it comes to life. */
  spawn(prefab: AnyPrefab, props: object | undefined, finish?: (entity: Entity) => void): Entity {
    const world = this.#world;
    world.guard.allowChange('spawn');
    const kept = props && copyState(props, `Prefab "${prefab.id}": props`);
    const entity = this.admit(++this.spawned, prefab.id);
    try {
      this.build(entity, prefab, kept);
      if (finish) {
        wire(entity, finish);
        wake(entity);
      }
    } catch (error) {
      this.destroyed++;
      this.release(entity);
      throw error;
    }
    entity.stage = 'living';
    this.refreshEntity(entity);
    return entity;
  }

  /** The key of the entity with this uid. */
  keyOf(uid: string): number | string {
    const { name } = this.#world;
    return uid.startsWith(name) && uid[name.length] === ':' ? Number(uid.slice(name.length + 1)) : uid;
  }

  /** Makes an empty entity, to be built. */
  admit(key: number | string, prefab: string): Entity {
    const entity = new Entity(this.#world, key, prefab);
    entity.stage = 'wiring';
    this.#world.queries.admit(entity);
    this.living.add(entity);
    return entity;
  }

  /** Runs the prefab and each `awake`. The prefab gets a copy of the props, so that the saved ones never change. */
  build(entity: Entity, prefab: AnyPrefab, props: object | undefined): void {
    entity.props = props;
    wire(entity, prefab.build, (props ? copyState(props) : {}) as never);
    wake(entity);
    entity.wiredTags = entity.tagList;
  }

  add<Instance extends Component>(entity: Entity, type: ComponentType<Instance>, props: object | undefined): Instance {
    return this.#world.guard.wiring === entity ? mount(entity, type, props) : this.#addLate(entity, type, props);
  }

  #addLate<Instance extends Component>(entity: Entity, type: ComponentType<Instance>, props?: object): Instance {
    const { guard, scene } = this.#world;
    guard.allowChange('add a component to another entity');
    if (!entity.alive) throw new Error(`"${entity.prefab}" is destroyed or gone, so it cannot gain ${type.name}.`);
    if (scene.componentsById.get(type.id) !== type && !entity.removed.includes(type) && !entity.has(type)) {
      throw new Error(
        `"${entity.prefab}" gains ${type.name} after its prefab has run, so a save must be able to name it. List it in the scene: components: [${type.name}].`,
      );
    }
    const before = entity.mounted;
    let component: Instance;
    try {
      component = wire(entity, () => mount(entity, type, props));
      wake(entity);
    } catch (error) {
      for (const each of entity.mounted) if (!before.includes(each)) unmount(each);
      throw error;
    }
    for (const each of entity.mounted) this.refresh(each);
    return component;
  }

  remove(component: Component): void {
    const { entity } = component;
    const type = component.constructor as ComponentType;
    if (component.$stage === 'leaving' || entity.stage === 'dying') return;
    const dependent = entity.mounted.find(({ constructor: other }) =>
      (other as ComponentType).requires?.some((needed) => component instanceof needed),
    );
    if (dependent) throw new Error(`${dependent.constructor.name} requires ${type.name}. Remove it first.`);
    const errors: unknown[] = [];
    if (entity.stage !== 'wiring') {
      this.#world.guard.allowChange('remove a component');
      if (!entity.removed.includes(type)) entity.removed = entity.removed.concat(type);
      this.#retire(component, errors);
    }
    unmount(component);
    for (const error of errors) this.#world.fail(error);
  }

  /** Makes an entity, its components and all that it owns as active as their switches say. */
  refreshEntity(entity: Entity): void {
    const active = entity.enabled && (entity.owner?.isActive ?? true);
    if (entity.stage !== 'living' || active === entity.isActive) return;
    const { queries, kinds } = this.#world;
    entity.isActive = active;
    for (const tag of entity.tagList) queries[active ? 'join' : 'part'](entity, kinds.of(tag));
    for (const component of entity.mounted) this.refresh(component);
    for (const owned of entity.owned) this.refreshEntity(owned);
  }

  refresh(component: Component): void {
    const { entity, $stage: stage } = component;
    const active = entity.isActive && component.$enabled && (stage === 'awake' || stage === 'started');
    if (active === component.$active) return;
    component.$active = active;
    if (active) this.#world.queries.join(entity, component.$kind);
    else this.#world.queries.part(entity, component.$kind);
    if (active && stage === 'awake') this.#world.phases.awaitStart(component);
    if (this.restoring) return;
    try {
      if (active) component.onEnable?.();
      else component.onDisable?.();
    } catch (error) {
      this.#world.fail(error);
    }
  }

  /** A hook that throws stops no other, so that nothing is left half destroyed. */
  destroy(entity: Entity): void {
    if (entity.stage === 'dying' || entity.stage === 'dead') return;
    this.#world.guard.allowChange('destroy');
    const errors: unknown[] = [];
    this.#end(entity, errors);
    for (const error of errors) this.#world.fail(error);
  }

  /** Takes one entity out of the world, and runs no hook. */
  release(entity: Entity): void {
    const { queries, kinds, switchboard } = this.#world;
    for (const tag of entity.tagList) queries.part(entity, kinds.of(tag));
    entity.stage = 'dead';
    for (const component of entity.mounted) unmount(component);
    switchboard.forget(entity);
    queries.dismiss(entity);
    entity.clear();
    this.living.delete(entity);
  }

  /** Its own hooks run before what it owns is destroyed, so that one of them can still let go of something. */
  #end(entity: Entity, errors: unknown[]): void {
    entity.stage = 'dying';
    try {
      entity.emit('destroyed');
    } catch (error) {
      errors.push(error);
    }
    for (const component of entity.mounted) if (component.$stage !== 'leaving') this.#retire(component, errors);
    while (entity.owned.length > 0) {
      for (const owned of entity.owned) {
        if (owned.owner !== entity) continue;
        if (owned.stage !== 'dying') this.#end(owned, errors);
        owned.link(null);
      }
    }
    this.destroyed++;
    this.release(entity);
  }

  /** Runs a component's last hooks. */
  #retire(component: Component, errors: unknown[]): void {
    component.$stage = 'leaving';
    try {
      // One that goes with its entity, and has no hook for it, stays in the queries for the other hooks to find.
      if (component.onDisable || component.entity.stage !== 'dying') this.refresh(component);
    } catch (error) {
      errors.push(error);
    }
    try {
      component.onDestroy?.();
    } catch (error) {
      errors.push(error);
    }
  }
}
