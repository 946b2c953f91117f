import { type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import type { Lot } from '../../engine/play/item-view.ts';
import { Inventory } from '../items/inventory.ts';
import { Item } from '../items/item.ts';
import { wouldFit } from '../items/would-fit.ts';

interface Terms {
  count: number;
  /** What was inside it when it was offered. */
  seal: string;
}

/** One side of an exchange: how much of which stacks. */
export type Offer = Map<Entity, Terms>;

type Side = readonly [player: Entity, offer: Offer];

const contents = (item: Entity): Entity[] => item.find(Inventory)?.all() ?? [];

/** Changes whenever a bag's contents do, so that nobody can empty a bag that they have offered. */
export function sealOf(item: Entity): string {
  return contents(item)
    .map((inner) => `${inner.uid}×${inner.get(Item).count}`)
    .join();
}

/** Whether the player still has the item as they offered it. */
export function isIntact(player: Entity, entity: Entity, { count, seal }: Terms): boolean {
  const item = entity.find(Item);
  if (!item?.isCarriedBy(player)) return false;
  return item.covers(count) && sealOf(entity) === seal;
}

/** All that an offer would hand over, each bag followed by what is in it. */
export function describe(offer: Offer): (Lot & { uid: string })[] {
  const lot = (item: Entity) => ({ uid: item.uid, ...item.get(Item).lot });
  return [...offer].flatMap(([item, { count }]) =>
    item.alive ? [{ ...lot(item), count }, ...contents(item).map(lot)] : [],
  );
}

/** Hands each side's offer to the other, or nothing when either lacks the room. */
export function swap(first: Side, second: Side): Outcome<'noRoom'> {
  if (!hasRoom(first, second) || !hasRoom(second, first)) return refuse('noRoom');
  // Both sides let go before either receives, since what leaves makes the room.
  const [fromFirst, fromSecond] = [release(first), release(second)];
  deliver(fromFirst, second);
  deliver(fromSecond, first);
  first[0].emit('traded', { giver: second[0], item: null, given: fromSecond.lots, received: fromFirst.lots });
  return OK;
}

function hasRoom([player, leaving]: Side, [, arriving]: Side): boolean {
  return wouldFit(
    player.get(Inventory),
    new Map([...leaving].map(([item, { count }]) => [item, count])),
    [...arriving].map(([item, { count }]) => ({ prefab: item.prefab, count, stack: item.get(Item).stack })),
  );
}

function release([, offer]: Side): { items: Entity[]; lots: Lot[] } {
  const items = [...offer].map(([item, { count }]) => item.get(Item).take(count));
  return { items, lots: items.map((item) => item.get(Item).lot) };
}

function deliver({ items }: { items: Entity[] }, [player]: Side): void {
  for (const item of items) player.get(Inventory).receive(item);
}
