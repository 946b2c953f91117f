import { Random, type RandomState } from '../../core/random.ts';

/** The chance of each fault, from 0 to 1. */
export interface FaultRates {
  /** For each message. A delayed one is overtaken by later ones, which reorders them. */
  drop: number;
  repeat: number;
  delay: number;
  /** For each save. Half of the failed ones are written all the same. */
  failedSave: number;
  lateSave: number;
  /** For each shard and tick. */
  partition: number;
  crash: number;
  staleCopy: number;
  /** For each shard and tick in which it is saving or has a letter unanswered. */
  crashInTransfer: number;
}

/** How often each fault has happened. */
export type FaultCounts = Record<keyof FaultRates | 'reorder' | 'refusedSave', number>;

export const USUAL_FAULTS: FaultRates = {
  drop: 0.1,
  repeat: 0.05,
  delay: 0.15,
  failedSave: 0.1,
  lateSave: 0.2,
  partition: 1 / 2000,
  crash: 1 / 3000,
  staleCopy: 1 / 2000,
  crashInTransfer: 1 / 200,
};

export interface FaultsRecord {
  rates: Partial<FaultRates>;
  counts: FaultCounts;
  random: RandomState;
}

/** Decides from the seed what goes wrong, and counts it. */
export class Faults {
  rates: Partial<FaultRates>;
  readonly counts: FaultCounts;
  readonly random: Random;

  constructor(seed: number, rates: Partial<FaultRates>, saved?: FaultsRecord) {
    for (const [name, rate] of Object.entries(rates)) {
      if (!(name in USUAL_FAULTS))
        throw new Error(`There is no fault "${name}". Use: ${Object.keys(USUAL_FAULTS).join(', ')}.`);
      if (!(rate >= 0 && rate <= 1))
        throw new Error(`The rate of the fault "${name}" must be from 0 to 1, not ${rate}.`);
    }
    const none = [...Object.keys(USUAL_FAULTS), 'reorder', 'refusedSave'].map((name) => [name, 0]);
    this.rates = { ...rates };
    this.counts = saved?.counts ?? (Object.fromEntries(none) as FaultCounts);
    this.random = new Random(`${seed}/faults`);
    if (saved) this.random.load(saved.random);
  }

  /** Whether the fault happens this time. */
  strikes(fault: keyof FaultRates): boolean {
    const rate = this.rates[fault];
    if (!rate || !this.random.chance(rate)) return false;
    this.counts[fault]++;
    return true;
  }

  record(): FaultsRecord {
    return { rates: this.rates, counts: this.counts, random: this.random.save() };
  }
}
