import { type Entity, Player } from '../../engine/index.ts';
import { Item } from '../items/item.ts';
import { Inspectable } from './inspectable.ts';

/** What players call an entity: a player's name, else the name of its `Inspectable` or `Item`, else its prefab's id. */
export function nameOf(entity: Entity): string {
  return entity.find(Player)?.name ?? entity.find(Inspectable)?.name ?? entity.find(Item)?.name ?? entity.prefab;
}
