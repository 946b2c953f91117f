import * as z from 'zod/mini';
import { distance, type Entity, type Outcome, positionOf, refuse, Transform } from '../../engine/index.ts';

import { sightOf } from '../../engine/play/sight.ts';
/** An entity, as an input names it. */
export const uid = z.string().check(z.maxLength(200));

/** Any number passes here, so that a wrong one is refused as `badCount`, which a player can be told. */
export const count = z.number();

/** Runs `act` with the entity that an input names, or refuses when the player neither owns it nor sees it. */
export function using(player: Entity, name: string, act: (entity: Entity) => Outcome): Outcome {
  const entity = player.world.find(name);
  const [from, to] = [positionOf(player), entity && positionOf(entity)];
  if (!entity?.active || !from || !to) return refuse('notThere');
  if (distance(from, to) > sightOf(player.world)) return refuse('outOfReach');
  return act(entity);
}

/** Whether an entity stands in the world, and is not inside something. */
export function isPlaced(entity: Entity): boolean {
  return entity.find(Transform)?.active ?? false;
}
