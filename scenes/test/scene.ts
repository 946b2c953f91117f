import { defineScene, itemsConserved, LanguageKnowledge, standardPlayer } from 'runegate';
import { chat, Scholar } from './chat.ts';
import { language } from './language.ts';
import { coin, living } from './living.ts';
import { rambler } from './rambler.ts';
import { travel } from './travel.ts';

const player = standardPlayer.extend('player', (entity) => {
  entity.get(LanguageKnowledge).state.exposure = 3;
  entity.add(Scholar);
});

const bounds = { x: -20, y: -20, width: 40, height: 40 };

/** Two small worlds with one of everything, for tests and scripts. Players start at the middle of the meadow. */
export default defineScene({
  id: 'test',
  player,
  bot: rambler,
  prefabs: [...travel.prefabs, ...language.prefabs, ...living.prefabs, ...chat.prefabs],
  spokenNames: chat.spokenNames,
  currency: coin,
  languages: language.languages,
  worlds: { meadow: { bounds }, cavern: { bounds, tags: ['underground'] } },
  invariants: { itemsConserved },
  setup(world) {
    travel.setup(world);
    language.setup(world);
    living.setup(world);
    chat.setup(world);
  },
});
