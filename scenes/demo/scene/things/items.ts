import {
  defineItem,
  defineItemSource,
  type Entity,
  Inventory,
  type ItemPrefab,
  LanguageDocument,
  LanguagePrimer,
  notify,
} from 'runegate';
import { vale } from '../languages.ts';
import * as texts from '../texts.ts';
import { LESSON_DELAY } from './writings.ts';

export const berry = defineItem('berry', { name: 'Berry', stack: 20 });
export const flower = defineItem('flower', { name: 'Flower', stack: 20 });
export const amber = defineItem('amber', { name: 'Amber', stack: 20 });
export const stone = defineItem('stone', { name: 'Stone', stack: 20 });
export const mushroom = defineItem('mushroom', { name: 'Mushroom', stack: 20 });
export const crystal = defineItem('crystal', { name: 'Crystal', stack: 20 });

export const satchel = defineItem('satchel', { name: 'Satchel', slots: 6 });
export const keystone = defineItem('keystone', { name: 'Keystone', description: 'Wider at the top, and very heavy.' });
export const heartstone = defineItem('heartstone', { name: 'Heartstone', description: 'It is warm, and it ticks.' });
export const teapot = defineItem('teapot', { name: 'Teapot', description: 'There is a grey feather in the spout.' });

export const key = defineItem('key', {
  name: 'Key',
  description: 'It is shaped like a wing, and will not be taken underground.',
  tags: ['portalKey'],
  tradable: false,
  irreplaceable: true,
});

export const grammar = defineItem('grammar', {
  name: 'Grammar',
  build(entity) {
    entity.add(LanguagePrimer, { language: vale.id, lesson: 'grammar', delay: LESSON_DELAY });
    entity.add(LanguageDocument, texts.grammar);
  },
});

/** Makes an item for a player, and lets them notice. */
export function award(player: Entity, item: ItemPrefab): void {
  player.get(Inventory).make(item);
  notify(player, 'received', { prefab: item.id, name: item.name ?? item.id, count: 1 });
}

/** Everything grows back, so no player can use up what another needs. */
const source = (id: string, name: string, label: string, yields: ItemPrefab, count: number) =>
  defineItemSource(id, { name, label, yields, count, regrow: 12, tags: ['place'] });

export const berryBush = source('berry-bush', 'Bush', 'Pick berries', berry, 2);
export const flowerPatch = source('flower-patch', 'Flowers', 'Pick a flower', flower, 1);
export const rubble = source('rubble', 'Rubble', 'Take stones', stone, 2);
export const amberPine = source('amber-pine', 'Weeping pine', 'Collect amber', amber, 2);
export const mushroomPatch = source('mushroom-patch', 'Mushrooms', 'Pick a mushroom', mushroom, 1);
export const crystalVein = source('crystal-vein', 'Crystals', 'Prise out a crystal', crystal, 1);
