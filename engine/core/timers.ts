import type { Component } from './component.ts';
import type { Entity } from './entity.ts';
import { copyState } from './state.ts';

export interface Timer {
  readonly component: Component;
  readonly method: string;
  readonly args: unknown[];
  /** Ticks between calls, or 0 for a single call. */
  readonly interval: number;
  due: number;
  /** Timers that are due together run in the order in which they were set. */
  serial: number;
  /** Its place in the heap. */
  at: number;
}

/** One world's clock, and its timers in a binary heap. */
export class Timers {
  /** Game time in ticks, with what long updates skipped. */
  now = 0;
  readonly #heap: Timer[] = [];
  #serial = 0;

  /** In the order in which they were set. */
  all(): Timer[] {
    return this.#heap.toSorted((a, b) => a.serial - b.serial);
  }

  set(component: Component, method: string, ticks: number, interval: number, given: unknown[]): void {
    const { entity } = component;
    component.$method(method);
    if (entity.world.guard.looking) entity.world.guard.allowChange('set a timer');
    if (component.$removed) return;
    const args = given.length > 0 ? copyState(given, `${component.constructor.name}.${method}'s arguments`) : given;
    const timer = { component, method, args, interval, due: this.now + ticks, serial: 0, at: 0 };
    entity.timers ??= new Set();
    entity.timers.add(timer);
    this.#push(timer);
  }

  /** Cancels a component's timers for one method, or all of them. */
  cancel(component: Component, method?: string): void {
    const { timers } = component.entity;
    if (!timers) return;
    for (const timer of timers) {
      if (timer.component === component && (method === undefined || timer.method === method)) this.#drop(timer);
    }
  }

  ticksLeft(component: Component, method: string): number | undefined {
    let due = Infinity;
    for (const timer of component.entity.timers ?? []) {
      if (timer.component === component && timer.method === method) due = Math.min(due, timer.due);
    }
    return due === Infinity ? undefined : due - this.now;
  }

  /** Makes an entity's timers wait longer. */
  delay(entity: Entity, ticks: number): void {
    for (const timer of entity.timers ?? []) {
      timer.due += ticks;
      this.#settle(timer);
    }
  }

  /** Moves the clock on, stopping at each timer that falls due. `call` makes the call. */
  advance(ticks: number, call: (work: () => void) => void): void {
    const end = this.now + ticks;
    for (let timer = this.#heap[0]; timer && timer.due <= end; timer = this.#heap[0]) {
      const { component, method, args, interval } = timer;
      this.now = timer.due;
      if (interval === 0) {
        this.#drop(timer);
      } else {
        timer.due += interval;
        timer.serial = this.#serial++;
        this.#settle(timer);
      }
      call(() => component.$method(method)(...args));
    }
    // A timer may itself have skipped time, past the end.
    this.now = Math.max(this.now, end);
  }

  #push(timer: Timer): void {
    timer.serial = this.#serial++;
    timer.at = this.#heap.push(timer) - 1;
    this.#settle(timer);
  }

  #drop(timer: Timer): void {
    timer.component.entity.timers?.delete(timer);
    const last = this.#heap.pop();
    if (!last || last === timer) return;
    last.at = timer.at;
    this.#heap[last.at] = last;
    this.#settle(last);
  }

  /** Swaps a timer up or down until the heap is in order again. */
  #settle(timer: Timer): void {
    const heap = this.#heap;
    for (;;) {
      const parent = timer.at > 0 ? heap[(timer.at - 1) >> 1] : undefined;
      const left = heap[2 * timer.at + 1];
      const right = heap[2 * timer.at + 2];
      const child = left && right && sooner(right, left) ? right : left;
      const other = parent && sooner(timer, parent) ? parent : child && sooner(child, timer) ? child : undefined;
      if (!other) return;
      [timer.at, other.at] = [other.at, timer.at];
      heap[timer.at] = timer;
      heap[other.at] = other;
    }
  }
}

function sooner(a: Timer, b: Timer): boolean {
  return a.due === b.due ? a.serial < b.serial : a.due < b.due;
}
