import { findName, searchKey } from '../../engine/chat/search.ts';
import { nearest } from '../../engine/chat/suggest.ts';
import type { Refusal } from '../../engine/core/outcome.ts';
import { type Entity, Player, refuse, type World } from '../../engine/index.ts';

declare module '../../engine/core/scene.ts' {
  interface SceneDefinition {
    /** Names that sound the same in every language. In what players say, so do the names of players. */
    spokenNames?: readonly string[];
  }
}

/** The role that staff commands need. */
export const STAFF = 'staff';

export function playerName(player: Entity): string {
  return player.get(Player).name;
}

/** The names of all who have a character, in any world, online or not. */
export function knownNames(world: World): string[] {
  return [...new Set([...world.players.map(playerName), ...world.shard.roster.map(({ name }) => name)])];
}

/** The world in which a player is online, or to which they are travelling. */
export function onlineIn(world: World, name: string): string | undefined {
  const here = world.player(name);
  if (here) return here.active ? world.name : undefined;
  return world.shard.roster.find((each) => each.online && each.name === name)?.world ?? undefined;
}

/** A player's name in its own spelling. A near miss is only suggested, never used. */
export function spellName(world: World, typed: string): string | Refusal {
  const names = knownNames(world);
  const name = findName(names, typed);
  if (name) return name;
  const guess = nearest(typed, names);
  return refuse('noSuchPlayer', `No player is called "${typed}".${guess ? ` Did you mean ${guess}?` : ''}`);
}

/** Like `spellName`, for a player whom a line can reach now. */
export function reachableName(world: World, typed: string): string | Refusal {
  const name = spellName(world, typed);
  if (typeof name !== 'string') return name;
  const where = onlineIn(world, name);
  if (!where) return refuse('offline', `${name} is not online.`);
  return world.shard.info(where)?.ready ? name : refuse('unavailable', `${name}'s world cannot be reached just now.`);
}

/** The names in a player's line that stay as they are in any language. */
export function namesIn(world: World, text: string): string[] {
  const key = searchKey(text);
  return [...(world.scene.spokenNames ?? []), ...knownNames(world)].filter((name) => key.includes(searchKey(name)));
}
