import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import { TICKS_PER_SECOND } from '../core/time.ts';
import { positionOf } from '../core/transform.ts';
import { plainData } from './plain-data.ts';
import { sightOf } from './sight.ts';
import type { Notice, Notices } from './view.ts';

const KEPT_TICKS = 2 * TICKS_PER_SECOND;
const MOST_KEPT = 100;

/** Lets one player notice something. It does nothing to an entity that is not a player who is present. */
export function notify<Name extends keyof Notices>(
  player: Entity,
  name: Name,
  data: Notices[Name],
  source?: Entity | null,
): void {
  const component = player.find(Player);
  if (!component?.active) return;
  const { state, world } = component;
  world.guard.allowChange('notify a player');
  const { notices } = state;
  while (notices[0] && (notices[0].tick <= world.tick - KEPT_TICKS || notices.length >= MOST_KEPT)) notices.shift();
  const plain = plainData(data, () => `The notice "${name}"`);
  notices.push({ number: ++state.noticed, tick: world.tick, name, data: plain ?? null, source: source?.uid ?? null });
}

/** Lets every player within `radius` of an entity notice something. By default that is all who can see it. */
export function announce<Name extends keyof Notices>(
  source: Entity,
  name: Name,
  data: Notices[Name],
  radius = sightOf(source.world),
): void {
  const at = positionOf(source);
  if (at) for (const player of source.world.within(at, radius, Player)) notify(player, name, data, source);
}

/** What a player has noticed lately, for their view. */
export function recentNotices({ state, world }: Player): Notice[] {
  const recent: unknown[] = [];
  for (const { number, tick, name, data, source } of state.notices) {
    if (tick > world.tick - KEPT_TICKS) recent.push({ number, name, data: plainData(data, () => name), source });
  }
  return recent as Notice[];
}
