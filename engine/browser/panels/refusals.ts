import type { Notices } from '../../play/view.ts';
import type { Presentation } from '../presentation.ts';

const REASONS: Readonly<Record<string, string>> = {};

/** "outOfReach" and "out-of-reach" both become "Out of reach." */
function sentence(reason: string): string {
  const words = reason.replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`).replace(/[-_]/g, ' ');
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.!?]$/.test(words) ? '' : '.'}`;
}

/** What to tell the player about an input that was refused. An empty string says nothing. */
export function explainRefusal({ reason, detail }: Notices['refused'], { reasons }: Presentation): string {
  return reasons?.[reason] ?? detail ?? REASONS[reason] ?? sentence(reason);
}
