import { distance, type Point } from '../../core/maths.ts';
import { SECONDS_PER_TICK } from '../../core/time.ts';
import { gapTo, type Solid, stepMove } from '../movement.ts';
import type { Input, View } from '../view.ts';
import type { Frame } from './messages.ts';

/** With no word from the server for this many seconds, the walker waits. */
const FARTHEST_AHEAD = 1;

interface Sent {
  number: number;
  at: number;
  /** Only a `move` has one. */
  heading: Point | undefined;
}

/**
 * Where the player's own character will be once the server has heard all that they have sent. It starts from the
 * newest view, and takes the server's own steps from that view's moment until now.
 */
export class Prediction {
  /** The messages that the server has not heard yet. */
  #sent: Sent[] = [];
  #heard = -1;
  /** The local time at which a message had to leave to take effect in tick 0. */
  #origin = 0;
  #view: View | undefined;
  #solids: Solid[] = [];

  /** Notes a message that leaves at `at`, in seconds. */
  sent(number: number, at: number, input?: Input): void {
    this.#sent.push({ number, at, heading: input && headingOf(input) });
  }

  /** Takes a view, with how far the server had come through the messages. */
  correct(view: View, [number, ticks]: Frame['heard']): void {
    const news = this.#sent.filter((sent) => sent.number > this.#heard && sent.number <= number);
    const last = news.at(-1);
    if (last) {
      const origin = last.at - (view.tick - ticks) * SECONDS_PER_TICK;
      // Where in a tick a ping happens to land must not jolt a steady walk.
      const steered = news.some(({ heading }) => heading);
      if (steered || Math.abs(origin - this.#origin) > 2 * SECONDS_PER_TICK) this.#origin = origin;
    }
    this.#heard = number;
    this.#sent = this.#sent.filter((sent) => sent.number > number);
    this.#view = view;
    this.#solids = view.entities.flatMap(({ uid, x, y, parts: { obstacle } }) =>
      obstacle && uid !== view.self ? [{ ...obstacle, x, y }] : [],
    );
  }

  /** Undefined while the world steers the character, as on a walk to a clicked place. */
  position(now: number): Point | undefined {
    const view = this.#view;
    const self = view?.entities.find(({ uid }) => uid === view.self);
    const walker = view?.own.locomotor;
    const turns = this.#sent.filter(({ heading }) => heading);
    if (!view || !self || !walker || (walker.guided && turns.length === 0)) return undefined;
    const speed = view.paused ? 0 : walker.speed;
    const solids = this.#solids.filter((solid) => gapTo(solid, self) <= speed * FARTHEST_AHEAD + 2 * walker.radius);

    let at: Point = { x: self.x, y: self.y };
    let heading = walker.heading ?? { x: 0, y: 0 };
    let time = this.#origin + view.tick * SECONDS_PER_TICK;
    const end = Math.min(now, time + FARTHEST_AHEAD);
    const walkUntil = (until: number): void => {
      // On a fast line the view can be part of a tick ahead of the local clock, and then the step goes back.
      const back = self.parts.locomotor?.moving ? -2 * SECONDS_PER_TICK : 0;
      const length = speed * Math.max(until - time, back);
      const step = { x: heading.x * length, y: heading.y * length };
      if (step.x !== 0 || step.y !== 0) at = stepMove(at, step, walker.radius, { solids, bounds: walker.bounds });
      time = until;
    };
    for (const turn of turns) {
      walkUntil(Math.min(turn.at, end));
      heading = turn.heading ?? heading;
    }
    walkUntil(end);
    return at;
  }
}

function headingOf({ type, x, y }: Input): Point | undefined {
  if (type !== 'move' || typeof x !== 'number' || typeof y !== 'number') return undefined;
  const length = Math.max(1, distance({ x: 0, y: 0 }, { x, y }));
  return length < Infinity ? { x: x / length, y: y / length } : undefined;
}
