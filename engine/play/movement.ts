// The step that a server takes and a client predicts. It imports nothing, and reads nothing but its arguments.

interface Point {
  readonly x: number;
  readonly y: number;
}

/** A solid shape round its centre: a box of `width` by `height`, grown all round by `radius`. A circle has no box. */
export interface Solid extends Point {
  readonly radius: number;
  readonly width: number;
  readonly height: number;
}

/** What a walker can run into. */
export interface Terrain {
  readonly solids: readonly Solid[];
  /** By its north-west corner and size. */
  readonly bounds: (Point & { readonly width: number; readonly height: number }) | null;
}

/** No part of a step is longer than this, so that it cannot jump a thin wall. */
const STRIDE = 0.2;

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** How far a point is from a solid's edge. It is negative inside. */
export function gapTo(solid: Solid, { x, y }: Point): number {
  const dx = Math.abs(x - solid.x) - solid.width / 2;
  const dy = Math.abs(y - solid.y) - solid.height / 2;
  return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - solid.radius;
}

/** The nearest place to a point at which a round walker is within bounds. */
export function keepInside(bounds: Terrain['bounds'], point: Point, radius: number): Point {
  if (!bounds) return point;
  return {
    x: clamp(point.x, bounds.x + radius, bounds.x + bounds.width - radius),
    y: clamp(point.y, bounds.y + radius, bounds.y + bounds.height - radius),
  };
}

/** Where a round walker ends up who tries to move by `step`. It stops at what is solid, and slides along it. */
export function stepMove(from: Point, step: Point, radius: number, { solids, bounds }: Terrain): Point {
  const strides = Math.max(1, Math.ceil(Math.sqrt(step.x * step.x + step.y * step.y) / STRIDE));
  const overlaps = (point: Point): boolean => solids.some((solid) => gapTo(solid, point) < radius - 0.02);
  let at: Point = { x: from.x, y: from.y };
  for (let stride = 0; stride < strides; stride++) {
    let next: Point = { x: at.x + step.x / strides, y: at.y + step.y / strides };
    for (const solid of solids) if (gapTo(solid, next) < radius) next = pushOut(solid, next, radius);
    next = keepInside(bounds, next, radius);
    // One solid has pushed it into another, so the gap between them is too narrow.
    if (overlaps(next) && !overlaps(at)) break;
    at = next;
  }
  return at;
}

function pushOut(solid: Solid, point: Point, radius: number): Point {
  const halfWidth = solid.width / 2;
  const halfHeight = solid.height / 2;
  const x = clamp(point.x, solid.x - halfWidth, solid.x + halfWidth);
  const y = clamp(point.y, solid.y - halfHeight, solid.y + halfHeight);
  const length = Math.sqrt((point.x - x) * (point.x - x) + (point.y - y) * (point.y - y));
  const clearance = solid.radius + radius;
  if (length > 0) return { x: x + ((point.x - x) / length) * clearance, y: y + ((point.y - y) / length) * clearance };
  // From inside the box, the way out is through the nearest side.
  if (halfWidth - Math.abs(x - solid.x) < halfHeight - Math.abs(y - solid.y)) {
    return { x: solid.x + (x < solid.x ? -1 : 1) * (halfWidth + clearance), y };
  }
  return { x, y: solid.y + (y < solid.y ? -1 : 1) * (halfHeight + clearance) };
}
