import type { Json } from '../core/saves/codec.ts';
import type { Scene } from '../core/scene.ts';
import type { World } from '../core/world.ts';

/** A rectangle of ground, by its north-west corner and size. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One of a scene's worlds. */
export interface WorldDefinition {
  /** The master owns names, settings, facts and votes, and new players start there. By default it is the first. */
  master?: boolean;
  tags?: readonly string[];
  /** How many players it takes through portals. By default, any number. */
  capacity?: number;
  /** Where walkers may go. By default, anywhere. */
  bounds?: Bounds;
  /** Fills this world when it is new, after the scene's own `setup`. */
  setup?(world: World): void;
}

declare module '../core/scene.ts' {
  interface SceneDefinition {
    /** The scene's worlds by name. By default there is one, `main`. */
    worlds?: Readonly<Record<string, WorldDefinition>>;
    /** The first values of the settings that flow from the master to every world. */
    settings?: Readonly<Record<string, Json>>;
  }
}

/** A scene's world names, the master's first. */
export function worldNames({ id, worlds = { main: {} } }: Scene): [master: string, ...others: string[]] {
  const names = Object.keys(worlds);
  const masters = names.filter((name) => worlds[name]?.master);
  const master = masters[0] ?? names[0];
  if (master === undefined || masters.length > 1) throw new Error(`Scene "${id}" must have exactly one master world.`);
  const odd = names.find((name) => !/^[a-z][\w-]{0,39}$/i.test(name));
  if (odd !== undefined)
    throw new Error(`Scene "${id}" has a world named "${odd}". Use up to 40 letters, digits, - and _.`);
  return [master, ...names.filter((name) => name !== master)];
}
