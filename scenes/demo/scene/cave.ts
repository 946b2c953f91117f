import type { Prefab, World } from 'runegate';
import { cave, type Spot, spots } from '../land.ts';
import { altar, bell } from './things/bells.ts';
import { caveStairs } from './things/gates.ts';
import { gloom } from './things/gloom.ts';
import { crystalVein, mushroomPatch } from './things/items.ts';
import { brazier, pillar, stalagmite, water } from './things/scenery.ts';
import { toad } from './things/tutors.ts';
import { songbook, songStone, twinStone } from './things/writings.ts';

const LAYOUT: [Prefab, Spot[]][] = [
  [twinStone, spots([28.5, 30.5])],
  [toad, spots([11.5, 18])],
  [mushroomPatch, spots([6, 22], [10, 24.5], [13.5, 13.5], [3.5, 19.5])],
  [songbook, spots([37, 15])],
  [crystalVein, spots([40, 19.5], [41.5, 24], [36, 24.5], [42.5, 15.5])],
  [gloom, spots([31, 19], [14, 28], [35, 8])],
  [brazier, spots([18.5, 30.5], [26.5, 13.5], [15, 18.5], [34.5, 14.5])],
  [pillar, spots([17.5, 17], [29.5, 25.5], [12, 8], [38, 31], [7, 31])],
  [stalagmite, spots([4, 6], [41, 5], [43, 9.5], [33, 33], [14, 34], [30, 16], [3, 27], [44, 29])],
];

const BELLS = [
  { sign: 'sun', x: 17.5, y: 8 },
  { sign: 'moon', x: 21, y: 5.5 },
  { sign: 'star', x: 25, y: 5.5 },
  { sign: 'rain', x: 28.5, y: 8 },
] as const;

export const cavePrefabs = [...LAYOUT.map(([prefab]) => prefab), caveStairs, bell, altar, songStone, water];

/** Fills the cave. The song differs from game to game. */
export function setUpCave(world: World): void {
  for (const [prefab, places] of LAYOUT) for (const place of places) world.spawnAt(prefab, place);
  for (const { radius, ...place } of cave.waters) world.spawnAt(water, place, { radius });
  world.spawnAt(caveStairs, { x: 23, y: 31 }, { destination: 'surface', spawnPoint: true });

  const order = world.random.shuffle(BELLS.map(({ sign }) => sign));
  for (const { sign, ...place } of BELLS) world.spawnAt(bell, place, { sign });
  world.spawnAt(altar, { x: 23, y: 10 }, { order });
  world.spawnAt(songStone, { x: 19.5, y: 13 }, { order });
}
