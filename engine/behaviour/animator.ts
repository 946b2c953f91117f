import { Component } from '../core/component.ts';
import type { Entity } from '../core/entity.ts';
import { toTicks } from '../core/time.ts';

declare module '../core/events.ts' {
  interface Events {
    /** A clip has played to its end, and nothing was queued behind it. */
    animationEnded: { clip: string };
  }
}

/** Which clip an entity shows. It changes only when a clip starts, so it costs a network nothing in between. */
export interface AnimatorView {
  clip: string;
  loop: boolean;
  /** The tick of this world at which the clip began. */
  startedAt: number;
  /** The length of one pass. */
  seconds: number;
}

interface Playing {
  clip: string;
  loop: boolean;
}

/** Plays named clips on the simulation's clock, so that a headless run waits for an animation as a drawn one does. */
export class Animator extends Component {
  static readonly id = 'animator';
  state = {
    clip: null as string | null,
    loop: false,
    /** Counted from the clip's start and not by the world's tick, which differs between worlds. */
    ticks: 0,
    ended: false,
    queue: [] as Playing[],
    /** Another entity whose clips this one shows instead of its own. */
    mirrors: null as Entity | null,
  };
  /** Lengths in seconds of the clips that the scene's `clips` leave out. */
  clips: Readonly<Record<string, number>> = {};
  /** @internal Set by a state graph, which then skips time for both, so that each end is met in its own state. */
  driven = false;

  /** Starts a clip from its beginning, and empties the queue. */
  play(clip: string, { loop = false } = {}): void {
    this.state.queue.length = 0;
    this.#begin(clip, loop);
  }

  /** Plays a clip after those before it. A looping clip gives way at the end of its pass. */
  queue(clip: string, { loop = false } = {}): void {
    this.lengthOf(clip);
    if (this.state.clip === null || this.state.ended) this.#begin(clip, loop);
    else this.state.queue.push({ clip, loop });
  }

  /** A clip's length in seconds: the scene's entry for `prefab.clip`, else for `clip`, else this component's. */
  lengthOf(clip: string): number {
    const { clips } = this.world.scene;
    const seconds = clips[`${this.entity.prefab}.${clip}`] ?? clips[clip] ?? this.clips[clip];
    if (typeof seconds === 'number') return seconds;
    throw new Error(
      `Prefab "${this.entity.prefab}" plays the clip "${clip}", which has no length. Add it to the scene: clips: { '${clip}': seconds }.`,
    );
  }

  /** @internal Ticks until the clip ends or gives way, or Infinity when it never will. */
  get ticksLeft(): number {
    const { clip, loop, ticks, ended, queue } = this.state;
    if (clip === null || ended || (loop && queue.length === 0)) return Infinity;
    const length = Math.max(1, toTicks(this.lengthOf(clip)));
    return loop ? length - (ticks % length) : Math.max(1, length - ticks);
  }

  /** @internal Moves on by no more than `ticksLeft`. */
  advance(ticks: number): void {
    const { state } = this;
    if (state.clip === null) return;
    const over = ticks >= this.ticksLeft;
    state.ticks += ticks;
    if (!over) return;
    const next = state.queue.shift();
    if (next) {
      this.#begin(next.clip, next.loop);
    } else {
      state.ended = true;
      this.entity.emit('animationEnded', { clip: state.clip });
    }
  }

  override update(): void {
    this.advance(1);
  }

  override longUpdate(seconds: number): void {
    if (this.driven) return;
    for (let left = toTicks(seconds); left > 0 && this.entity.alive; ) {
      const ticks = Math.min(left, this.ticksLeft);
      this.advance(ticks);
      left -= ticks;
    }
  }

  view(): AnimatorView | undefined {
    const { clip, loop, ticks, mirrors } = this.state;
    if (mirrors?.alive) return mirrors.find(Animator)?.view();
    if (clip === null) return undefined;
    return { clip, loop, startedAt: this.world.tick - ticks, seconds: this.lengthOf(clip) };
  }

  #begin(clip: string, loop: boolean): void {
    this.lengthOf(clip);
    const { state } = this;
    state.clip = clip;
    state.loop = loop;
    state.ticks = 0;
    state.ended = false;
  }
}
