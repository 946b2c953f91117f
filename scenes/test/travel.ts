import { definePrefab, Obstacle, type World, WorldMigrator } from 'runegate';

const stairs = definePrefab('stairs', (entity) => {
  entity.add(WorldMigrator);
  entity.addTag('landmark');
});

const boulder = definePrefab('boulder', (entity) => {
  entity.add(Obstacle, { radius: 1 });
});

/** In each world, stairs to the other, behind a boulder. */
export const travel = {
  prefabs: [stairs, boulder],
  setup(world: World): void {
    world.spawnAt(stairs, { x: 0, y: -10 });
    world.spawnAt(boulder, { x: 0, y: -6 });
  },
};
