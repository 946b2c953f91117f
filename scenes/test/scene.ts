import { definePrefab, defineScene, Interactor, LanguageKnowledge, Locomotor } from 'runegate';
import { language } from './language.ts';
import { rambler } from './rambler.ts';
import { travel } from './travel.ts';

const player = definePrefab('player', (entity) => {
  entity.add(Locomotor);
  entity.add(Interactor);
  entity.add(LanguageKnowledge, { exposure: 3 });
});

const bounds = { x: -20, y: -20, width: 40, height: 40 };

/** Two small worlds with one of everything, for tests and scripts. Players start at the middle of the meadow. */
export default defineScene({
  id: 'test',
  player,
  bot: rambler,
  prefabs: [...travel.prefabs, ...language.prefabs],
  languages: language.languages,
  worlds: { meadow: { bounds }, cavern: { bounds, tags: ['underground'] } },
  setup(world) {
    travel.setup(world);
    language.setup(world);
  },
});
