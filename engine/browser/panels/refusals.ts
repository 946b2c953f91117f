import { explainReason } from '../../play/reasons.ts';
import type { Notices } from '../../play/view.ts';
import type { Presentation } from '../presentation.ts';

/** What to tell the player about an input that was refused. An empty string says nothing. */
export function explainRefusal({ input, reason, detail }: Notices['refused'], { reasons }: Presentation): string {
  // The chat panel answers its own lines, and a step that is not taken shows for itself.
  if (input === 'chat' || input === 'move' || input === 'walkTo') return '';
  return reasons?.[reason] ?? detail ?? explainReason(reason);
}
