import { defineScene, standardPlayer } from 'runegate';
import { bot } from './bot.ts';
import { flower } from './flower.ts';
import { Garden } from './garden.ts';
import { petal } from './language.ts';

const BEDS = [
  { x: -6, y: 0.5 },
  { x: -3, y: -2 },
  { x: 3, y: -2 },
  { x: 6, y: 0.5 },
  { x: 3, y: 3 },
  { x: -3, y: 3 },
];

export default defineScene({
  id: 'moon-garden',
  languages: [petal],
  player: standardPlayer,
  prefabs: [flower],
  components: [Garden],
  worlds: { moon: { bounds: { x: -7.3, y: -3, width: 14.6, height: 7 } } },
  bot,
  setup(world) {
    for (const bed of BEDS) world.spawnAt(flower, bed);
  },
});
