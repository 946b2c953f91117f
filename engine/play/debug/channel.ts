import type { Entity } from '../../core/entity.ts';
import type { Outcome } from '../../core/outcome.ts';
import type { Simulation } from '../simulation.ts';
import type { Change } from './change.ts';
import { type EntityReport, type EntitySummary, matches, reportOn, summarise, toJson } from './report.ts';
import { Stopwatch } from './stopwatch.ts';
import { Timeline } from './timeline.ts';

const MOST_EVENTS = 2000;
const LONGEST_DATA = 300;

/** An event, with its data as a line of text. */
export interface LoggedEvent {
  tick: number;
  name: string;
  source: { uid: string; prefab: string } | null;
  data: string;
}

function describe(data: unknown): string {
  try {
    return data === undefined ? '' : JSON.stringify(toJson(data, 'data')).slice(0, LONGEST_DATA);
  } catch {
    return '(not plain data)';
  }
}

/** The inspector's way into a simulation: it reads whole state as plain data, changes it, and turns back time. */
export class DebugChannel {
  /** Counts up whenever the state may have changed. */
  revision = 0;
  readonly #stopwatch: Stopwatch;
  #timeline!: Timeline;
  #events: LoggedEvent[] = [];

  /** `now` reads a clock in milliseconds. */
  constructor(from: Simulation, now: () => number) {
    this.#stopwatch = new Stopwatch(now);
    this.adopt(from);
  }

  /** The simulation to play. Seeking replaces it. */
  get simulation(): Simulation {
    return this.#timeline.simulation;
  }

  /** The present tick, and the span that `seek` can reach. */
  get span(): { first: number; tick: number; last: number } {
    const { first, last, simulation } = this.#timeline;
    return { first, tick: simulation.tick, last };
  }

  /** The latest events up to the present tick, oldest first. */
  get events(): LoggedEvent[] {
    return this.#events.filter(({ tick }) => tick <= this.simulation.tick).slice(-MOST_EVENTS);
  }

  get phaseTimes(): [phase: string, milliseconds: number][] {
    return this.#stopwatch.means;
  }

  /** Begins a new history, from where another simulation stands. */
  adopt(from: Simulation): void {
    this.#events = [];
    this.#timeline = new Timeline(from, { onEvent: (name, data, source) => this.#note(name, data, source) });
    this.revision++;
  }

  /** Runs `advance`, which moves the simulation on by at most one tick. Whatever had come after is forgotten. */
  run(advance: () => void): void {
    const { tick } = this.simulation;
    this.#branch();
    this.revision++;
    this.#stopwatch.time(this.simulation, advance);
    if (this.simulation.tick !== tick) this.#timeline.mark();
  }

  seek(tick: number): void {
    this.revision++;
    this.#timeline.seek(tick);
  }

  change(change: Change): Outcome {
    this.#branch();
    this.revision++;
    return this.#timeline.change(change);
  }

  search(world: string, query: string): EntitySummary[] {
    const entities = this.simulation.worlds[world]?.entities ?? [];
    return entities.filter((entity) => matches(entity, query.trim())).map(summarise);
  }

  report(uid: string): EntityReport | undefined {
    const found = Object.values(this.simulation.worlds).map((world) => world.find(uid));
    const entity = found.find(Boolean);
    return entity && reportOn(entity);
  }

  #branch(): void {
    const { tick, last } = this.span;
    if (tick < last) this.#events = this.events;
    this.#timeline.branch();
  }

  #note(name: string, data: unknown, entity: Entity | null): void {
    if (!this.#timeline || this.#timeline.isSeeking) return;
    const source = entity && { uid: entity.uid, prefab: entity.prefab };
    // A simulation counts a tick when it is over.
    const tick = this.simulation.tick + (this.#stopwatch.isRunning ? 1 : 0);
    this.#events.push({ tick, name, source, data: describe(data) });
    if (this.#events.length > 2 * MOST_EVENTS) this.#events.splice(0, MOST_EVENTS);
  }
}
