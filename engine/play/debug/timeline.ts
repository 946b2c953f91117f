import type { Outcome } from '../../core/outcome.ts';
import { Bots } from '../bots.ts';
import type { RecordingBody } from '../formats.ts';
import { redo } from '../replay.ts';
import { Simulation, type SimulationOptions } from '../simulation.ts';
import { applyChange, type Change } from './change.ts';

/** A save every five seconds for ten minutes: any tick between two is a short run away. */
const CHECKPOINT_TICKS = 150;
const MOST_CHECKPOINTS = 120;

type Log = Pick<RecordingBody, 'start' | 'directives'>;

interface Checkpoint {
  tick: number;
  save: string;
  /** How many directives had been given. */
  given: number;
}

/** A simulation that can go back to any recent tick, and on from there. Its recording is of the path that was kept. */
export class Timeline {
  simulation: Simulation;
  /** True while ticks that have already happened are run again. */
  isSeeking = false;
  readonly #options: SimulationOptions;
  readonly #log: Log;
  #checkpoints: Checkpoint[];
  /** All that happened, kept while the simulation stands in its past. */
  #future: { directives: Log['directives']; last: number } | undefined;

  /** Carries on from where `from` stands, in a simulation of its own. */
  constructor(from: Simulation, options: Pick<SimulationOptions, 'onEvent'>) {
    const save = from.save();
    this.#options = { ...options, record: true };
    this.#log = { start: { seed: from.seed, save }, directives: [] };
    this.#checkpoints = [{ tick: from.tick, save, given: 0 }];
    this.simulation = this.#load(from.scene, save);
  }

  get first(): number {
    return this.#checkpoints[0]?.tick ?? 0;
  }

  get last(): number {
    return this.#future?.last ?? this.simulation.tick;
  }

  /** Replaces the simulation with one that stands at a tick between `first` and `last`. */
  seek(wanted: number): void {
    const log = this.#log;
    const tick = Math.max(this.first, Math.min(this.last, wanted));
    const checkpoint = this.#checkpoints.findLast((each) => each.tick <= tick);
    if (!checkpoint) return;
    this.#future ??= { directives: [...log.directives], last: this.last };
    const past = this.#future.directives.filter(([at]) => at <= tick);
    this.isSeeking = true;
    try {
      const simulation = this.#load(this.simulation.scene, checkpoint.save);
      for (const [at, directive] of past.slice(checkpoint.given)) {
        simulation.step(at - simulation.tick);
        redo(simulation, directive);
      }
      simulation.step(tick - simulation.tick);
      this.simulation = simulation;
      log.directives.length = 0;
      for (const entry of past) log.directives.push(entry);
    } finally {
      this.isSeeking = false;
    }
  }

  /** Forgets whatever came after the present tick. Call it before the simulation moves on. */
  branch(): void {
    if (!this.#future) return;
    this.#future = undefined;
    this.#checkpoints = this.#checkpoints.filter(({ tick }) => tick <= this.simulation.tick);
  }

  /** Call it after the simulation has moved on. */
  mark(): void {
    const { tick } = this.simulation;
    if (tick < (this.#checkpoints.at(-1)?.tick ?? 0) + CHECKPOINT_TICKS) return;
    this.#checkpoints.push({ tick, save: this.simulation.save(), given: this.#log.directives.length });
    if (this.#checkpoints.length > MOST_CHECKPOINTS) this.#checkpoints.shift();
  }

  /** Changes a world now. Even a refused change is recorded, since a prefab that threw may have left a trace. */
  change(change: Change): Outcome {
    this.branch();
    this.#log.directives.push([this.simulation.tick, { do: 'edit', change: JSON.parse(JSON.stringify(change)) }]);
    return applyChange(Object.values(this.simulation.worlds), change);
  }

  #load(scene: Simulation['scene'], save: string): Simulation {
    const simulation = new Simulation(scene, { ...this.#options, save });
    // As in a replay, only what was recorded acts.
    simulation.bots = new Bots(simulation.world);
    Object.assign(simulation.log ?? {}, this.#log);
    return simulation;
  }
}
