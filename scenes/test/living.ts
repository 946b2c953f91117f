// The test scene's share of items, trade, creatures and portals.
import {
  defineChest,
  defineItem,
  defineItemSource,
  definePet,
  definePortal,
  definePrefab,
  defineWanderingTrader,
  Sleeper,
  spawnPoint,
  Trader,
  Transform,
  WanderingTraderSpawner,
  type World,
} from 'runegate';

export const coin = defineItem('coin', { name: 'Coin', stack: 20 });
export const apple = defineItem('apple', { name: 'Apple', stack: 5, description: 'Red, and a little bruised.' });
export const brick = defineItem('brick', { name: 'Brick', stack: 10 });
export const lintel = defineItem('lintel', { name: 'Lintel' });
export const satchel = defineItem('satchel', { name: 'Satchel', slots: 3 });
export const crown = defineItem('crown', { name: 'Crown', irreplaceable: true, tradable: false });
export const key = defineItem('key', { name: 'Key', tags: ['portalKey'] });

export const chest = defineChest('chest', { name: 'Chest', slots: 4 });
export const appleTree = defineItemSource('apple-tree', { name: 'Apple tree', yields: apple, count: 2, regrow: 20 });
export const dog = definePet('dog', { name: 'Dog' });

/** Eats apples, and sleeps off each one. */
export const donkey = definePrefab('donkey', (entity) => {
  entity.add(Transform);
  const sleeper = entity.add(Sleeper);
  const trader = entity.add(Trader);
  trader.wants = (item) => item.is(apple);
  trader.onAccept = () => sleeper.sleep(5);
});

export const tinker = defineWanderingTrader('tinker', {
  name: 'Tinker',
  language: 'liraen',
  wares: [
    { item: brick, count: 2, stock: 3, price: [{ item: coin, count: 3 }] },
    { item: key, stock: 1, price: [{ item: coin, count: 2 }, { item: apple }], restock: false },
  ],
  restock: 60,
  lines: { greet: ['Come and look.'], thanks: ['A fair trade.'], refuse: ['Not that.'], soldOut: ['All gone.'] },
  routes: {
    square: [
      { x: 4, y: 4 },
      { x: 18, y: 4 },
      { x: 18, y: 18 },
      { x: 4, y: 18 },
    ],
  },
});

export const arch = definePortal('arch', { kind: 'plain' });
export const gate = definePortal('gate', { kind: 'finished', characters: ['fox', 'owl'] });
export const gateSite = definePortal('gate-site', {
  kind: 'construction',
  plan: [{ item: brick, count: 4 }, { item: lintel }],
  becomes: gate,
});

export const tinkerSpawner = definePrefab(
  'tinker-spawner',
  (entity) => {
    entity.add(WanderingTraderSpawner).prefab = tinker;
  },
  { uses: [tinker, spawnPoint] },
);

const strewn = [satchel, lintel, crown, chest, appleTree, dog, donkey];

/** In the master world, players appear at an arch. Things lie in a row to the south-west, and a tinker walks the south-east. */
export const living = {
  prefabs: [...strewn, coin, apple, brick, key, arch, gateSite, tinkerSpawner],
  setup(world: World): void {
    if (!world.shard.isMaster) return;
    world.spawnAt(arch, { x: 0, y: -1.5 }, { spawnPoint: true });
    world.spawnAt(spawnPoint, { x: 18, y: 18 });
    world.spawn(tinkerSpawner);
    world.spawnAt(gateSite, { x: -12, y: 17 });
    world.spawnAt(coin, { x: -6, y: 8 }, { count: 12 });
    for (const [at, prefab] of strewn.entries()) world.spawnAt(prefab, { x: -18 + 2.5 * at, y: 12 });
  },
};
