import type { World } from '../core/world.ts';
import { worldNames } from './worlds.ts';

export const HEARTBEAT_TICKS = 15;
const SILENCE_TICKS = 90;

/** What one world knows of another, or of itself. */
export interface ShardInfo {
  readonly name: string;
  readonly master: boolean;
  readonly tags: readonly string[];
  /** True while it has been heard from in the last three seconds. */
  readonly ready: boolean;
  readonly players: number;
  readonly capacity: number;
  readonly full: boolean;
}

/** The latest heartbeat of another shard. */
export interface Sighting {
  incarnation: number;
  beat: number;
  players: number;
  /** The local tick at which it came, or null after too long a silence. */
  heardAt: number | null;
}

/** Which of the scene's worlds are there, as one shard sees it. */
export class Registry {
  readonly names: readonly [string, ...string[]];
  readonly sightings: Map<string, Sighting>;
  readonly #world: World;

  constructor(world: World, sightings: [string, Sighting][] = []) {
    this.#world = world;
    this.names = worldNames(world.scene);
    this.sightings = new Map(sightings);
  }

  info(name: string): ShardInfo | undefined {
    if (!this.names.includes(name)) return undefined;
    const { tags = [], capacity = Infinity } = this.#world.scene.worlds?.[name] ?? {};
    const sighting = this.sightings.get(name);
    const here = name === this.#world.name;
    const ready = here || typeof sighting?.heardAt === 'number';
    const players = here ? this.#world.players.length : (sighting?.players ?? 0);
    return { name, master: name === this.names[0], tags, ready, players, capacity, full: players >= capacity };
  }

  hear(name: string, sighting: Sighting): void {
    const last = this.sightings.get(name);
    if (last && (sighting.incarnation - last.incarnation || sighting.beat - last.beat) <= 0) return;
    const before = this.info(name);
    this.sightings.set(name, sighting);
    if (!before?.ready || before.full !== this.info(name)?.full) this.#world.emit('shardChanged', { name });
  }

  /** Gives up on the shards that have been silent too long. */
  expire(now: number): void {
    for (const [name, sighting] of this.sightings) {
      if (sighting.heardAt === null || now - sighting.heardAt <= SILENCE_TICKS) continue;
      sighting.heardAt = null;
      this.#world.emit('shardChanged', { name });
    }
  }
}
