import { Container } from '../components/items/container.ts';
import { checkGoods, type ItemPrefab } from '../components/items/goods.ts';
import { Inventory } from '../components/items/inventory.ts';
import { Item } from '../components/items/item.ts';
import { ItemLedger } from '../components/items/item-ledger.ts';
import { ItemSource } from '../components/items/source.ts';
import { definePrefab, type Prefab, Transform } from '../engine/index.ts';
import { type FactoryOptions, finish } from './options.ts';

/** What `defineItem` takes. */
export interface ItemOptions extends FactoryOptions<{ count?: number }> {
  /** The most that fit in one slot. The default is 1. */
  stack?: number;
  /** Makes it a bag with this many slots. */
  slots?: number;
  /** With false, only a trader that accepts untradable items takes it, and players cannot pass it on. */
  tradable?: boolean;
  /** It never leaves its world: a traveller drops it at the portal. */
  irreplaceable?: boolean;
  /** It only looks like an item, and traders see through it. */
  mimic?: boolean;
}

/** Declares a kind of item. Its one prop is `count`. */
export function defineItem(id: string, options: ItemOptions = {}): ItemPrefab {
  const { name = id, stack = 1, slots, tradable = true, irreplaceable, mimic, uses = [] } = options;
  expectSize(id, 'stack', stack);
  if (slots !== undefined) expectSize(id, 'slots', slots);
  if (slots !== undefined && stack > 1) throw new Error(`"${id}" is a bag, so it cannot stack. Drop stack or slots.`);
  const prefab = definePrefab<{ count?: number }>(
    id,
    (entity, props) => {
      Object.assign(entity.add(Item, { count: props.count }), { name, stack });
      if (slots !== undefined) entity.add(Inventory, { size: slots });
      if (!tradable) entity.addTag('untradable');
      if (irreplaceable) entity.addTag('irreplaceable');
      if (mimic) entity.addTag('mimic');
      finish(entity, props, options);
    },
    { uses: [ItemLedger, ...uses] },
  );
  return Object.assign(prefab, { name, stack });
}

/** Declares something that stands in the world and holds items for whoever opens it. */
export function defineChest(id: string, options: FactoryOptions & { slots?: number } = {}): Prefab {
  const { slots = 9 } = options;
  expectSize(id, 'slots', slots);
  return definePrefab(
    id,
    (entity, props) => {
      entity.add(Transform);
      entity.add(Inventory, { size: slots });
      entity.add(Container);
      finish(entity, props, options);
    },
    options,
  );
}

/** What `defineItemSource` takes. */
export interface ItemSourceOptions extends FactoryOptions {
  yields: ItemPrefab;
  /** How many one gathering gives. The default is 1. */
  count?: number;
  /** Seconds until it yields again. Without it, it yields once. */
  regrow?: number;
  /** What its action is called. The default is "Gather". */
  label?: string;
}

/** Declares something that yields items, such as a bush or a quarry. */
export function defineItemSource(id: string, options: ItemSourceOptions): Prefab {
  const { count, regrow, label = 'Gather', uses = [] } = options;
  const yields = { item: options.yields, count };
  checkGoods([yields], `The yield of "${id}"`);
  return definePrefab(
    id,
    (entity, props) => {
      entity.add(Transform);
      Object.assign(entity.add(ItemSource), { yields, regrow, label });
      finish(entity, props, options);
    },
    { uses: [yields.item, ...uses] },
  );
}

function expectSize(id: string, option: string, size: number): void {
  if (!Number.isInteger(size) || size < 1)
    throw new Error(`"${id}" has ${option}: ${size}. Give a whole number above 0.`);
}
