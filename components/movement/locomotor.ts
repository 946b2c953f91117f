import * as z from 'zod/mini';
import {
  Component,
  defineInput,
  direction,
  distance,
  type Entity,
  OK,
  type Outcome,
  type Point,
  positionOf,
  refuse,
  Transform,
} from '../../engine/index.ts';
import { stepMove, type Terrain } from '../../engine/play/movement.ts';
import { findPath } from './find-path.ts';
import { Obstacle, terrainAround } from './obstacle.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The player has given a `move` or `walkTo` input that sets them moving. */
    steered: undefined;
    /** A `goTo` is over. `reached` is false when something was in the way for good. */
    arrived: { reached: boolean };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    locomotor: { moving: boolean; facing: Point };
  }
  interface PrivateViews {
    /** What a client needs to predict its own steps. `speed` is 0 while immobile; `guided` while the world steers. */
    locomotor: { speed: number; radius: number; bounds: Terrain['bounds']; heading: Point | null; guided: boolean };
  }
}

/** The farthest that a player may ask to walk in one input. */
const FARTHEST_WALK = 200;
/** Ticks without progress after which a walk is given up. */
const PATIENCE = 10;
const place = z.object({ x: z.number(), y: z.number() });

/** Walks its entity, by a held direction or to a place. The tag `immobile` halts it and refuses a player's moves. */
export class Locomotor extends Component {
  static readonly id = 'locomotor';
  static readonly requires = [Transform];
  static readonly inputs = [
    defineInput('move', place, (player, heading) => player.get(Locomotor).#obey(heading)),
    defineInput('walkTo', place, (player, point) => player.get(Locomotor).#obeyWalk(point)),
  ];
  state = {
    /** Units a second. */
    speed: 6,
    /** Multiplies the speed, for a stroll or a sprint. */
    pace: 1,
    radius: 0.35,
    facing: { x: 0, y: 1 } as Point,
    moving: false,
    heading: null as Point | null,
    /** The corners still to pass. The last is the goal. */
    path: [] as Point[],
    within: 0,
    stalled: 0,
    leader: null as Entity | null,
  };
  readonly #transform = this.entity.get(Transform);

  /** Whether it moved in its last update. */
  get moving(): boolean {
    return this.state.moving;
  }

  /** Where a `goTo` is taking it. */
  get goal(): Point | undefined {
    return this.state.path.at(-1);
  }

  /** Walks in a direction until told otherwise. A direction shorter than 1 is slower, and a longer one no faster. */
  steer({ x, y }: Point): void {
    this.#expectFinite(x, y);
    this.stop();
    const longest = Math.max(Math.abs(x), Math.abs(y), 1);
    const scale = longest * Math.max(1, distance({ x: 0, y: 0 }, { x: x / longest, y: y / longest }));
    if (x !== 0 || y !== 0) this.state.heading = { x: x / scale, y: y / scale };
  }

  /** Walks round obstacles to a point, or to `within` of it. It is cheap to call every tick with a goal that drifts. */
  goTo(point: Point, { within = 0 } = {}): void {
    this.#expectFinite(point.x, point.y);
    this.state.heading = this.state.leader = null;
    this.#aim(point, within);
  }

  /** Keeps `within` of another entity until told otherwise, or until that is gone. */
  follow(leader: Entity, { within = 2 } = {}): void {
    this.stop();
    this.state.leader = leader;
    this.state.within = within;
  }

  stop(): void {
    const { state } = this;
    state.heading = state.leader = null;
    if (state.path.length > 0) state.path = [];
  }

  /** Turns towards a point. */
  face(point: Point): void {
    const facing = direction(this.#transform, point);
    if (facing.x !== 0 || facing.y !== 0) this.state.facing = facing;
  }

  override awake(): void {
    this.entity.on('departing', () => {
      this.stop();
      // A pet keeps its leader, but its way through this world means nothing in the next.
      for (const each of this.entity.withOwned()) each.find(Locomotor)?.state.path.splice(0);
    });
  }

  override onDisable(): void {
    this.stop();
    this.state.moving = false;
  }

  override update(seconds: number): void {
    const { state } = this;
    state.moving = false;
    if (state.leader) this.#keepUp(state.leader);
    if (!state.heading && state.path.length === 0) return;
    const stride = this.#speed * seconds;
    if (stride === 0) return;
    if (state.heading) this.#step(state.heading, stride);
    else this.#walkPath(stride);
  }

  override view(): unknown {
    return { moving: this.state.moving, facing: this.state.facing };
  }

  override privateView(): unknown {
    const { radius, heading, path, leader } = this.state;
    const bounds = this.world.scene.worlds?.[this.world.name]?.bounds ?? null;
    return { speed: this.#speed, radius, bounds, heading, guided: path.length > 0 || leader !== null };
  }

  get #speed(): number {
    return this.entity.hasTag('immobile') || !this.#transform.enabled ? 0 : this.state.speed * this.state.pace;
  }

  #expectFinite(x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y))
      throw new Error(`"${this.entity.prefab}" cannot walk to ${x}, ${y}.`);
  }

  /** A held key is kept even while immobile, so that the walk begins when that ends. */
  #obey(heading: Point): Outcome {
    const held = heading.x !== 0 || heading.y !== 0;
    if (held) this.entity.emit('steered');
    if (held || this.state.heading) this.steer(heading);
    return OK;
  }

  #obeyWalk(point: Point): Outcome {
    if (!(distance(this.#transform, point) <= FARTHEST_WALK)) return refuse('tooFar');
    this.entity.emit('steered');
    if (this.entity.hasTag('immobile')) return refuse('immobile');
    this.goTo(point);
    return OK;
  }

  #keepUp(leader: Entity): void {
    const at = leader.active ? positionOf(leader) : undefined;
    if (!at) this.stop();
    else if (distance(this.#transform, at) > this.state.within + 0.01) this.#aim(at, this.state.within);
  }

  /** Only notes the goal. The search waits for the update, so that many calls in one tick cost one. */
  #aim({ x, y }: Point, within: number): void {
    const { state, goal } = this;
    state.within = within;
    if (goal && distance(goal, { x, y }) < 1) {
      state.path[state.path.length - 1] = { x, y };
    } else {
      state.path = [{ x, y }];
      state.stalled = -1;
    }
  }

  #walkPath(stride: number): void {
    const { state } = this;
    const here = this.#transform.point;
    if (state.stalled < 0 || state.stalled === PATIENCE / 2) {
      const terrain = (around: Point, reach: number): Terrain => this.#terrain(around, reach);
      state.path = findPath({ from: here, to: this.goal ?? here, within: state.within, radius: state.radius, terrain });
      state.stalled = Math.max(0, state.stalled);
    }
    while (state.path.length > 1 && distance(here, state.path[0] ?? here) < stride) state.path.shift();
    const [corner = here] = state.path;
    const spare = state.path.length === 1 ? state.within : 0;
    const left = distance(here, corner) - spare;
    if (left > 0) this.#step(direction(here, corner), Math.min(stride, left));
    const gained = distance(here, corner) - distance(this.#transform, corner);
    state.stalled = gained < stride / 10 ? state.stalled + 1 : 0;
    const reached = distance(this.#transform, this.goal ?? here) <= state.within + 0.01;
    if (!reached && state.stalled < PATIENCE) return;
    state.path = [];
    if (!state.leader) this.entity.emit('arrived', { reached });
  }

  #step(heading: Point, length: number): void {
    const { state } = this;
    const from = this.#transform.point;
    const step = { x: heading.x * length, y: heading.y * length };
    const to = stepMove(from, step, state.radius, this.#terrain(from, length + state.radius + 0.1));
    state.facing = direction({ x: 0, y: 0 }, heading);
    state.moving = distance(from, to) > length / 100;
    this.#transform.moveTo(to);
  }

  #terrain(around: Point, reach: number): Terrain {
    return terrainAround(this.world, around, reach, this.entity.find(Obstacle));
  }
}
