import type { Entity } from '../core/entity.ts';
import { hashText } from '../core/hash.ts';
import { seal, unseal } from '../core/saves/envelope.ts';
import type { Scene } from '../core/scene.ts';
import { toTicks } from '../core/time.ts';
import type { World, WorldHost } from '../core/world.ts';
import { Cluster } from '../shards/memory/cluster.ts';
import { type FaultCounts, type FaultRates, USUAL_FAULTS } from '../shards/memory/faults.ts';
import { Bots } from './bots.ts';
import { checkedInput, type Directive } from './directives.ts';
import { RECORDING_FORMAT, type RecordingBody, SAVE_FORMAT, type SaveBody } from './formats.ts';
import { Seats } from './seats.ts';
import type { Input, View } from './view.ts';
import { type Violation, Watchman } from './watchman.ts';

/** What `simulate` takes. */
export interface SimulationOptions {
  /** A whole number. The default is 1. A save keeps its own. */
  seed?: number;
  /** What `save()` gave, to carry on from. */
  save?: string;
  /** How many of the scene's bots play, counting those in the save. */
  bots?: number;
  /** True for every kind of fault at its usual rate, or just the rates wanted. */
  faults?: boolean | Partial<FaultRates>;
  /** Keeps all that is done to the simulation, for `recording()`. */
  record?: boolean;
  /** Hears every event of every world. */
  onEvent?(name: string, data: unknown, source: Entity | null, world: World): void;
  /** When given, a hook or handler that throws is reported here and the tick goes on. */
  onError?(error: unknown): void;
}

/** A running game with no screen: all of a scene's worlds, its players and its bots. */
export class Simulation {
  readonly scene: Scene;
  /** @internal */
  readonly seats: Seats;
  /** @internal */
  readonly cluster: Cluster;
  /** @internal What the worlds report to. */
  readonly host: WorldHost;
  /** @internal */
  readonly log: Pick<RecordingBody, 'start' | 'directives'> | undefined;
  /** @internal */
  bots: Bots;
  readonly #watchman: Watchman;
  readonly #events: Map<string, number>;
  #tick: number;
  /** True while the worlds step, when a hook or `onEvent` may call back. */
  #midTick = false;

  /** @internal */
  constructor(scene: Scene, { seed = 1, save, bots = 0, faults, record, onEvent, onError }: SimulationOptions) {
    if (!scene?.prefabsById) throw new Error('simulate() needs a scene. Make one with defineScene.');
    if (!Number.isSafeInteger(seed)) throw new Error(`A seed is a whole number, not ${seed}.`);
    if (!Number.isInteger(bots) || bots < 0) throw new Error(`bots is a whole number, 0 or more, not ${bots}.`);
    const saved = save === undefined ? undefined : unseal<SaveBody>(SAVE_FORMAT, save, scene.id).body;
    const rates = faults === true ? USUAL_FAULTS : faults || undefined;
    this.scene = scene;
    this.#tick = saved?.tick ?? 0;
    this.#events = new Map(Object.entries(saved?.events ?? {}));
    this.seats = new Seats(() => this.cluster.shards, saved?.seats);
    this.host = {
      onError,
      onEvent: (name, data, source, world) => {
        // The worlds emit while the cluster is still being made. Later, a stale copy of one does not count.
        if (this.cluster?.faults && !this.cluster.shards.some((shard) => shard.world === world)) return;
        this.#events.set(name, (this.#events.get(name) ?? 0) + 1);
        if (name === 'left' && source) this.seats.vacate(source);
        if (name === 'saveRequested') this.cluster.shards.find((shard) => shard.world === world)?.saveSoon();
        onEvent?.(name, data, source, world);
      },
    };
    this.cluster = new Cluster(scene, this.host, seed, rates, saved?.cluster);
    this.#watchman = new Watchman(scene, this.cluster, saved?.watch);
    this.bots = new Bots(this.world, saved?.bots);
    this.log = record ? { start: { seed: this.seed, save, faults: rates }, directives: [] } : undefined;
    while (this.bots.count < bots) this.join(this.bots.add());
  }

  get seed(): number {
    return this.cluster.seed;
  }

  /** How many ticks have passed. */
  get tick(): number {
    return this.#tick;
  }

  /** The master world: for most scenes, the only one. */
  get world(): World {
    return this.cluster.shards[0]?.world as World;
  }

  /** Every world by name. A crash replaces a world, so ask again after stepping with faults. */
  get worlds(): Record<string, World> {
    return Object.fromEntries(this.cluster.shards.map(({ world }) => [world.name, world]));
  }

  /** How often each event has been emitted since the first tick. */
  get events(): Record<string, number> {
    return Object.fromEntries([...this.#events].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** The invariants that have failed, or that fail now. */
  get violations(): Violation[] {
    return [...this.#watchman.kept.violations, ...this.#watchman.look(this.#tick)];
  }

  /** How often each fault has happened, when there are faults. */
  get faults(): FaultCounts | undefined {
    return this.cluster.faults && { ...this.cluster.faults.counts };
  }

  /** Runs some ticks: 30 make a second. */
  step(ticks = 1): void {
    if (!Number.isInteger(ticks) || ticks < 0) throw new Error(`step() takes a whole number of ticks, not ${ticks}.`);
    this.#expectBetweenTicks('step');
    for (let done = 0; done < ticks; done++) {
      this.bots.think(
        this.#tick,
        (name) => this.viewFor(name),
        (name, input) => this.seats.has(name) && this.send(name, input),
      );
      this.seats.reconcile();
      this.#midTick = true;
      try {
        this.cluster.step(this.seats.takeInputs());
      } finally {
        this.#midTick = false;
      }
      this.#watchman.afterTick(++this.#tick);
    }
  }

  /** Brings a player online, with a new character the first time. Letter case does not tell two names apart. */
  join(name: string, { roles = [] }: { roles?: readonly string[] } = {}): void {
    this.direct({ do: 'join', player: this.seats.spell(name), roles: [...roles] });
  }

  /** Takes a player offline. Their character waits for them, switched off. */
  leave(name: string): void {
    this.direct({ do: 'leave', player: this.seats.spell(name) });
  }

  /** Gives a player's input to the next tick. */
  send(name: string, input: Input): void {
    const player = this.seats.spell(name);
    if (!this.seats.has(player)) throw new Error(`"${player}" is not in the game. Call join() first.`);
    this.direct({ do: 'send', player, input: checkedInput(input) });
  }

  /** A player's character. Throws while it is between worlds. */
  player(name: string): Entity {
    const character = this.seats.character(this.seats.spell(name));
    if (character) return character;
    throw new Error(`"${name}" is in no world: they have not joined, or they are travelling.`);
  }

  /** All that a player may know now. */
  viewFor(name: string): View {
    return this.seats.view(this.seats.spell(name));
  }

  /** Pauses or resumes every world. */
  pause(paused = true): void {
    this.direct({ do: 'pause', paused });
  }

  /** Skips time in every world, with `world.longUpdate`. */
  longUpdate(seconds: number, { sparePlayers = false } = {}): void {
    this.direct({ do: 'skip', seconds, sparePlayers });
  }

  /** Cuts a world off from the others until `reconnect`. */
  disconnect(world: string): void {
    this.direct({ do: 'disconnect', world });
  }

  reconnect(world: string): void {
    this.direct({ do: 'reconnect', world });
  }

  /** Loses what a world has not saved, and restarts it after `seconds`. The simulation must have `faults`, if only `{}`. */
  crash(world: string, seconds = 1): void {
    this.direct({ do: 'crash', world, ticks: toTicks(seconds) });
  }

  /** Ends the faults. A transfer that is not over 20 seconds later is a violation. */
  stopFaults(): void {
    this.direct({ do: 'stopFaults' });
  }

  /** The whole simulation as JSON text, for `simulate(scene, { save })`. */
  save(): string {
    this.#expectBetweenTicks('save');
    const body: SaveBody = {
      tick: this.#tick,
      cluster: this.cluster.record(),
      seats: this.seats.record(),
      bots: this.bots.record(),
      events: this.events,
      watch: this.#watchman.kept,
    };
    return seal(SAVE_FORMAT, this.scene.id, body);
  }

  /** Sixteen hexadecimal digits that stand for the state of every world, and of everything between them. */
  hash(): string {
    return hashText(JSON.stringify([this.#tick, this.cluster.shards.map(({ state }) => state.record())]));
  }

  /** All that has been done to the simulation as JSON text, for `replay`. Changes made straight to a world are not in it. */
  recording(): string;
  /** @internal */
  recording(source: string | undefined): string;
  recording(source?: string): string {
    if (!this.log) throw new Error('This simulation keeps no recording. Pass record: true to simulate.');
    this.#expectBetweenTicks('recording');
    const body: RecordingBody = { source, ...this.log, end: { tick: this.#tick, hash: this.hash() } };
    return seal(RECORDING_FORMAT, this.scene.id, body);
  }

  /** @internal The one way in, so that a recording misses nothing. */
  direct(directive: Directive): void {
    if ('world' in directive && !Object.hasOwn(this.worlds, directive.world)) {
      throw new Error(`There is no world "${directive.world}". Use one of: ${Object.keys(this.worlds).join(', ')}.`);
    }
    if (directive.do !== 'send') this.#expectBetweenTicks(directive.do === 'skip' ? 'longUpdate' : directive.do);
    this.#carryOut(directive);
    // An input that is sent in a tick waits for the next, like one sent just after it.
    this.log?.directives.push([this.#tick + Number(this.#midTick), directive]);
  }

  #expectBetweenTicks(method: string): void {
    if (this.#midTick) throw new Error(`${method}() cannot be called in the middle of a tick. Call it after step().`);
  }

  #carryOut(directive: Directive): void {
    const { seats, cluster } = this;
    switch (directive.do) {
      case 'join':
        return seats.join(directive.player, directive.roles);
      case 'leave':
        return seats.leave(directive.player);
      case 'send':
        return seats.send(directive.player, this.log ? checkedInput(directive.input) : directive.input);
      case 'pause':
        for (const { world } of cluster.shards) world.paused = directive.paused;
        return;
      case 'skip':
        for (const { world } of cluster.shards) world.longUpdate(directive.seconds, directive);
        return;
      case 'disconnect':
        return cluster.bus.cut(directive.world, null);
      case 'reconnect':
        return cluster.bus.mend(directive.world);
      case 'crash':
        return cluster.crash(directive.world, directive.ticks);
      case 'stopFaults':
        if (cluster.faults) cluster.faults.rates = {};
        return this.#watchman.expectCalm(this.#tick);
    }
  }
}

/** Starts a scene, or carries on from a save. */
export function simulate(scene: Scene, options: SimulationOptions = {}): Simulation {
  return new Simulation(scene, options);
}
