import type { PageSession } from '../game.ts';
import { savePanels } from './save-panels.ts';
import { type Scene, SoloGame, type SoloOptions } from './solo-game.ts';

/** A solo game together with the panels of its saves. */
export class SoloSession extends SoloGame implements PageSession {
  readonly panels = savePanels(this);
}

/** Runs a scene in this tab for one player. It saves itself, and goes on from its save after a reload. */
export function soloSession(scene: Scene, options: SoloOptions = {}): PageSession {
  return new SoloSession(scene, options);
}
