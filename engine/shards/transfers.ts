import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import { captureTree } from '../core/saves/capture.ts';
import { restoreBundle } from '../core/saves/restore.ts';
import { positionOf, teleport } from '../core/transform.ts';
import type { World } from '../core/world.ts';
import type { Letter, Traveller } from './protocol.ts';
import type { Residents } from './residents.ts';

declare module '../core/component.ts' {
  interface Component {
    /** @internal Whether travellers bound for the portal with this id appear at this entity. */
    isPortal?(id: number): boolean;
  }
}

/** A journey that begins at the end of this tick. */
export interface Departure {
  uid: string;
  to: string;
  fromPortal: number | null;
  toPortal: number | null;
}

/** How far south of a portal a traveller appears. */
const DOORSTEP = 1.5;

/** Turns entities into letters, and letters into entities. */
export class Transfers {
  departures: Departure[];
  readonly #world: World;
  readonly #residents: Residents;
  readonly #write: (to: string, letter: Letter) => void;

  constructor(
    world: World,
    residents: Residents,
    write: (to: string, letter: Letter) => void,
    departures: Departure[] = [],
  ) {
    this.#world = world;
    this.#residents = residents;
    this.#write = write;
    this.departures = departures;
  }

  /** Takes each traveller out of the world and into the outbox, in one step. */
  depart(): void {
    for (let next = this.departures[0]; next; next = this.departures[0]) {
      const departure = next;
      try {
        this.#world.attempt(() => this.#send(departure));
      } finally {
        this.departures.shift();
      }
    }
  }

  /** Accepts a traveller or sends it back. The mail sees to it that this is decided once. */
  arrive(traveller: Traveller, from: string): void {
    const refuse = (reason: string): void => this.#write(from, { kind: 'refusal', traveller, reason });
    if (traveller.players.length > 0 && this.#world.shard.info(this.#world.name)?.full) return refuse('full');
    let entity: Entity | undefined;
    try {
      entity = this.#unpack(traveller);
    } catch (error) {
      // Most likely the two worlds run different versions of the game.
      this.#world.host.onError?.(error);
      return refuse('incompatible');
    }
    if (!entity) return;
    const portal = this.#placeAtPortal(entity, traveller.toPortal);
    if (!portal) {
      const [spawnPoint] = this.#world.query('spawnPoint');
      teleport(entity, (spawnPoint && positionOf(spawnPoint)) ?? { x: 0, y: 0 });
    }
    entity.emit('migrated', { from, portal });
  }

  takeBack(traveller: Traveller, to: string, reason: string): void {
    let entity: Entity | undefined;
    try {
      entity = this.#unpack(traveller);
    } catch (error) {
      // Neither world can take it. It stays in the mail until one of them runs a version of the game that can.
      this.#write(to, { kind: 'traveller', traveller });
      throw error;
    }
    entity?.emit('migrationRefused', { to, reason, portal: this.#placeAtPortal(entity, traveller.fromPortal) });
  }

  #send({ uid, to, fromPortal, toPortal }: Departure): void {
    const entity = this.#world.find(uid);
    entity?.emit('departing', { to });
    if (!entity?.alive) return;
    entity.setOwner(null);
    // Anything unsavable throws here, while the traveller is still whole and the master has been told nothing.
    captureTree(entity);
    const party = entity.withOwned();
    const players = party.flatMap((each) => each.find(Player) ?? []);
    for (const player of players) {
      player.state.notices = [];
      this.#residents.seeOff(player, to);
    }
    const traveller = {
      uid,
      bundle: captureTree(entity),
      players: players.map(({ name }) => name),
      fromPortal,
      toPortal,
    };
    for (const each of party.reverse()) this.#world.lifecycle.release(each);
    this.#write(to, { kind: 'traveller', traveller });
  }

  #unpack({ uid, bundle }: Traveller): Entity | undefined {
    restoreBundle(this.#world, bundle);
    this.#residents.expect();
    return this.#world.find(uid);
  }

  /** Returns the portal, or null when there is none with this id and a place to stand. */
  #placeAtPortal(entity: Entity, id: number | null): Entity | null {
    if (id === null) return null;
    const portal = this.#world.entities.find(({ components }) => components.some((each) => each.isPortal?.(id)));
    const at = portal && positionOf(portal);
    if (!portal || !at) return null;
    teleport(entity, { x: at.x, y: at.y + DOORSTEP });
    return portal;
  }
}
