import { definePrefab, type Prefab, spawnPoint, WanderingTraderSpawner, type World } from 'runegate';
import { type Spot, spots, surface } from '../land.ts';
import { pedlar, willow } from './things/creatures.ts';
import { arrival, caveMouth, gateSite } from './things/gates.ts';
import { amberPine, berryBush, flowerPatch, rubble } from './things/items.ts';
import { cairn, lectern, waystone } from './things/letter.ts';
import { birch, boulder, cherry, column, oak, pine, water } from './things/scenery.ts';
import { heron } from './things/tutors.ts';
import { plan, primer, signpost } from './things/writings.ts';

const ringRoad = definePrefab(
  'ring-road',
  (entity) => {
    entity.add(WanderingTraderSpawner).prefab = pedlar;
  },
  { uses: [pedlar] },
);

const LAYOUT: [Prefab, Spot[]][] = [
  [lectern, spots([28, 41])],
  [waystone, spots([36.5, 39.5])],
  [heron, spots([18, 32])],
  [berryBush, spots([21, 36], [16.5, 38.5], [20, 27.5], [10, 38.5])],
  [gateSite, spots([32, 9])],
  [plan, spots([28, 12.5])],
  [rubble, spots([37, 13], [37.5, 7], [25.5, 7.5], [40, 10.5], [24.5, 14])],
  [primer, spots([15, 12])],
  [willow, spots([9, 10])],
  [flowerPatch, spots([12, 16], [18, 8.5], [7, 16.5])],
  [amberPine, spots([50, 39.5], [54.5, 35], [55, 42], [59, 38])],
  [signpost, spots([50.5, 12])],
  [oak, spots([31, 25], [41, 43.5], [44, 26], [3, 25], [46, 5], [18, 22.5], [57, 24])],
  [cherry, spots([24, 43], [35, 26.5], [21, 5], [4, 5], [11, 22])],
  [birch, spots([27, 35.5], [38, 35], [17, 45], [6, 44], [50, 23], [44, 13])],
  [pine, spots([46, 38], [47, 45], [50, 30.5], [61, 31], [62, 20])],
  [column, spots([28.5, 16.5], [35.5, 16.5], [27, 4], [36, 3.5])],
  [boulder, spots([60, 6], [50, 6.5], [56.5, 16], [13, 43])],
];

const CAIRNS = [
  { beside: 'pond', x: 5.5, y: 36 },
  { beside: 'willow', x: 4.5, y: 12 },
  { beside: 'pines', x: 60, y: 43.5 },
  { beside: 'crags', x: 60.5, y: 12.5 },
] as const;

export const surfacePrefabs = [
  ...LAYOUT.map(([prefab]) => prefab),
  arrival,
  caveMouth,
  cairn,
  water,
  spawnPoint,
  ringRoad,
];

/** Fills the vale. Which cairn hides the key differs from game to game. */
export function setUpSurface(world: World): void {
  for (const [prefab, places] of LAYOUT) for (const place of places) world.spawnAt(prefab, place);
  for (const { radius, ...place } of surface.waters) world.spawnAt(water, place, { radius });
  world.spawnAt(caveMouth, { x: 55, y: 8.5 }, { destination: 'cave' });

  const cairns = CAIRNS.map(({ beside, ...place }) => world.spawnAt(cairn, place, { beside }));
  world.random.pick(cairns)?.addTag('hideaway');

  world.spawnAt(arrival, { x: 32, y: 41.5 }, { spawnPoint: true });
  for (const place of spots([38, 29.5], [26, 29.5])) world.spawnAt(spawnPoint, place);
  world.spawn(ringRoad);
}
