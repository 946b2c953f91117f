// Each of these works out, from where a player is and what they carry, the one thing to do next. None remembers
// anything, so whatever is dropped, spent or taken by someone else is simply fetched again.
import {
  type AnyPrefab,
  distance,
  type Entity,
  Inventory,
  type ItemPrefab,
  ItemSource,
  Sleeper,
  Transform,
} from 'runegate';
import { nextBell } from '../things/bells.ts';
import { pedlar, WARES } from '../things/creatures.ts';
import { caveMouth, caveStairs } from '../things/gates.ts';
import * as items from '../things/items.ts';
import { cairn, hideawayIn } from '../things/letter.ts';

/** Use `action` on `target`. `ware` is the id of what to buy there. */
export interface Errand {
  target: Entity;
  action: string;
  ware?: string;
}

const SOURCES = new Map<ItemPrefab, AnyPrefab>([
  [items.berry, items.berryBush],
  [items.flower, items.flowerPatch],
  [items.stone, items.rubble],
  [items.amber, items.amberPine],
  [items.mushroom, items.mushroomPatch],
  [items.crystal, items.crystalVein],
]);

/** The nearest of a prefab in the player's world. A source that has been picked counts as far away. */
export function nearest(player: Entity, prefab: AnyPrefab): Entity | undefined {
  const here = player.get(Transform);
  const cost = (place: Entity) =>
    distance(here, place.get(Transform)) + (place.find(ItemSource)?.state.picked ? 100 : 0);
  const places = player.world.query('place').filter((place) => place.prefab === prefab.id);
  return places.sort((a, b) => cost(a) - cost(b))[0];
}

/** Go to the other world. */
export function cross(player: Entity): Errand | undefined {
  const target = nearest(player, caveMouth) ?? nearest(player, caveStairs);
  return target && { target, action: 'migrate' };
}

/** Use something, in whichever world it is. */
export function visit(player: Entity, prefab: AnyPrefab, action: string): Errand | undefined {
  const target = nearest(player, prefab);
  return target ? { target, action: target.find(Sleeper)?.asleep ? 'wake' : action } : cross(player);
}

/** Come by some items. There is nothing to do once the player carries them. */
export function fetch(player: Entity, item: ItemPrefab, count = 1): Errand | undefined {
  if (player.get(Inventory).count(item) >= count) return undefined;
  const source = SOURCES.get(item);
  if (source) return visit(player, source, 'gather');
  if (item === items.heartstone) return ring(player);
  if (item !== items.key) return buy(player, item);
  const target = hideawayIn(player.world);
  return target ? { target, action: 'search' } : visit(player, cairn, 'search');
}

/** Ring the next bell of the song. */
export function ring(player: Entity): Errand | undefined {
  const target = nextBell(player);
  return target ? { target, action: 'ring' } : cross(player);
}

function buy(player: Entity, item: ItemPrefab): Errand | undefined {
  const [price] = WARES.find((ware) => ware.item === item)?.price ?? [];
  const errand = (price && fetch(player, price.item, price.count)) ?? visit(player, pedlar, 'trade');
  return errand?.action === 'trade' ? { ...errand, ware: item.id } : errand;
}
