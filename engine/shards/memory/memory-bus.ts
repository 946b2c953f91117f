import type { Bus, Message } from '../protocol.ts';
import type { Faults } from './faults.ts';

const LONGEST_DELAY = 45;

export interface BusRecord {
  /** In the order of sending. */
  flying: { ticksLeft: number; message: Message }[];
  /** The worlds that are cut off, and for how many more ticks; null is until they are reconnected. */
  cut: [world: string, ticksLeft: number | null][];
}

/** A bus within one process. A message takes one tick, unless a fault strikes. */
export class MemoryBus implements Bus {
  readonly kept: BusRecord;
  readonly #faults: Faults | undefined;

  constructor(faults: Faults | undefined, kept: BusRecord = { flying: [], cut: [] }) {
    this.#faults = faults;
    this.kept = kept;
  }

  send(message: Message): void {
    const faults = this.#faults;
    if (this.#blocks(message) || faults?.strikes('drop')) return;
    for (let copies = faults?.strikes('repeat') ? 2 : 1; copies > 0; copies--) {
      this.kept.flying.push({ ticksLeft: faults?.strikes('delay') ? faults.random.int(2, LONGEST_DELAY) : 1, message });
    }
  }

  isCut(world: string): boolean {
    return this.kept.cut.some(([name]) => name === world);
  }

  cut(world: string, ticks: number | null): void {
    this.mend(world);
    this.kept.cut.push([world, ticks]);
  }

  mend(world: string): void {
    this.kept.cut = this.kept.cut.filter(([name]) => name !== world);
  }

  /** Moves on by a tick, and returns the messages that arrive. */
  step(): Message[] {
    const { kept } = this;
    if (kept.cut.length > 0)
      kept.cut = kept.cut.flatMap(([name, left]) => (left === 0 ? [] : [[name, left && left - 1]]));
    const arriving: Message[] = [];
    const waiting: BusRecord['flying'] = [];
    for (const flight of kept.flying) {
      const { message } = flight;
      if (--flight.ticksLeft > 0) waiting.push(flight);
      else if (!this.#blocks(message)) {
        arriving.push(message);
        const overtakes = waiting.some(
          (other) => other.message.from === message.from && other.message.to === message.to,
        );
        if (overtakes && this.#faults) this.#faults.counts.reorder++;
      }
    }
    kept.flying = waiting;
    return arriving;
  }

  #blocks({ from, to }: Message): boolean {
    return this.isCut(from) || this.isCut(to);
  }
}
