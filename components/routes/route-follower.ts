import { Brain } from '../../engine/behaviour/index.ts';
import { Component, distance, type Entity, lerp, type Point, Transform } from '../../engine/index.ts';
import { Locomotor } from '../movement/locomotor.ts';
import { isWalkable } from '../movement/obstacle.ts';
import { interpolate, nearestIndex } from './route.ts';

/** Seconds between two askings of the picker. */
const PICK_EVERY = 10;
/** A point counts as reached from this near. */
const CLOSE_ENOUGH = 4;

/**
 * Takes its entity round named, closed routes. With no `Brain` it walks by itself; with one it only moves
 * `destination` on, and the brain decides when to walk there.
 */
export class RouteFollower extends Component {
  static readonly id = 'route-follower';
  static readonly requires = [Locomotor];
  state = {
    routes: new Map<string, Point[]>(),
    current: null as string | null,
    index: 0,
    /** Seconds that it has spent at the present point, or null while on its way there. */
    rested: null as number | null,
    /** How much farther it will try to walk before it gives the present point up as blocked. */
    patience: 0,
  };
  /** The corners of the routes that it defines when it starts, by name. */
  routes: Readonly<Record<string, readonly Point[]>> = {};
  /** Asked at the start and every 10 seconds which route to follow. Without one it takes the first of `routes`. */
  pick: ((entity: Entity) => string | null) | undefined;
  /** Whether a route may pass through a point. */
  isValid = (point: Point): boolean => isWalkable(this.world, point);
  /** Seconds to stay at each point. */
  pause = 0;

  /** The point that it is heading for or resting at, if it has a route. */
  get destination(): Point | undefined {
    return this.#points[this.state.index];
  }

  /** Defines or replaces a route, with a point about every 8 units between its corners. */
  define(name: string, corners: readonly Point[]): void {
    this.state.routes.set(name, interpolate(corners, this.isValid));
    if (name === this.state.current) this.#join(name);
  }

  forget(name: string): void {
    this.state.routes.delete(name);
    if (name === this.state.current) this.follow(null);
  }

  /** Takes up a route at its nearest point, or with null stops following. */
  follow(name: string | null): void {
    if (name !== null && !this.state.routes.has(name)) {
      throw new Error(`"${this.entity.prefab}" has no route "${name}". Define it first.`);
    }
    if (name === this.state.current) return;
    this.#join(name);
    if (!this.entity.has(Brain)) this.entity.get(Locomotor).stop();
  }

  /** @internal Asks the picker now. */
  choose(): void {
    if (this.pick && this.active) this.follow(this.pick(this.entity));
  }

  override start(): void {
    for (const [name, corners] of Object.entries(this.routes)) this.define(name, corners);
    if (this.pick) this.choose();
    else this.follow(this.state.current ?? Object.keys(this.routes)[0] ?? null);
    this.every(PICK_EVERY, 'choose');
  }

  override update(seconds: number): void {
    const { state, destination } = this;
    if (!destination) return;
    const locomotor = this.entity.get(Locomotor);
    if (locomotor.goal) state.patience -= locomotor.state.speed * seconds;
    if (state.rested !== null) state.rested += seconds;
    else if (distance(this.#here, destination) <= CLOSE_ENOUGH || state.patience <= 0) {
      // Blocked on the way, it does not linger.
      state.rested = state.patience > 0 ? 0 : this.pause;
    }
    if (state.rested !== null && state.rested >= this.pause) this.#headFor(state.index + 1);
    if (!this.entity.has(Brain) && this.destination) locomotor.goTo(this.destination);
  }

  /** Puts the entity about where walking and resting would have taken it. */
  override longUpdate(seconds: number): void {
    const { state } = this;
    const points = this.#points;
    const locomotor = this.entity.get(Locomotor);
    const { speed } = locomotor.state;
    if (points.length === 0 || speed <= 0) return;
    const transform = this.entity.get(Transform);
    const lap = points.reduce(
      (sum, point, at) => sum + this.pause + distance(point, points.at(at - 1) ?? point) / speed,
      0,
    );
    locomotor.stop();
    for (let left = seconds, to = this.destination; to; to = this.destination) {
      const from = this.#here;
      const walk = distance(from, to) / speed;
      if (left < walk) {
        const between = { x: lerp(from.x, to.x, left / walk), y: lerp(from.y, to.y, left / walk) };
        if (this.isValid(between)) transform.moveTo(between);
        return;
      }
      transform.moveTo(to);
      state.rested = (state.rested ?? 0) + left - walk;
      if (state.rested < this.pause || lap === 0) return;
      left = (state.rested - this.pause) % lap;
      this.#headFor(state.index + 1);
    }
  }

  override debug(): string {
    const { current, index, rested } = this.state;
    const doing =
      current === null ? 'idle' : `${rested === null ? 'bound for' : 'resting at'} point ${index} of ${current}`;
    return `${doing}; picks in ${(this.timeLeft('choose') ?? 0).toFixed(1)} s`;
  }

  get #points(): readonly Point[] {
    const { routes, current } = this.state;
    return (current === null ? undefined : routes.get(current)) ?? [];
  }

  get #here(): Point {
    return this.entity.get(Transform).point;
  }

  #join(name: string | null): void {
    this.state.current = name;
    this.#headFor(nearestIndex(this.#points, this.#here));
  }

  #headFor(index: number): void {
    this.state.index = index % Math.max(1, this.#points.length);
    this.state.rested = null;
    this.state.patience = 3 * (CLOSE_ENOUGH + distance(this.#here, this.destination ?? this.#here));
  }
}
