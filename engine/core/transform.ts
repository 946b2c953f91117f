import type { Entity } from './entity.ts';
import type { Point } from './maths.ts';
import { type PackedClass, packed } from './packed.ts';

const Coordinates: PackedClass<'x' | 'y'> = packed({ x: 0, y: 0 });

/** An entity's place on the ground. An entity without an active one is in no spatial query and no view. */
export class Transform extends Coordinates {
  static readonly id = 'transform';

  /** A copy of the place, as plain data. */
  get point(): Point {
    return { x: this.x, y: this.y };
  }

  /** Puts the entity somewhere at once. */
  moveTo({ x, y }: Point): void {
    if (!Number.isFinite(x + y)) throw new Error(`"${this.entity.prefab}" cannot move to ${x}, ${y}.`);
    this.x = x;
    this.y = y;
  }
}

/** Where an entity is: at its own place or, when it is carried, at that of its nearest owner that has one. */
export function positionOf(entity: Entity): Point | undefined {
  const transform = entity.find(Transform);
  if (transform?.enabled) return transform.point;
  return entity.owner ? positionOf(entity.owner) : undefined;
}

/** Puts an entity somewhere at once, and with it whatever it owns that has a place, such as a pet. */
export function teleport(entity: Entity, to: Point): void {
  for (const each of entity.withOwned()) each.find(Transform)?.moveTo(to);
}
