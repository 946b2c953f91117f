import { SpawnPoint } from '../components/spawning/spawn-point.ts';
import { definePrefab } from '../engine/index.ts';

/** A bare place where players and wandering traders appear. */
export const spawnPoint = definePrefab('spawn-point', (entity, props: { master?: boolean }) => {
  entity.addTag('hidden').add(SpawnPoint, props);
});
