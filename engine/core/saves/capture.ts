import type { Component } from '../component.ts';
import type { Entity } from '../entity.ts';
import type { Timer } from '../timers.ts';
import type { World } from '../world.ts';
import { Encoder, type Json } from './codec.ts';
import type { Bundle, ComponentRecord, EntityRecord, TimerRecord, WorldRecord } from './records.ts';

/** A whole world as JSON values. */
export function captureWorld(world: World): WorldRecord {
  const { tick, paused, timers, lifecycle, streams } = world;
  return {
    tick,
    clock: timers.now,
    paused,
    spawned: lifecycle.spawned,
    destroyed: lifecycle.destroyed,
    streams: [...streams.keys()]
      .sort()
      .flatMap((name) => (world.stream(name).drawn ? [[name, world.stream(name).save()]] : [])),
    ...new Capture(world, world.entities, (entity) => entity.world === world).bundle(),
  };
}

/** An entity and all that it owns as JSON values. References to anything else are written as dead. */
export function captureTree(root: Entity): Bundle {
  const entities = root.withOwned().sort((a, b) => a.order - b.order);
  const included = new Set(entities);
  return new Capture(root.world, entities, (entity) => included.has(entity)).bundle();
}

class Capture {
  readonly #world: World;
  readonly #entities: readonly Entity[];
  readonly #includes: (entity: Entity) => boolean;
  readonly #encoder: Encoder;
  readonly #ranks: Map<Timer, number>;

  constructor(world: World, entities: readonly Entity[], includes: (entity: Entity) => boolean) {
    this.#world = world;
    this.#entities = entities;
    this.#includes = includes;
    this.#encoder = new Encoder(includes);
    const timers: Timer[] = [];
    for (const entity of entities) for (const timer of entity.timers ?? []) timers.push(timer);
    timers.sort((a, b) => a.serial - b.serial);
    this.#ranks = new Map(timers.map((timer, rank) => [timer, rank]));
  }

  bundle(): Bundle {
    const migrations = this.#world.scene.migrations?.length ?? 0;
    return { migrations, entities: this.#entities.map((entity) => this.#entity(entity)) };
  }

  #entity(entity: Entity): EntityRecord {
    const { uid, prefab, props, removed, tagList, wiredTags, owned } = entity;
    const record: EntityRecord = { uid, prefab, components: entity.mounted.map((each) => this.#component(each)) };
    if (props) record.props = this.#encoder.encode(props, () => `Prefab "${prefab}": props`);
    if (!entity.enabled) record.off = true;
    if (removed.length > 0) record.removed = removed.map(({ id }) => id);
    if (tagList !== wiredTags) {
      const tagged = tagList.filter((tag) => !wiredTags.includes(tag));
      const untagged = wiredTags.filter((tag) => !tagList.includes(tag));
      if (tagged.length > 0) record.tagged = tagged;
      if (untagged.length > 0) record.untagged = untagged;
    }
    if (owned.length > 0) record.owned = owned.map((each) => each.uid);
    return record;
  }

  #component(component: Component): ComponentRecord {
    const { entity } = component;
    const record: ComponentRecord = { id: component.$kind.id };
    const state = component.$read();
    if (state) record.state = this.#state(component, state);
    if (!component.$enabled) record.off = true;
    if (component.$stage === 'awake') record.unstarted = true;
    for (const timer of entity.timers ?? []) {
      if (timer.component !== component) continue;
      record.timers ??= [];
      record.timers.push(this.#timer(timer));
    }
    record.timers?.sort((a, b) => a.rank - b.rank);
    for (const { component: holder, name, method, target } of entity.listeners ?? []) {
      if (holder !== component || method === null || (target && !this.#includes(target))) continue;
      record.listeners ??= [];
      record.listeners.push(target ? { event: name, method, target: target.uid } : { event: name, method });
    }
    return record;
  }

  /** Fields go in their declared order, so that replacing the whole state cannot change the hash. */
  #state(component: Component, state: Record<string, unknown>): Record<string, Json> {
    const fields = component.$kind.fields ?? [];
    const json: Record<string, Json> = {};
    let at = '';
    const name = (): string => `${component.constructor.name}.state.${at}`;
    for (at of fields) json[at] = this.#encoder.encode(state[at], name);
    for (const field in state) {
      if (Object.hasOwn(json, field)) continue;
      throw new Error(`${component.constructor.name}.state.${field} is not declared. Give it a default in the state.`);
    }
    return json;
  }

  #timer(timer: Timer): TimerRecord {
    const { method, due, interval, args } = timer;
    const record: TimerRecord = { method, left: due - this.#world.timers.now, rank: this.#ranks.get(timer) ?? 0 };
    if (interval > 0) record.interval = interval;
    if (args.length > 0) record.args = this.#encoder.encode(args, () => `The arguments of ${method}`);
    return record;
  }
}
