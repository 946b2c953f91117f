import { defineScene, itemsConserved, Journal, Locomotor, standardPlayer } from 'runegate';
import * as land from '../land.ts';
import { bot } from './bot.ts';
import { cavePrefabs, setUpCave } from './cave.ts';
import { deep, vale } from './languages.ts';
import { Quest } from './quest/quest.ts';
import { setUpSurface, surfacePrefabs } from './surface.ts';
import { names } from './texts.ts';
import { amber } from './things/items.ts';
import { Plenty } from './things/plenty.ts';

const wanderer = standardPlayer.extend('wanderer', (entity) => {
  entity.get(Locomotor).state.speed = 5;
  entity.add(Journal);
  entity.add(Quest);
});

const boundsOf = ({ width, height }: land.Land) => ({ x: 0, y: 0, width, height });

export default defineScene({
  id: 'demo',
  languages: [vale, deep],
  spokenNames: names,
  currency: amber,
  player: wanderer,
  prefabs: [...surfacePrefabs, ...cavePrefabs],
  components: [Plenty],
  worlds: {
    surface: { master: true, bounds: boundsOf(land.surface), setup: setUpSurface },
    cave: { tags: ['underground'], bounds: boundsOf(land.cave), setup: setUpCave },
  },
  invariants: { itemsConserved },
  bot,
});
