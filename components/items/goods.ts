import type { Prefab } from '../../engine/index.ts';
import type { Lot } from '../../engine/play/item-view.ts';

/** The prefab of an item. One from `defineItem` also says what its items are called, and how many stack. */
export type ItemPrefab = Prefab<{ count?: number }> & { readonly name?: string; readonly stack?: number };

/** So many of one kind of item, as a price or a plan names them. */
export interface Goods {
  item: ItemPrefab;
  /** The default is 1. */
  count?: number;
}

/** Goods as a player is shown them. */
export function toLot({ item, count = 1 }: Goods): Lot {
  return { prefab: item.id, name: item.name ?? item.id, count };
}

/** Throws unless every count is a whole number above 0. `where` names the list in the error. */
export function checkGoods(list: readonly Goods[], where: string): void {
  const wrong = list.find(({ count = 1 }) => !Number.isInteger(count) || count < 1);
  if (wrong) throw new Error(`${where} has ${wrong.count} of "${wrong.item.id}". Give a whole number above 0.`);
}
