import type { Component } from './component.ts';
import type { Entity } from './entity.ts';

/** Knows what a world is doing, and refuses whatever would make a loaded or watched run differ from a plain one. */
export class Guard {
  /** The entity whose prefab, or one of whose `awake` hooks, is running. */
  wiring: Entity | null = null;
  /** The component whose constructor or `awake` is running. */
  waking: Component | null = null;
  /** True in a tick, and in a scene's `setup`. */
  running = false;
  looking = false;

  /** Throws unless the world may change in a way that loading would not undo. `act` completes "cannot …". */
  allowChange(act: string): void {
    if (this.wiring) {
      const who = this.waking ? `${this.waking.constructor.name}.awake()` : `Prefab "${this.wiring.prefab}"`;
      throw new Error(`${who} cannot ${act}, because loading runs it again. Move that to a component's start().`);
    }
    if (this.looking) throw new Error(`A view or an invariant cannot ${act}, because looking must change nothing.`);
  }

  /** Runs `work` as part of the simulation. */
  run<Result>(work: () => Result): Result {
    const before = this.running;
    this.running = true;
    try {
      return work();
    } finally {
      this.running = before;
    }
  }

  /** Runs `work`, which may only read. */
  look<Result>(work: () => Result): Result {
    const before = this.looking;
    this.looking = true;
    try {
      return work();
    } finally {
      this.looking = before;
    }
  }
}
