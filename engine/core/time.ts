/** How many times a second every world steps. */
export const TICKS_PER_SECOND = 30;

export const SECONDS_PER_TICK = 1 / TICKS_PER_SECOND;

/** The whole number of ticks nearest to a duration. */
export function toTicks(seconds: number): number {
  if (seconds >= 0 && seconds < Infinity) return Math.round(seconds * TICKS_PER_SECOND);
  throw new Error(`A duration must be a finite number of seconds, 0 or more, not ${seconds}.`);
}
