import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import type { World } from '../core/world.ts';
import { inTransit } from '../shards/audit.ts';
import type { ShardRunner } from '../shards/shard-runner.ts';
import { foldCase } from '../text/fold-case.ts';
import { applyInput } from './inputs.ts';
import { nameKey, tidyName } from './names.ts';
import type { Outlook } from './outlook.ts';
import type { Input, View } from './view.ts';
import { emptyView, viewOf } from './viewing.ts';

export interface SeatsRecord {
  seated: [name: string, roles: string[]][];
  waiting: [name: string, input: Input][];
}

/** The names of the players among an entity and all that it owns. */
export function playersIn(entity: Entity): string[] {
  const name = entity.find(Player)?.name;
  return [...(name ? [name] : []), ...entity.owned.flatMap(playersIn)];
}

/**
 * Who wants to play on the shards of this process, and the inputs that they have sent. Before every tick it makes the
 * worlds agree, so a crash, a journey or a deleted character needs no case of its own.
 */
export class Seats {
  readonly #shards: () => readonly ShardRunner[];
  readonly #seated: Map<string, string[]>;
  #waiting: [name: string, input: Input][];

  constructor(shards: () => readonly ShardRunner[], saved?: SeatsRecord) {
    this.#shards = shards;
    this.#seated = new Map(saved?.seated);
    this.#waiting = saved?.waiting ?? [];
  }

  get names(): string[] {
    return [...this.#seated.keys()];
  }

  record(): SeatsRecord {
    return { seated: [...this.#seated], waiting: this.#waiting };
  }

  has(name: string): boolean {
    return this.#seated.has(name);
  }

  /** The spelling under which a name is already known, in whatever letter case it is typed. */
  spell(typed: string): string {
    if (this.#seated.has(typed)) return typed;
    const key = nameKey(typed);
    const roster = this.#shards()[0]?.state.board.bulletin.roster ?? [];
    return (
      [...this.#seated.keys(), ...roster.map(({ name }) => name)].find((name) => foldCase(name) === key) ??
      tidyName(typed)
    );
  }

  /** Brings a player online now if their character can be reached, and otherwise as soon as it can. */
  join(name: string, roles: readonly string[]): void {
    const character = this.#admit(name, roles);
    if (character) character.get(Player).state.roles = [...roles];
    this.#seated.set(name, [...roles]);
  }

  leave(name: string): void {
    this.#seated.delete(name);
    this.reconcile();
  }

  /** Gives up a seat because the game has dismissed its player. */
  vacate(character: Entity): void {
    this.#seated.delete(character.find(Player)?.name ?? '');
  }

  /** Keeps an input for the next tick. */
  send(name: string, input: Input): void {
    this.#waiting.push([name, input]);
  }

  /** A player's character, present or away, if one of these worlds has it. */
  character(name: string): Entity | undefined {
    for (const { world } of this.#shards()) {
      const character = world.player(name);
      if (character) return character;
    }
    return undefined;
  }

  /** Call it before each tick. */
  reconcile(): void {
    const present = new Set<string>();
    for (const { world, status } of this.#shards()) {
      for (const character of world.players) {
        const { name } = character.get(Player);
        if (this.#seated.has(name)) present.add(name);
        else if (name !== '' && status === 'running')
          world.guard.run(() => world.attempt(() => world.shard.dismiss(character)));
      }
    }
    if (present.size === this.#seated.size) return;
    for (const [name, roles] of this.#seated)
      if (!present.has(name)) this.#shards()[0]?.world.attempt(() => this.#admit(name, roles));
  }

  /** Takes the waiting inputs, and returns what applies them in a world's input phase. Those of absent players lapse. */
  takeInputs(): (world: World) => void {
    const inputs = this.#waiting.map(([name, input]) => [name, input, this.character(name)?.world] as const);
    this.#waiting = [];
    return (world) => {
      for (const [name, input, where] of inputs) {
        const character = where === world ? world.player(name) : undefined;
        if (character?.active) world.attempt(() => applyInput(character, input));
      }
    };
  }

  view(name: string, outlook?: Outlook): View {
    const character = this.character(name);
    if (character?.active) return viewOf(character, outlook);
    const shards = this.#shards().map(({ state }) => state);
    const [first] = shards;
    const journey = inTransit(shards).find(({ traveller }) => traveller.players.includes(name));
    const known = first?.board.bulletin.roster.find((each) => each.name === name)?.world;
    const world = character?.world.name ?? journey?.to ?? known ?? first?.registry.names[0] ?? '';
    return emptyView(name, this.#seated.has(name) ? 'travelling' : 'away', world, first?.world.tick ?? 0);
  }

  #admit(name: string, roles: readonly string[]): Entity | undefined {
    for (const { status, state } of this.#shards()) {
      const character = status === 'running' ? state.join(name, roles) : undefined;
      if (character) return character;
    }
    return undefined;
  }
}
