// What looks read from a view, beyond an entity's own parts.
import type { EntityView, Notices, View } from 'runegate';
import { chance } from '../paint/chance.ts';

const TICKS_A_SECOND = 30;

/** Whether an entity has just been the source of a notice. That stays true for two seconds. */
export const has = ({ uid }: EntityView, name: keyof Notices, view: View): boolean =>
  view.events.some((notice) => notice.name === name && notice.source === uid);

/** Whether an entity is speaking, aloud or in a document that the player has open. */
export const isTalking = ({ uid }: EntityView, { events, own }: View): boolean =>
  own.reading?.document === uid || events.some((notice) => notice.name === 'speech' && notice.data.speaker === uid);

/** The clip that the simulation is playing on an entity, and the share of it that has played. */
export function clipOf({ parts: { animator } }: EntityView, { tick }: View): { clip: string; played: number } {
  if (!animator?.clip) return { clip: 'idle', played: 0 };
  return { clip: animator.clip, played: Math.min(1, (tick - animator.startedAt) / TICKS_A_SECOND / animator.seconds) };
}

/** Which of three variants stands at an entity's place. */
export const variant = ({ x, y }: EntityView): number => Math.floor(chance(x * 10, y * 10)(0, 3));
