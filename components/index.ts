export { type Action, actionsOf } from './interaction/actions.ts';
export { Interactor, inReach } from './interaction/interactor.ts';
export { Locomotor } from './movement/locomotor.ts';
export { isWalkable, Obstacle } from './movement/obstacle.ts';
export { WorldMigrator } from './travel/world-migrator.ts';
