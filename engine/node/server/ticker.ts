import { TICKS_PER_SECOND } from '../../play/wire/messages.ts';

const TICK_MS = 1000 / TICKS_PER_SECOND;
/** After a longer stall the world goes on from where it was, instead of racing to catch up. */
const LONGEST_LAG_MS = 500;
const KEPT_TICKS = 20 * TICKS_PER_SECOND;

/** How the last 600 ticks went. Times are in milliseconds, and cover the worlds, the frames and taking a save. */
export interface TickTimes {
  count: number;
  perSecond: number;
  median: number;
  p99: number;
  max: number;
}

/** Calls `step` 30 times a second of wall time, and times it. */
export class Ticker {
  readonly #step: () => void;
  readonly #recent: { start: number; took: number }[] = [];
  #count = 0;
  #due = performance.now();
  #timer: NodeJS.Timeout;

  constructor(step: () => void) {
    this.#step = step;
    this.#timer = setTimeout(() => this.#tick());
  }

  get times(): TickTimes {
    const recent = this.#recent;
    const sorted = recent.map(({ took }) => took).sort((a, b) => a - b);
    const round = (value: number): number => Math.round(value * 100) / 100 || 0;
    const at = (share: number): number => round(sorted[Math.ceil(sorted.length * share) - 1] ?? 0);
    const span = (recent.at(-1)?.start ?? 0) - (recent[0]?.start ?? 0);
    const perSecond = span > 0 ? round(((recent.length - 1) * 1000) / span) : 0;
    return { count: this.#count, perSecond, median: at(0.5), p99: at(0.99), max: at(1) };
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #tick(): void {
    const start = performance.now();
    this.#due = Math.max(this.#due, start - LONGEST_LAG_MS) + TICK_MS;
    // Always through a timer, so that sockets are served between ticks however late those are.
    this.#timer = setTimeout(() => this.#tick(), Math.max(0, this.#due - start));
    this.#step();
    this.#recent.push({ start, took: performance.now() - start });
    if (this.#count++ >= KEPT_TICKS) this.#recent.shift();
  }
}
