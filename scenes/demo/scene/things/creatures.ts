import { announce, definePet, defineWanderingTrader, type Entity, Pet, PetKeeper, Trader, Transform } from 'runegate';
import { surface } from '../../land.ts';
import { vale } from '../languages.ts';
import * as texts from '../texts.ts';
import { amber, berry, flower, grammar, keystone, satchel, teapot } from './items.ts';
import { definePlace } from './place.ts';

export const WARES = [
  { item: keystone, stock: 1, price: [{ item: amber, count: 3 }] },
  { item: satchel, stock: 2, price: [{ item: amber, count: 1 }] },
  { item: grammar, stock: 1, price: [{ item: amber, count: 4 }] },
  { item: teapot, stock: 1, price: [{ item: berry, count: 2 }] },
];

export const pedlar = defineWanderingTrader('pedlar', {
  name: 'Tortoise',
  tags: ['place'],
  language: vale,
  lines: texts.pedlar,
  wares: WARES,
  restock: 10,
  routes: { ring: surface.paths[0].slice(1) },
  speed: 1.2,
});

export const moth = definePet('moth', { name: 'Moth', speed: 7, light: 6 });

/** Whether a moth has taken to this player. */
export const hasMoth = (player: Entity): boolean => player.get(PetKeeper).pets.length > 0;

export const willow = definePlace('willow', { name: 'Old willow', radius: 0.9, uses: [moth] }, (entity) => {
  const trader = entity.add(Trader);
  trader.prompt = { id: 'give', label: 'Offer a flower' };
  trader.wants = (item, giver) => item.is(flower) && !hasMoth(giver);
  trader.onAccept = (giver) => {
    const { x, y } = entity.get(Transform);
    const friend = entity.world.spawnAt(moth, { x, y: y + 1.5 });
    friend.get(Pet).adopt(giver);
    announce(friend, 'befriended', {});
  };
});
