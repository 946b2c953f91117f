import type { World } from '../core/world.ts';

declare module '../core/scene.ts' {
  interface SceneDefinition {
    /** How far a player sees. The default is 24. */
    viewRadius?: number;
  }
}

/** How far the players of a world see. */
export function sightOf(world: World): number {
  return world.scene.viewRadius ?? 24;
}
