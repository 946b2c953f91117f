import { distance, lerp, type Point } from '../../engine/index.ts';
import { gapTo, keepInside, type Terrain } from '../../engine/play/movement.ts';
import { hasRoom } from './obstacle.ts';

/** A search gives up after this many cells, and settles for the one nearest the goal. */
const MOST_CELLS = 3000;
/** A walker that slides along a solid stands right at its edge, and must still find a way from there. */
const SLACK = 0.05;
const NEIGHBOURS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

export interface Search {
  from: Point;
  to: Point;
  /** How near to `to` is near enough. */
  within: number;
  radius: number;
  terrain(around: Point, reach: number): Terrain;
}

interface Cell extends Point {
  cost: number;
  estimate: number;
  parent: Cell | undefined;
}

/** The corners of a way round whatever is solid, without `from`. It is A* on a one-unit grid, pulled straight. */
export function findPath(search: Search): Point[] {
  const { to, radius } = search;
  // A goal beyond the edge of the world would have every cell searched for a way to it.
  const edge = keepInside(search.terrain(to, 0).bounds, to, radius);
  if (edge.x === to.x && edge.y === to.y) return cornersTo(search);
  return [...cornersTo({ ...search, to: edge, within: 0 }), { x: to.x, y: to.y }];
}

function cornersTo(search: Search): Point[] {
  const { from, to, radius } = search;
  const depth = Math.max(0, ...search.terrain(to, radius).solids.map((solid) => radius - gapTo(solid, to)));
  const within = Math.max(search.within, depth);
  const short = (point: Point): Point => {
    const share = Math.max(0, 1 - within / (distance(point, to) || 1));
    return { x: lerp(point.x, to.x, share), y: lerp(point.y, to.y, share) };
  };
  if (isClear(search, from, short(from))) return [{ x: to.x, y: to.y }];

  const last = explore(search, (cell) => distance(cell, to) <= within + 1.5 && isClear(search, cell, short(cell)));
  const corners: Point[] = [{ x: to.x, y: to.y }];
  for (let cell: Cell | undefined = last; cell?.parent; ) {
    const { x, y } = cell;
    corners.unshift({ x, y });
    let back: Cell = cell.parent;
    while (back.parent && isClear(search, back.parent, { x, y })) back = back.parent;
    cell = back;
  }
  return corners;
}

function explore(search: Search, isGoal: (cell: Cell) => boolean): Cell {
  const { from, to, radius } = search;
  const start: Cell = { x: from.x, y: from.y, cost: 0, estimate: distance(from, to), parent: undefined };
  // Sorted with the most promising last.
  const open = [start];
  const done = new Set<number>();
  const keyOf = (x: number, y: number): number => Math.round(x - from.x) * 2 * MOST_CELLS + Math.round(y - from.y);
  let nearest = start;
  for (let cell = open.pop(); cell && done.size < MOST_CELLS; cell = open.pop()) {
    if (done.has(keyOf(cell.x, cell.y))) continue;
    done.add(keyOf(cell.x, cell.y));
    if (isGoal(cell)) return cell;
    if (distance(cell, to) < distance(nearest, to)) nearest = cell;
    const terrain = search.terrain(cell, 1.5 + radius);
    for (const [dx, dy] of NEIGHBOURS) {
      const point = { x: cell.x + dx, y: cell.y + dy };
      if (done.has(keyOf(point.x, point.y)) || !isClear(search, cell, point, terrain)) continue;
      const cost = cell.cost + distance(cell, point);
      // Trusting the straight line a little too much visits far fewer cells, for a way that is barely longer.
      const estimate = cost + 1.3 * distance(point, to);
      const place = open.findLastIndex((other) => other.estimate >= estimate) + 1;
      open.splice(place, 0, { x: point.x, y: point.y, cost, estimate, parent: cell });
    }
  }
  return nearest;
}

function isClear({ radius, terrain }: Search, from: Point, to: Point, known?: Terrain): boolean {
  const length = distance(from, to);
  const around = known ?? terrain({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, length / 2 + radius);
  // No solid is nearer than the least gap, so the test can stride that far.
  for (let along = Math.min(length, 0.2); ; ) {
    const share = length === 0 ? 1 : along / length;
    const point = { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
    if (!hasRoom(around, point, radius - SLACK)) return false;
    if (along >= length) return true;
    const free = around.solids.reduce((least, solid) => Math.min(least, gapTo(solid, point) - radius), Infinity);
    along = Math.min(length, along + Math.max(0.2, free));
  }
}
