import type { Component } from './component.ts';
import type { Entity } from './entity.ts';

/** The data of each event, by name. Games extend it; `undefined` marks an event with no data. */
export interface Events {
  /** The entity is about to be destroyed. It can still be read. */
  destroyed: undefined;
}

/** Hears an event. `source` is the entity that emitted it, or null when the world did. */
export type Handler<Name extends keyof Events> = (data: Events[Name], source: Entity | null) => void;

export type EventData<Name extends keyof Events> = undefined extends Events[Name]
  ? [data?: Events[Name]]
  : [data: Events[Name]];

export interface Listener {
  readonly name: string;
  /** The entity listened to, or null for the world. */
  readonly target: Entity | null;
  /** Whose listener this is. An observer from outside the simulation belongs to nobody. */
  readonly holder: Entity | null;
  readonly component: Component | null;
  /** Set when the listener is saved rather than wired again. */
  readonly method: string | null;
  readonly hear: (data: never, source: Entity | null) => void;
  stopped: boolean;
}

interface Queue {
  listeners: Listener[];
  /** The listeners in the order in which they are called; undefined after a change. */
  ordered: readonly Listener[] | undefined;
}

/** The listeners of one entity or world. */
export class Audience {
  readonly #queues = new Map<string, Queue>();

  get size(): number {
    return this.all().length;
  }

  all(): Listener[] {
    return [...this.#queues.values()].flatMap(({ listeners }) => listeners.filter(({ stopped }) => !stopped));
  }

  /** Those of one event, and perhaps some that have stopped. */
  of(name: string): readonly Listener[] {
    return this.#queues.get(name)?.listeners ?? [];
  }

  add(listener: Listener): void {
    const queue = this.#queues.get(listener.name) ?? { listeners: [], ordered: undefined };
    this.#queues.set(listener.name, queue);
    // Sweeping at each doubling keeps an event that never fires from hoarding stopped listeners.
    const { length } = queue.listeners;
    if ((length & (length - 1)) === 0) queue.listeners = queue.listeners.filter(({ stopped }) => !stopped);
    queue.listeners.push(listener);
    queue.ordered = undefined;
  }

  tell(name: string, data: unknown, source: Entity | null): void {
    const queue = this.#queues.get(name);
    if (!queue) return;
    queue.ordered ??= queue.listeners.filter(({ stopped }) => !stopped).sort(byPlace);
    for (const { stopped, holder, component, hear } of queue.ordered) {
      if (stopped) queue.ordered = undefined;
      else if (!holder || (component ?? holder).active) hear(data as never, source);
    }
  }
}

/** An order that loading reproduces, which the order of registration is not. Observers come last. */
function byPlace(a: Listener, b: Listener): number {
  return (
    (a.holder?.order ?? Number.MAX_SAFE_INTEGER) - (b.holder?.order ?? Number.MAX_SAFE_INTEGER) ||
    (a.component?.$slot ?? -1) - (b.component?.$slot ?? -1) ||
    Number(a.method !== null) - Number(b.method !== null)
  );
}
