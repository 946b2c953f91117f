import type { Simulation } from '../simulation.ts';

/** The weight of the newest tick in a mean. It is small, because a browser's clock is coarser than most phases. */
const WEIGHT = 1 / 60;

/** Times the phases of ticks. */
export class Stopwatch {
  isRunning = false;
  readonly #now: () => number;
  readonly #means = new Map<string, number>();
  #ticks = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** In milliseconds a tick, summed over the worlds, in the order of the phases. */
  get means(): [phase: string, milliseconds: number][] {
    return [...this.#means];
  }

  time(simulation: Simulation, advance: () => void): void {
    const times = new Map<string, number>();
    let last = this.#now();
    const lap = (phase: string): void => {
      const now = this.#now();
      times.set(phase, (times.get(phase) ?? 0) + now - last);
      last = now;
    };
    simulation.host.afterPhase = lap;
    this.isRunning = true;
    try {
      advance();
    } finally {
      this.isRunning = false;
      simulation.host.afterPhase = undefined;
    }
    if (times.size === 0) return;
    lap('view and saves');
    const weight = Math.max(WEIGHT, 1 / ++this.#ticks);
    for (const [phase, time] of times) {
      const mean = this.#means.get(phase) ?? time;
      this.#means.set(phase, mean + (time - mean) * weight);
    }
  }
}
