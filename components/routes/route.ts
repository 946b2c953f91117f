import { distance, lerp, type Point } from '../../engine/index.ts';

/** About how far apart the points of a route lie. */
const SPACING = 8;

/** Fills in a closed route through some corners, and leaves out the points that are not valid. */
export function interpolate(corners: readonly Point[], isValid: (point: Point) => boolean): Point[] {
  const points = corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length] ?? from;
    const steps = Math.max(1, Math.round(distance(from, to) / SPACING));
    return Array.from({ length: steps }, (_, step) => ({
      x: lerp(from.x, to.x, step / steps),
      y: lerp(from.y, to.y, step / steps),
    }));
  });
  return points.filter(isValid);
}

/** The index of the point nearest to `from`; of equals, the first. */
export function nearestIndex(points: readonly Point[], from: Point): number {
  const distances = points.map((point) => distance(from, point));
  return Math.max(0, distances.indexOf(distances.reduce((least, each) => Math.min(least, each), Infinity)));
}
