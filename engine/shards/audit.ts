import { Player } from '../core/player.ts';
import { restoreBundle } from '../core/saves/restore.ts';
import type { Scene } from '../core/scene.ts';
import type { World } from '../core/world.ts';
import type { Traveller } from './protocol.ts';
import { ShardState } from './shard-state.ts';

/** Checks something that must always hold. It returns what is wrong, or nothing. It may only read. */
export type Invariant = (worlds: readonly World[]) => string | undefined;

declare module '../core/scene.ts' {
  interface SceneDefinition {
    /** Checked every second. While anything is between worlds, they get one more world, which holds it. */
    invariants?: Readonly<Record<string, Invariant>>;
  }
}

/** A traveller that has left one world and that no other has taken yet. */
export interface Transit {
  traveller: Traveller;
  to: string;
  /** Tells this journey from every other. */
  key: string;
}

/** What is in an outbox, less what the destination has already acted on. */
export function inTransit(shards: readonly ShardState[]): Transit[] {
  const transits: Transit[] = [];
  for (const { world, post } of shards) {
    for (const [to, { kept, first }] of post.mail) {
      const read = shards.find((shard) => shard.world.name === to)?.post.mail.get(world.name)?.kept.read ?? 0;
      for (const [at, letter] of kept.outbox.entries()) {
        if ('traveller' in letter && first + at > read)
          transits.push({ traveller: letter.traveller, to, key: `${world.name}>${to}#${first + at}` });
      }
    }
  }
  return transits;
}

/** Says what is doubled or lost among all of a scene's shards, counting what is in transit. */
export function findDoubleOrLoss(shards: readonly ShardState[]): string | undefined {
  const places = new Map<string, string>();
  let double: string | undefined;
  const count = (key: string, what: string, place: string): void => {
    if (places.has(key)) double ??= `${what} ${key} exists twice: ${places.get(key)} and ${place}.`;
    places.set(key, place);
  };
  let expected = 0;
  let found = 0;
  for (const { world } of shards) {
    const { living, spawned, destroyed } = world.lifecycle;
    const place = `in ${world.name}`;
    expected += spawned - destroyed;
    found += living.size;
    for (const { uid, prefab } of living.all()) count(uid, prefab, place);
    for (const player of world.kinds.of(Player).instances) {
      if (player instanceof Player && player.name !== '') count(`"${player.name}"`, 'The player', place);
    }
  }
  for (const { traveller, to } of inTransit(shards)) {
    const place = `on the way to ${to}`;
    found += traveller.bundle.entities.length;
    for (const { uid, prefab } of traveller.bundle.entities) count(uid, prefab, place);
    for (const name of traveller.players) count(`"${name}"`, 'The player', place);
  }
  if (double || found === expected) return double;
  return `${expected} entities were spawned and not destroyed, but ${found} exist.`;
}

/** The scene's invariants that do not hold, each with what is wrong. */
export function checkInvariants(scene: Scene, shards: readonly ShardState[]): [name: string, message: string][] {
  const invariants = Object.entries(scene.invariants ?? {});
  if (invariants.length === 0) return [];
  const worlds = shards.map(({ world }) => world);
  const transits = inTransit(shards);
  if (transits.length > 0) worlds.push(limbo(scene, transits));
  const look = <Result>(work: () => Result): Result =>
    worlds.reduce(
      (inner, { guard }) =>
        () =>
          guard.look(inner),
      work,
    )();
  return invariants.flatMap(([name, invariant]) => {
    const message = look(() => invariant(worlds));
    return message ? [[name, message]] : [];
  });
}

/** A world that holds a copy of everything in transit, and nothing else. */
function limbo(scene: Scene, transits: readonly Transit[]): World {
  const name = 'in-transit';
  const { world } = new ShardState({ scene: { ...scene, worlds: { [name]: {} }, setup: undefined }, name, seed: 0 });
  for (const { traveller } of transits) if (!world.find(traveller.uid)) restoreBundle(world, traveller.bundle);
  return world;
}
