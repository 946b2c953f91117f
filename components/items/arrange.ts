import { type Entity, OK, type Outcome, refuse } from '../../engine/index.ts';
import { Inventory } from './inventory.ts';
import { Item } from './item.ts';

// Moves between slots. Whether a player may touch those slots is for `Hands` to ask first.

/** Parts a stack in two, with the new part in the first free slot beside it. */
export function split(item: Item, count: number): Outcome {
  if (!item.covers(count) || count === item.count) return refuse('badCount');
  const holder = item.entity.owner;
  const slot = holder?.get(Inventory).slots.indexOf(null) ?? -1;
  if (slot < 0) return refuse('noRoom');
  item.take(count).get(Item).moveTo(holder, slot);
  return OK;
}

/** Puts as much of a stack as fits on another. */
export function merge(item: Item, onto: Item): Outcome {
  if (!onto.stacksWith(item)) return refuse('notStackable');
  return onto.absorb(item) > 0 ? OK : refuse('noRoom');
}

/** Puts a stack in an inventory. In a given slot it joins a like stack, or changes places with what is there. */
export function move(item: Item, into: Inventory, slot?: number): Outcome {
  const admitted = into.admits(item.entity);
  if (!admitted.ok) return admitted;
  if (slot === undefined) return item.entity.owner === into.entity ? OK : into.store(item.entity);
  const occupant: Entity | null | undefined = into.slots[slot];
  if (occupant === undefined) return refuse('noRoom');
  const other = occupant?.get(Item);
  if (other && other.absorb(item) > 0) return OK;
  const from = item.entity.owner;
  if (other && from) {
    const returned = from.get(Inventory).admits(other.entity);
    if (!returned.ok) return returned;
    other.moveTo(from, item.state.slot);
  }
  item.moveTo(into.entity, slot);
  return OK;
}
