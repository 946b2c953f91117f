import type { Entity } from '../core/entity.ts';
import type { EventData, Events } from '../core/events.ts';
import { OK, type Outcome, refuse } from '../core/outcome.ts';
import { Encoder, type Json } from '../core/saves/codec.ts';
import { toTicks } from '../core/time.ts';
import type { World } from '../core/world.ts';
import { copyJson, entry, type Noticeboard } from './noticeboard.ts';
import type { PostOffice } from './post-office.ts';
import type { Petition, Vote, Whereabouts } from './protocol.ts';
import type { Registry, ShardInfo } from './registry.ts';
import type { Transfers } from './transfers.ts';
import { checkBallot } from './votes.ts';

declare module '../core/world.ts' {
  interface World {
    /** This world's line to the scene's other worlds. */
    readonly shard: Shard;
  }
}

interface Parts {
  registry: Registry;
  board: Noticeboard;
  post: PostOffice;
  transfers: Transfers;
}

/** What a world knows of the scene's other worlds, and what it can ask of them. Requests take a few ticks. */
export class Shard {
  readonly #world: World;
  readonly #parts: Parts;
  #roster: { of: readonly Whereabouts[]; living: readonly Whereabouts[] } | undefined;

  /** @internal */
  constructor(world: World, parts: Parts) {
    this.#world = world;
    this.#parts = parts;
  }

  /** The name of the master world. */
  get master(): string {
    return this.#parts.registry.names[0];
  }

  get isMaster(): boolean {
    return this.master === this.#world.name;
  }

  /** Every world of the scene, the master first. */
  get worlds(): ShardInfo[] {
    return this.#parts.registry.names.flatMap((name) => this.info(name) ?? []);
  }

  info(world: string): ShardInfo | undefined {
    return this.#parts.registry.info(world);
  }

  /** Every player who has a character in any world, as the master last reported: the same array until it changes. */
  get roster(): readonly Whereabouts[] {
    const { roster } = this.#parts.board.bulletin;
    if (this.#roster?.of !== roster)
      this.#roster = { of: roster, living: roster.filter(({ world }) => world !== null) };
    return this.#roster.living;
  }

  /** Sends an entity, with all that it owns, to another world at the end of this tick. Asking twice does nothing more. */
  migrate(
    entity: Entity,
    to: string,
    portals: { from?: number; to?: number } = {},
  ): Outcome<'noDestination' | 'unavailable' | 'full'> {
    this.#world.guard.allowChange('migrate');
    if (!entity.alive || entity.world !== this.#world) {
      throw new Error(`"${entity.prefab}" cannot leave "${this.#world.name}": it is dead or in another world.`);
    }
    if (this.isDeparting(entity)) return OK;
    const destination = this.info(to);
    if (!destination || to === this.#world.name) return refuse('noDestination');
    if (!destination.ready) return refuse('unavailable');
    if (destination.full && this.#world.players.includes(entity)) return refuse('full');
    this.#parts.transfers.departures.push({
      uid: entity.uid,
      to,
      fromPortal: portals.from ?? null,
      toPortal: portals.to ?? null,
    });
    return OK;
  }

  /** Whether the entity leaves this world at the end of this tick. */
  isDeparting(entity: Entity): boolean {
    return entity.alive && this.#parts.transfers.departures.some(({ uid }) => uid === entity.uid);
  }

  /** Takes a player offline. Their character waits, switched off, until they join again. */
  dismiss(player: Entity): void {
    if (!player.enabled) return;
    player.emit('left');
    player.enabled = false;
  }

  /** Emits an event in a world, exactly once and in order, however long that world is away. Each costs a save. */
  post<Name extends keyof Events>(world: string, name: Name, ...[data]: EventData<Name>): void {
    this.#parts.post.write(world, { kind: 'event', name, data: this.#encode(name, data) });
  }

  /** Posts an event to every world that is there now, this one included. */
  broadcast<Name extends keyof Events>(name: Name, ...data: EventData<Name>): void {
    for (const world of this.worlds) if (world.ready) this.post(world.name, name, ...data);
  }

  /** Emits an event in a world at no cost of a save. On a bad network it may be lost, repeated or late. */
  signal<Name extends keyof Events>(world: string, name: Name, ...data: EventData<Name>): void {
    const { post } = this.#parts;
    if (post.mail.has(world)) post.signals.push([world, { type: 'signal', name, data: this.#encode(name, data[0]) }]);
    else this.post(world, name, ...data);
  }

  /** A setting's value. Read it, and do not change it. */
  setting(name: string): Json | undefined {
    return entry(this.#parts.board.bulletin.settings, name);
  }

  /** Has the master change a setting for every world. */
  changeSetting(name: string, value: Json): void {
    this.#petition({ kind: 'setting', name, value: copyJson(value, `The setting "${name}"`) });
  }

  /** A shared fact's value. Read it, and do not change it. */
  fact(name: string): Json | undefined {
    return entry(this.#parts.board.bulletin.facts, name);
  }

  /** Tells every world a fact, even one that is away now. `null` withdraws it. */
  report(name: string, value: Json = true): void {
    this.#petition({ kind: 'fact', name, value: copyJson(value, `The fact "${name}"`) });
  }

  /** The vote that is open. */
  get vote(): Vote | null {
    return this.#parts.board.bulletin.vote;
  }

  /** Opens a vote in all worlds. It ends when everyone online has voted, or after `seconds`: by default 30. */
  startVote(question: {
    topic: string;
    starter: string;
    target?: string;
    options?: readonly string[];
    seconds?: number;
  }): Outcome<'voteInProgress' | 'unavailable'> {
    const { topic, starter, target = null, options = ['yes', 'no'], seconds = 30 } = question;
    if (this.vote) return refuse('voteInProgress');
    return this.#ask({
      kind: 'startVote',
      vote: { topic, starter, target, options: [...options], ballots: [] },
      ticks: toTicks(seconds),
    });
  }

  castVote(player: string, option: string): Outcome<'noVote' | 'noSuchOption' | 'alreadyVoted' | 'unavailable'> {
    const { vote } = this;
    const allowed = checkBallot(vote, player, option);
    return vote && allowed.ok ? this.#ask({ kind: 'castVote', vote: vote.id, player, option }) : allowed;
  }

  stopVote(): Outcome<'noVote' | 'unavailable'> {
    return this.vote ? this.#ask({ kind: 'stopVote', vote: this.vote.id }) : refuse('noVote');
  }

  /** Has the master roll up to 100 dice for a player. This world then hears `diceRolled` or `diceRefused`. */
  roll(player: string, { count = 1, sides = 100 } = {}): Outcome<'badDice' | 'unavailable'> {
    const sound =
      Number.isInteger(count) && Number.isInteger(sides) && count >= 1 && count <= 100 && sides >= 2 && sides <= 1e6;
    return sound ? this.#ask({ kind: 'roll', player, count, sides }) : refuse('badDice');
  }

  /** Asks every world to save. */
  requestSave(): void {
    this.broadcast('saveRequested');
  }

  /** For what makes sense only now, and so must not wait for a master that is away. */
  #ask(petition: Petition): Outcome<'unavailable'> {
    if (!this.info(this.master)?.ready) return refuse('unavailable');
    this.#petition(petition);
    return OK;
  }

  #petition(petition: Petition): void {
    this.#world.guard.allowChange('write to another world');
    this.#parts.post.write(this.master, petition);
  }

  #encode(name: string, data: unknown): Json {
    this.#world.guard.allowChange('write to another world');
    return new Encoder(() => false).encode(data === undefined ? [] : [data], () => `The data of the event "${name}"`);
  }
}
