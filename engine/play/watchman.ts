import type { Scene } from '../core/scene.ts';
import { TICKS_PER_SECOND } from '../core/time.ts';
import { checkInvariants, findDoubleOrLoss, inTransit } from '../shards/audit.ts';
import type { Cluster } from '../shards/memory/cluster.ts';

/** How long after the last fault every transfer must have ended. */
export const SETTLING_TICKS = 20 * TICKS_PER_SECOND;

/** Something that must always hold, and the first tick at which it was seen not to. */
export interface Violation {
  tick: number;
  invariant: string;
  message: string;
}

export interface WatchRecord {
  violations: Violation[];
  /** The journeys that were under way when faults stopped, and the tick by which they must be over. */
  deadline: { tick: number; journeys: string[] } | null;
}

/** Looks for violations as a simulation runs. Each invariant is reported once. */
export class Watchman {
  readonly kept: WatchRecord;
  readonly #scene: Scene;
  readonly #cluster: Cluster;

  constructor(scene: Scene, cluster: Cluster, kept: WatchRecord = { violations: [], deadline: null }) {
    this.#scene = scene;
    this.#cluster = cluster;
    this.kept = kept;
  }

  /** With faults, doubles and losses are looked for at every tick. All else is looked for once a second. */
  afterTick(tick: number): void {
    const due = tick % TICKS_PER_SECOND === 0 || tick === this.kept.deadline?.tick;
    if (due || this.#cluster.faults) this.kept.violations.push(...this.look(tick, due));
  }

  expectCalm(tick: number): void {
    const journeys = inTransit(this.#cluster.shards.map(({ state }) => state)).map(({ key }) => key);
    this.kept.deadline = { tick: tick + SETTLING_TICKS, journeys };
  }

  /** What is wrong now and has not been reported. */
  look(tick: number, thoroughly = true): Violation[] {
    const shards = this.#cluster.shards.map(({ state }) => state);
    const { violations, deadline } = this.kept;
    const found: [string, string | undefined][] = thoroughly ? checkInvariants(this.#scene, shards) : [];
    if (shards.length > 1) found.push(['exactly once', findDoubleOrLoss(shards)]);
    if (tick === deadline?.tick) {
      const stuck = inTransit(shards).find(({ key }) => deadline.journeys.includes(key));
      found.push([
        'every transfer ends',
        stuck && `${stuck.traveller.uid} has not reached ${stuck.to}, long after the last fault.`,
      ]);
    }
    return found.flatMap(([invariant, message]) =>
      message && !violations.some((known) => known.invariant === invariant) ? [{ tick, invariant, message }] : [],
    );
  }
}
