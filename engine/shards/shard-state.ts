import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import { captureWorld } from '../core/saves/capture.ts';
import { Decoder, type Json } from '../core/saves/codec.ts';
import { restoreWorld, spawnRoot } from '../core/saves/restore.ts';
import type { Scene } from '../core/scene.ts';
import { positionOf, teleport } from '../core/transform.ts';
import { World, type WorldHost } from '../core/world.ts';
import { Master } from './master.ts';
import { Noticeboard } from './noticeboard.ts';
import { PostOffice } from './post-office.ts';
import type { Letter, Whereabouts } from './protocol.ts';
import { Registry } from './registry.ts';
import { Residents } from './residents.ts';
import { Shard } from './shard.ts';
import type { ShardProgress, ShardRecord } from './shard-record.ts';
import { Transfers } from './transfers.ts';

export interface ShardOrigin {
  scene: Scene;
  name: string;
  /** For a new world. A saved one keeps its own. */
  seed: number;
  host?: WorldHost;
  record?: ShardRecord;
  progress?: ShardProgress;
}

/** One world with its papers: what letters do to it, and what a save holds of it. It knows no network. */
export class ShardState {
  readonly world: World;
  readonly registry: Registry;
  readonly board: Noticeboard;
  readonly post: PostOffice;
  readonly transfers: Transfers;
  readonly master: Master | undefined;
  incarnation: number;
  readonly #residents: Residents;

  constructor({ scene, name, seed, host, record, progress }: ShardOrigin) {
    const world = new World(scene, name, record?.seed ?? seed, host);
    const registry = new Registry(world, progress?.sightings);
    const { names } = registry;
    if (!names.includes(name))
      throw new Error(`Scene "${scene.id}" has no world "${name}". It has: ${names.join(', ')}.`);
    this.world = world;
    this.registry = registry;
    this.incarnation = record?.incarnation ?? 0;
    this.board = new Noticeboard(world, record?.bulletin);
    this.post = new PostOffice(name, names, record, progress?.mail);
    this.master = name === names[0] ? new Master(world, this.board, record?.master ?? undefined) : undefined;
    this.#residents = new Residents(world, (whereabouts) => this.#report(whereabouts), record?.residents);
    this.transfers = new Transfers(
      world,
      this.#residents,
      (to, letter) => this.post.write(to, letter),
      record?.departures,
    );
    Object.assign(world, { shard: new Shard(world, this) });

    if (record) {
      restoreWorld(world, record.world);
      return;
    }
    spawnRoot(world);
    world.guard.run(() => {
      scene.setup?.(world);
      scene.worlds?.[name]?.setup?.(world);
      world.phases.startAll();
    });
  }

  /** It shares parts with the living state, so turn it into text before the next tick. */
  record(): ShardRecord {
    const { world, post } = this;
    return {
      name: world.name,
      seed: world.seed,
      incarnation: this.incarnation,
      world: captureWorld(world),
      mail: post.pick(({ kept }) => kept),
      local: post.local,
      departures: this.transfers.departures,
      residents: this.#residents.kept,
      bulletin: this.board.bulletin,
      master: this.master?.kept ?? null,
    };
  }

  /** Brings a player online, if their character is here or this is the master and they have none anywhere. */
  join(name: string, roles: readonly string[]): Entity | undefined {
    return this.world.guard.run(() => {
      this.#residents.review();
      const known = this.world.player(name);
      if (known?.enabled) return known;
      const entity = known ?? this.#firstSpawn(name);
      if (!entity) return undefined;
      entity.get(Player).state.roles = [...roles];
      entity.enabled = true;
      entity.emit('joined', { first: !known });
      this.#residents.review();
      return entity;
    });
  }

  read(letter: Letter, from: string): void {
    if (letter.kind === 'traveller') this.transfers.arrive(letter.traveller, from);
    else if (letter.kind === 'refusal') this.transfers.takeBack(letter.traveller, from, letter.reason);
    else if (letter.kind === 'event') this.emit(letter.name, letter.data);
    else this.master?.hear(letter, from);
  }

  emit(name: string, encoded: Json): void {
    const [data] = new Decoder(this.world).decode(encoded) as unknown[];
    this.world.switchboard.emit(name, data, null);
  }

  endTick(): void {
    this.master?.update();
    this.transfers.depart();
    this.#residents.review();
  }

  #firstSpawn(name: string): Entity | undefined {
    const { world } = this;
    const { id, player } = world.scene;
    if (!player)
      throw new Error(`Scene "${id}" has no player prefab, so nobody can join. Give it one: player: myPrefab.`);
    const former = this.board.bulletin.roster.find((each) => each.name === name);
    if (!this.master || former?.world) return undefined;
    const entity = world.lifecycle.spawn(player, undefined, (born) => {
      Object.assign((born.find(Player) ?? born.add(Player)).state, { name, revision: former?.revision ?? 0 });
    });
    const point = world.query('spawnPoint')[0];
    const place = point && positionOf(point);
    if (place) teleport(entity, place);
    return entity;
  }

  /** The master hears itself at once, so that it cannot authorise one name twice. */
  #report(of: Whereabouts): void {
    const letter = { kind: 'whereabouts', of } as const;
    if (this.master) this.master.hear(letter, this.world.name);
    else this.post.write(this.registry.names[0], letter);
  }
}
