import type { Area } from 'runegate/browser';
import type { Land, Patch, Spot } from '../../land.ts';
import { type Chance, chance } from '../paint/chance.ts';

/** A place that was picked by chance, with more chance to furnish it. */
export interface Plot extends Spot {
  random: Chance;
}

/** The area that a land and `margin` round it cover. */
export const around = ({ width, height }: Land, margin: number): Area => ({
  x: -margin,
  y: -margin,
  width: width + margin * 2,
  height: height + margin * 2,
});

/**
 * One plot in each square of a grid, for the squares within `reach` of an area. A square always gives the same plot
 * and the order never varies, so that neighbouring tiles of ground agree where they meet.
 */
export function scatter(area: Area, spacing: number, reach: number): Plot[] {
  const plots: Plot[] = [];
  for (let row = Math.floor((area.y - reach) / spacing); row * spacing < area.y + area.height + reach; row++) {
    for (
      let column = Math.floor((area.x - reach) / spacing);
      column * spacing < area.x + area.width + reach;
      column++
    ) {
      const random = chance(column, row, spacing * 1000);
      plots.push({ x: (column + random()) * spacing, y: (row + random()) * spacing, random });
    }
  }
  return plots;
}

/** Whether a spot is within `reach` of an area. */
export const touches = (area: Area, { x, y }: Spot, reach: number): boolean =>
  x > area.x - reach && x < area.x + area.width + reach && y > area.y - reach && y < area.y + area.height + reach;

/** How far a spot is from the edge of a patch; below 0 inside it. */
export const gap = (spot: Spot, patch: Patch): number =>
  Math.sqrt((spot.x - patch.x) ** 2 + (spot.y - patch.y) ** 2) - patch.radius;

/** How far a spot is from the nearest of several patches. */
export const nearest = (spot: Spot, patches: readonly Patch[]): number =>
  patches.reduce((least, patch) => Math.min(least, gap(spot, patch)), Number.POSITIVE_INFINITY);

/** How much a spot belongs to a region: 1 over most of it, falling to 0 just past its edge. */
export const belonging = (spot: Spot, region: Patch): number => Math.max(0, Math.min(1, (1.5 - gap(spot, region)) / 4));

/** How far a spot is beyond the edge of a land; below 0 inside it. */
export const outside = ({ x, y }: Spot, { width, height }: Land): number => Math.max(-x, -y, x - width, y - height);

/** Cuts the corners off a line. */
const rounded = (points: readonly Spot[]): Spot[] =>
  points.flatMap((point, index) =>
    [points[index - 1] ?? point, points[index + 1] ?? point].map(({ x, y }) => ({
      x: point.x + (x - point.x) / 5,
      y: point.y + (y - point.y) / 5,
    })),
  );

/** A land's paths as overlapping patches of uneven size. */
export function tracks({ paths }: Land): Patch[] {
  const random = chance(1);
  return paths.flatMap((path) => {
    const points = rounded(rounded(path));
    const patches: Patch[] = [];
    let walked = 0;
    for (const [index, to] of points.entries()) {
      const from = points[index - 1] ?? to;
      const length = gap(from, { ...to, radius: 0 });
      for (; walked < length; walked += 0.5) {
        const [x, y] = [from.x + ((to.x - from.x) * walked) / length, from.y + ((to.y - from.y) * walked) / length];
        patches.push({ x: x + random(-0.14, 0.14), y: y + random(-0.14, 0.14), radius: random(0.74, 1.04) });
      }
      walked -= length;
    }
    return patches;
  });
}
