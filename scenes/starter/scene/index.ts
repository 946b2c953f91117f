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
  { x: 2.5, y: 2.5 },
  { x: -2.5, y: 2.5 },
];

export default defineScene({
  id: 'moon-garden',
  languages: [petal],
  player: standardPlayer,
  prefabs: [flower],
  components: [Garden],
  worlds: { moon: { bounds: { x: -7.5, y: -3, width: 15, height: 6.8 } } },
  bot,
  setup(world) {
    for (const bed of BEDS) world.spawnAt(flower, bed);
  },
});
