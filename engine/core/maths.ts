// JavaScript engines disagree in the last bits of Math.sin and its kin. These use only + - * / and sqrt, which
// IEEE 754 fixes, so every engine gives the same bits.

/** A place on the ground. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

const { PI } = Math;

/** The length of the straight line between two points. */
export function distance(from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return Math.sqrt(dx * dx + dy * dy);
}

/** The step of length 1 from one point towards another, or no step when they coincide. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length === 0 ? { x: 0, y: 0 } : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** `value`, or the nearer bound when it lies outside them. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The number that lies `share` of the way from `from` to `to`. */
export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The sine of an angle in radians, the same on every engine. */
export function sin(angle: number): number {
  const halfTurns = Math.round(angle / PI);
  const rest = angle - halfTurns * PI;
  let series = 1;
  for (let n = 20; n > 0; n -= 2) series = 1 - (series * rest * rest) / (n * (n + 1));
  return halfTurns % 2 === 0 ? rest * series : -rest * series;
}

/** The cosine of an angle in radians, the same on every engine. */
export function cos(angle: number): number {
  return sin(angle + PI / 2);
}

/** The angle from the x axis to (x, y), from -π to π, the same on every engine. */
export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  if (Math.abs(y) > Math.abs(x)) return (y > 0 ? PI : -PI) / 2 - atan(x / y);
  if (x > 0) return atan(y / x);
  return atan(y / x) + (y < 0 ? -PI : PI);
}

/** For a slope from -1 to 1. Halving the angle first makes the series short. */
function atan(slope: number): number {
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  let series = 0;
  for (let n = 37; n > 0; n -= 2) series = 1 / n - series * half * half;
  return 2 * half * series;
}
