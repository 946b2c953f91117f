import { distance, lerp, type Point } from '../core/maths.ts';
import { SECONDS_PER_TICK } from '../core/time.ts';
import type { Session } from './session.ts';
import type { Simulation } from './simulation.ts';
import type { Input, View } from './view.ts';

/** Wall time past this in one frame is dropped, so a tab that was hidden carries on where it stopped. */
const LONGEST_FRAME = 0.25;
/** A longer step in one tick is a jump, which is not smoothed. */
const LONGEST_STEP = 2;

/** Plays a simulation in this process as one player, who joins if need be. Ticks stay fixed at any frame rate. */
export function localSession(simulation: Simulation, name: string): Session {
  return new LocalSession(simulation, name);
}

class LocalSession implements Session {
  view: View;
  readonly #simulation: Simulation;
  readonly #name: string;
  /** Wall time that no tick has used yet. */
  #spare = 0;
  #before = new Map<string, Point>();
  #after = new Map<string, Point>();

  constructor(simulation: Simulation, name: string) {
    this.#simulation = simulation;
    this.#name = simulation.seats.spell(name);
    if (!simulation.seats.has(this.#name)) simulation.join(name);
    this.view = this.#look();
  }

  send(input: Input): void {
    if (this.#simulation.seats.has(this.#name)) this.#simulation.send(this.#name, input);
  }

  advance(seconds: number): void {
    this.#spare += Math.min(Math.max(seconds, 0), LONGEST_FRAME);
    // The margin keeps rounding from putting off a tick that is exactly due.
    for (; this.#spare >= SECONDS_PER_TICK - 1e-9; this.#spare -= SECONDS_PER_TICK) {
      this.#simulation.step();
      this.view = this.#look();
    }
  }

  positionOf(uid: string): Point | undefined {
    const to = this.#after.get(uid);
    const from = this.#before.get(uid);
    if (!to || !from || distance(from, to) > LONGEST_STEP) return to && { x: to.x, y: to.y };
    const share = Math.max(0, this.#spare / SECONDS_PER_TICK);
    return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
  }

  setPaused(paused: boolean): void {
    if (paused === this.view.paused) return;
    this.#simulation.pause(paused);
    this.view = this.#look();
  }

  #look(): View {
    const view = this.#simulation.viewFor(this.#name);
    this.#before = this.#after;
    this.#after = new Map(view.entities.map((entity) => [entity.uid, entity]));
    return view;
  }
}
