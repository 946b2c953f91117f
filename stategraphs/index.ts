export { chatter, face, follow, leash, wander } from './brains/behaviours.ts';
export { portalGraph } from './portal.ts';
export { walkerGraph } from './walker.ts';
