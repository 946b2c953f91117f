import type { Component } from './component.ts';
import type { Entity } from './entity.ts';
import { Audience, type Listener } from './events.ts';
import type { World } from './world.ts';

/** Connects one world's events to their listeners. */
export class Switchboard {
  readonly audience = new Audience();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  /** Tells the source's listeners, then the world's. Wiring is silent, since loading repeats it. */
  emit(name: string, data: unknown, source: Entity | null): void {
    const world = this.#world;
    if (world.guard.wiring || (source && !source.alive)) return;
    world.guard.allowChange('emit an event');
    world.host.onEvent?.(name, data, source, world);
    source?.reactor?.react(name, data);
    source?.audience?.tell(name, data, source);
    this.audience.tell(name, data, source);
  }

  /** Adds a closure: part of the wiring while there is any, else an observer that no save holds. */
  on(target: Entity | null, name: string, hear: Listener['hear']): () => void {
    const { wiring, waking, running } = this.#world.guard;
    if (wiring ? target && target !== wiring : running) {
      throw new Error(
        `A closure that listens to "${name}" here would be lost on loading. A prefab or awake() may listen to its own entity and the world; elsewhere use this.listen(target, '${name}', 'methodName').`,
      );
    }
    const listener = { name, target, holder: wiring, component: waking, method: null, hear, stopped: false };
    this.#connect(listener);
    return () => {
      if (wiring)
        throw new Error(`Loading would bring this "${name}" listener back. Use listen() and stopListening().`);
      listener.stopped = true;
    };
  }

  listen(component: Component, target: Entity | null, name: string, method: string): void {
    const hear = component.$method(method);
    if (component.$removed || (target && !target.alive)) return;
    this.stopListening(component, target, name, method);
    this.#connect({ name, target, holder: component.entity, component, method, hear, stopped: false });
  }

  stopListening(component: Component, target: Entity | null, name: string, method?: string): void {
    const { listeners: held } = component.entity;
    const hearing = (target ? target.audience : this.audience)?.of(name);
    if (!held || !hearing) return;
    // One may listen to thousands, or thousands to one, so the shorter list is searched.
    for (const listener of hearing.length < held.size ? hearing : held) {
      const named = method === undefined ? listener.method !== null : listener.method === method;
      if (named && listener.component === component && listener.target === target && listener.name === name)
        stop(listener);
    }
  }

  /** Stops those of an entity's listeners that match. */
  disconnect(holder: Entity, matches: (listener: Listener) => boolean): void {
    for (const listener of holder.listeners ?? []) if (matches(listener)) stop(listener);
  }

  /** Stops all that a removed component heard. */
  forgetComponent(component: Component): void {
    this.disconnect(component.entity, (listener) => listener.component === component);
  }

  /** Stops all that a departed entity heard, and all that listened to it. */
  forget(entity: Entity): void {
    if (entity.listeners) this.disconnect(entity, () => true);
    if (!entity.audience) return;
    for (const listener of entity.audience.all()) if (listener.holder) stop(listener);
    entity.audience = undefined;
  }

  #connect(listener: Listener): void {
    const { target, holder } = listener;
    if (target) target.audience ??= new Audience();
    (target?.audience ?? this.audience).add(listener);
    if (holder) holder.listeners = (holder.listeners ?? new Set<Listener>()).add(listener);
  }
}

function stop(listener: Listener): void {
  listener.stopped = true;
  listener.holder?.listeners?.delete(listener);
}
