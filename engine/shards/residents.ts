import { Player } from '../core/player.ts';
import type { World } from '../core/world.ts';
import type { Whereabouts } from './protocol.ts';

/**
 * Keeps the master told of the characters in one world. It compares rather than listens, so that it is right however
 * a game makes, replaces or destroys them.
 */
export class Residents {
  readonly #world: World;
  readonly #report: (whereabouts: Whereabouts) => void;
  /** The last report about each. */
  readonly #known: Map<string, Whereabouts>;
  #version = -1;

  constructor(world: World, report: (whereabouts: Whereabouts) => void, kept: readonly Whereabouts[] = []) {
    this.#world = world;
    this.#report = report;
    this.#known = new Map(kept.map((each) => [each.name, each]));
  }

  get kept(): Whereabouts[] {
    return [...this.#known.values()];
  }

  /** Reports who has come, gone online or offline, or been deleted. */
  review(): void {
    const { version, instances } = this.#world.kinds.of(Player);
    if (version === this.#version) return;
    this.#version = version;
    const players = instances.filter((each): each is Player => each instanceof Player && each.name !== '');
    for (const player of players.sort((a, b) => a.entity.order - b.entity.order)) {
      const known = this.#known.get(player.name);
      const current = known?.online === player.active && known.revision === player.state.revision;
      if (!current) this.#known.set(player.name, this.#tell(player, this.#world.name, false));
    }
    const here = new Set(players.map(({ name }) => name));
    for (const { name, revision } of this.kept.filter(({ name }) => !here.has(name))) {
      this.#known.delete(name);
      this.#report({ name, world: null, online: false, travelling: false, revision: revision + 1 });
    }
  }

  /** Reports a character that is about to leave for another world. */
  seeOff(player: Player, to: string): void {
    this.#tell(player, to, true);
    this.#known.delete(player.name);
  }

  /** Has the next review look again, for an arrival that is switched off and so in no query. */
  expect(): void {
    this.#version = -1;
  }

  #tell(player: Player, world: string, travelling: boolean): Whereabouts {
    const { name, state } = player;
    state.revision = Math.max(state.revision, this.#known.get(name)?.revision ?? 0) + 1;
    const whereabouts = { name, world, online: player.active, travelling, revision: state.revision };
    this.#report(whereabouts);
    return whereabouts;
  }
}
