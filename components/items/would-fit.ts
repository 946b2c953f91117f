import type { Entity } from '../../engine/index.ts';
import { Inventory } from './inventory.ts';
import { Item } from './item.ts';

/** Items on their way into an inventory, which may not exist yet. */
export interface Arrival {
  prefab: string;
  count: number;
  stack: number;
}

/** Whether some items would fit in an inventory once others, counted by stack, have left it. */
export function wouldFit(
  inventory: Inventory,
  leaving: ReadonlyMap<Entity, number>,
  arriving: readonly Arrival[],
): boolean {
  const space = new Map<string, number>();
  let free = 0;
  const survey = ({ slots }: Inventory): void => {
    for (const entity of slots) {
      const item = entity?.get(Item);
      const staying = entity && item ? item.count - (leaving.get(entity) ?? 0) : 0;
      if (!entity || !item || staying === 0) {
        free++;
        continue;
      }
      space.set(entity.prefab, (space.get(entity.prefab) ?? 0) + item.stack - staying);
      const bag = entity.find(Inventory);
      if (bag) survey(bag);
    }
  };
  survey(inventory);

  for (const { prefab, count, stack } of arriving) {
    const left = (space.get(prefab) ?? 0) - count;
    const slots = Math.ceil(Math.max(0, -left) / stack);
    space.set(prefab, left + slots * stack);
    free -= slots;
  }
  return free >= 0;
}
