import { definePrefab } from '../../engine/index.ts';
import { Light } from '../creatures/light.ts';
import { Lifetime } from './lifetime.ts';

/** The light that greets a player who appears in the dark. */
export const spawnLight = definePrefab('spawn-light', (entity) => {
  entity.add(Light, { radius: 6 });
  entity.add(Lifetime, { seconds: 15 });
});
