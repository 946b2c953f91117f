import {
  Component,
  type Entity,
  notify,
  OK,
  type Outcome,
  Player,
  type Point,
  positionOf,
  refuse,
  teleport,
} from '../../engine/index.ts';
import { isLit } from '../creatures/light.ts';
import { Pet } from '../creatures/pet.ts';
import { Inventory } from '../items/inventory.ts';
import { Character } from './character.ts';
import { FADE, Presence } from './presence.ts';
import { spawnLight } from './spawn-light.ts';
import { SpawnPoint } from './spawn-point.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A player has appeared. `first` when they had never done so in this world. */
    spawned: { first: boolean };
  }
}

/** What becomes of a player once they have faded out. */
type Fate = 'leave' | 'delete' | { world: string };

/** Brings a world's players in and sees them out. Each world has one: `world.get(PlayerSpawner)`. */
export class PlayerSpawner extends Component {
  static readonly id = 'player-spawner';
  static readonly perWorld = true;
  state = {
    /** `fixed` uses the master point or, without one, each point in turn. `scatter` uses them all, in random order. */
    mode: 'fixed' as 'fixed' | 'scatter',
    /** Whether the world is dark where no `Light` shines. With null, it is when it has the tag `dark` or `underground`. */
    dark: null as boolean | null,
    /** A player who appears within `dangerRadius` of an entity with one of these tags is protected for a while. */
    dangers: ['hostile', 'trap', 'cursed'],
    dangerRadius: 8,
    protectionSeconds: 15,
    /** The points that have had their turn in this round. */
    used: new Set<Entity>(),
    /** The names of those who have spawned here. */
    known: new Set<string>(),
  };

  /** Whether this player has yet to spawn in this world. */
  isFirstSpawn(player: Entity): boolean {
    return !this.state.known.has(player.get(Player).name);
  }

  /** Takes the next spawn point's turn, and gives its place. No point repeats before every other has been used. */
  nextPlace(): Point | undefined {
    const { mode, used } = this.state;
    const points = this.world.query(SpawnPoint);
    const master = mode === 'fixed' && points.find((point) => point.get(SpawnPoint).state.master);
    if (master) return master.get(SpawnPoint).place;
    if (points.every((point) => used.has(point))) used.clear();
    const open = points.filter((point) => !used.has(point));
    const point = mode === 'fixed' ? open[0] : this.world.stream('spawning').pick(open);
    if (point) used.add(point);
    return point?.get(SpawnPoint).place;
  }

  /** Spawns a player at the next point, or where they are in a world that has none. */
  spawn(player: Entity): void {
    this.spawnAt(player, this.nextPlace());
  }

  /** Fades a player in at a place, or where they are, with protection near danger and a light in darkness. */
  spawnAt(player: Entity, place?: Point): void {
    if (place) teleport(player, place);
    const at = positionOf(player);
    if (!at || player.find(Character)?.choosing) return;
    const { world, state } = this;
    const presence = player.find(Presence);
    presence?.appear();
    if (state.dangers.some((tag) => world.nearest(at, state.dangerRadius, tag)))
      presence?.protect(state.protectionSeconds);
    if (this.#dark && !isLit(world, at)) world.spawnAt(spawnLight, at);
    const first = this.isFirstSpawn(player);
    state.known.add(player.get(Player).name);
    player.emit('spawned', { first });
  }

  /** Fades a player out and takes them offline. Their character waits for them. */
  despawn(player: Entity): Outcome {
    return this.#fadeOut(player, 'leave');
  }

  /** Fades a player out and deletes their character. Their items and pets stay behind. */
  despawnAndDelete(player: Entity): Outcome {
    return this.#fadeOut(player, 'delete');
  }

  /** Fades a player out and sends them to another world. If it can no longer take them by then, they reappear. */
  despawnAndMigrate(player: Entity, world: string): Outcome {
    const far = world === this.world.name ? undefined : this.world.shard.info(world);
    if (!far) return refuse('noDestination');
    if (!far.ready || far.full) return refuse(far.ready ? 'full' : 'unavailable');
    return this.#fadeOut(player, { world });
  }

  /** @internal Ends a despawn. A player who has been spawned again meanwhile stays. */
  finish(player: Entity, fate: Fate): void {
    if (!player.find(Presence)?.leaving) return;
    const { shard } = this.world;
    if (typeof fate === 'object') {
      const sent = shard.migrate(player, fate.world);
      if (sent.ok) return;
      notify(player, 'refused', { input: 'interact', reason: sent.reason });
      player.get(Presence).appear();
      return;
    }
    shard.dismiss(player);
    if (fate === 'leave') return;
    player.find(Inventory)?.dropAll();
    for (const owned of player.owned) owned.find(Pet)?.dismiss();
    this.state.known.delete(player.get(Player).name);
    player.destroy();
  }

  override awake(): void {
    const bring = (player: Entity | null, toNextPoint: boolean): void => {
      if (player?.has(Player)) this.spawnAt(player, toNextPoint ? this.nextPlace() : undefined);
    };
    this.world.on('joined', ({ first }, player) => bring(player, first));
    this.world.on('migrated', ({ portal }, player) => bring(player, portal === null));
    this.world.on('migrationRefused', (_, player) => bring(player, false));
    this.world.on('characterChosen', (_, player) => bring(player, false));
  }

  get #dark(): boolean {
    const tags = this.world.scene.worlds?.[this.world.name]?.tags ?? [];
    return this.state.dark ?? (tags.includes('dark') || tags.includes('underground'));
  }

  #fadeOut(player: Entity, fate: Fate): Outcome {
    const faded = player.get(Presence).vanish();
    if (faded.ok) this.after(FADE, 'finish', player, fate);
    return faded.ok ? OK : faded;
  }
}
