import type { World } from '../../engine/index.ts';
import { Item } from './item.ts';
import { ItemLedger } from './item-ledger.ts';

/**
 * An invariant: of each kind of item, as many exist as were made and not used up, counting all worlds, absent players
 * and what is in transit. Declare it with `invariants: { itemsConserved }`.
 */
export function itemsConserved(worlds: readonly World[]): string | undefined {
  const books = new Map<string, { made: number; consumed: number; found: number }>();
  const add = (kind: string, column: 'made' | 'consumed' | 'found', count: number): void => {
    const book = books.get(kind) ?? { made: 0, consumed: 0, found: 0 };
    book[column] += count;
    books.set(kind, book);
  };
  for (const world of worlds) {
    const { made, consumed } = world.get(ItemLedger).state;
    for (const [kind, count] of made) add(kind, 'made', count);
    for (const [kind, count] of consumed) add(kind, 'consumed', count);
    for (const entity of world.entities) {
      const item = entity.find(Item);
      if (item?.loose)
        return `${item.count} "${entity.prefab}" lie nowhere. Put them somewhere with receive or dropAt.`;
      if (item) add(entity.prefab, 'found', item.count);
    }
  }
  for (const [kind, { made, consumed, found }] of books) {
    if (found === made - consumed) continue;
    const remedy = found > made - consumed ? 'Make items with makeItem or inventory.make' : 'Use items up with consume';
    return `${made} "${kind}" were made and ${consumed} used up, but ${found} exist. ${remedy}.`;
  }
  return undefined;
}
