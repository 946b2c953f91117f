import type { ComponentType } from './component.ts';
import { Player } from './player.ts';
import { type AnyPrefab, definePrefab } from './prefab.ts';
import type { Migration } from './saves/migrations.ts';
import { Transform } from './transform.ts';
import type { World } from './world.ts';

/** A loop over many entities at once. Systems run in order each tick, before any `update`. */
export type System = (world: World, seconds: number) => void;

/** All that a game's simulation is made of. */
export interface SceneDefinition {
  /** Names the game in saves and recordings. */
  id: string;
  /** Every prefab that may be spawned, so that a save can name it. */
  prefabs?: readonly AnyPrefab[];
  /** Components that are added to living entities, so that a save can name them, and those that are `perWorld`. */
  components?: readonly ComponentType[];
  /** The prefab of a player's character. */
  player?: AnyPrefab;
  systems?: readonly System[];
  /** The length in seconds of each animation clip, by `clip` or `prefab.clip`. */
  clips?: Readonly<Record<string, number>>;
  /** How older saves become current. Only ever add to the end. */
  migrations?: readonly Migration[];
  /** Fills a new world. It never runs on load. */
  setup?(world: World): void;
}

/** A checked scene definition. */
export interface Scene extends Readonly<SceneDefinition> {
  readonly clips: Readonly<Record<string, number>>;
  /** @internal */
  readonly prefabsById: ReadonlyMap<string, AnyPrefab>;
  /** @internal */
  readonly componentsById: ReadonlyMap<string, ComponentType>;
}

/** The id of the prefab whose one entity holds a world's `perWorld` components. */
export const WORLD_PREFAB = 'runegate.world';

/** Declares a game's simulation. */
export function defineScene(definition: SceneDefinition): Scene {
  const { id, prefabs = [], components = [], player, clips = {} } = definition;
  if (typeof id !== 'string' || id === '') throw new Error("A scene needs an id: defineScene({ id: 'cellar' }).");
  const prefabsById = new Map<string, AnyPrefab>();
  const componentsById = new Map<string, ComponentType>();

  const declare = (part: AnyPrefab | ComponentType): void => {
    if (!part?.id)
      throw new Error(`Scene "${id}" lists something that is neither a prefab nor a component with an id.`);
    const isComponent = typeof part === 'function';
    const known: Map<string, unknown> = isComponent ? componentsById : prefabsById;
    if (known.get(part.id) === part) return;
    if (known.has(part.id)) {
      const what = isComponent ? 'components' : 'prefabs';
      throw new Error(`Scene "${id}" has two ${what} with the id "${part.id}". Rename one.`);
    }
    known.set(part.id, part);
    for (const needed of (isComponent ? part.requires : part.uses) ?? []) declare(needed);
  };
  for (const part of [Transform, Player, ...components, ...prefabs, ...(player ? [player] : [])]) declare(part);

  const perWorld = [...componentsById.values()].filter((type) => type.perWorld);
  if (perWorld.length > 0) {
    declare(
      definePrefab(WORLD_PREFAB, (entity) => {
        for (const type of perWorld) entity.add(type);
      }),
    );
  }

  return Object.freeze({ ...definition, clips, prefabsById, componentsById });
}
