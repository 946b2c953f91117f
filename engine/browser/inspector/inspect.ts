import type { PageSession } from '../game.ts';
import type { Panel } from '../page/panel.ts';
import { SoloSession } from '../solo/solo-session.ts';
import { inspectorPanel } from './dock.ts';
import { Inspection } from './inspection.ts';

/**
 * Adds the inspector, on F2, to a solo session. Call it only in development, as in
 * `import.meta.env.DEV ? inspect(session) : session`, and a production build holds none of it.
 */
export function inspect(session: PageSession): PageSession {
  if (!(session instanceof SoloSession)) throw new Error('inspect() needs what soloSession() returns.');
  const inspection = new Inspection(session);
  const panels: readonly Panel[] = [...session.panels, inspectorPanel(inspection)];
  return Object.assign(inspection, { panels });
}
