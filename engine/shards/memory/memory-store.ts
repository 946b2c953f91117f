import type { SaveResult, Store } from '../protocol.ts';
import type { Faults } from './faults.ts';

const LONGEST_DELAY = 60;

interface Write {
  /** Which running copy of the shard asked. */
  copy: number;
  world: string;
  revision: number;
  text: string;
  ticksLeft: number;
}

export interface StoreRecord {
  saves: Record<string, { revision: number; text: string }>;
  writes: Write[];
}

/** Every shard's save within one process. A write takes one tick unless a fault strikes, and outlives its writer. */
export class MemoryStore {
  readonly kept: StoreRecord;
  readonly #faults: Faults | undefined;

  constructor(faults: Faults | undefined, kept: StoreRecord = { saves: {}, writes: [] }) {
    this.#faults = faults;
    this.kept = kept;
  }

  /** The store as one copy of one shard sees it. */
  of(world: string, copy: number): Store {
    const faults = this.#faults;
    return {
      save: (revision, text) => {
        const ticksLeft = faults?.strikes('lateSave') ? faults.random.int(2, LONGEST_DELAY) : 1;
        // Where nothing can crash, nothing is read back, so the text is never made.
        this.kept.writes.push({ copy, world, revision, text: faults ? text() : '', ticksLeft });
      },
    };
  }

  /** Moves on by a tick, and returns the answers that are due. */
  step(): [copy: number, result: SaveResult][] {
    if (this.kept.writes.length === 0) return [];
    const due = this.kept.writes.filter((write) => --write.ticksLeft === 0);
    this.kept.writes = this.kept.writes.filter(({ ticksLeft }) => ticksLeft > 0);
    return due.map((write) => [write.copy, this.#write(write)]);
  }

  #write({ world, revision, text }: Write): SaveResult {
    const faults = this.#faults;
    const { saves } = this.kept;
    if (revision !== (saves[world]?.revision ?? 0)) {
      if (faults) faults.counts.refusedSave++;
      return { ok: false, reason: 'conflict' };
    }
    const failed = faults?.strikes('failedSave');
    if (!failed || faults?.random.chance(0.5)) saves[world] = { revision: revision + 1, text };
    return failed ? { ok: false, reason: 'failed' } : { ok: true, revision: revision + 1 };
  }
}
