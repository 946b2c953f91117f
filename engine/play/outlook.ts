import type { Component } from '../core/component.ts';
import type { Entity } from '../core/entity.ts';
import type { Point } from '../core/maths.ts';
import { positionOf, Transform } from '../core/transform.ts';
import type { World } from '../core/world.ts';
import { plainData } from './plain-data.ts';
import { sightOf } from './sight.ts';
import type { EntityView } from './view.ts';

/** One entity as all viewers see it. Its parts are asked for only once somebody does. */
interface Sight extends Point {
  entity: Entity;
  isLandmark: boolean;
  isHidden: boolean;
  view: EntityView | undefined;
  /** The components that show each viewer something else. */
  personal: Component[];
}

/**
 * What can be seen at one moment. The views of that moment share one, so that a crowd costs one search for each
 * square that it stands in, and one look at each entity.
 */
export class Outlook {
  readonly #sights = new Map<Entity, Sight>();
  readonly #squares = new Map<string, Sight[]>();

  /** What is within a player's sight, and every landmark, oldest first. */
  entitiesFor(player: Entity): EntityView[] {
    const { world } = player;
    const radius = sightOf(world);
    const at = positionOf(player);
    const { x, y } = at ?? { x: Number.NaN, y: Number.NaN };
    const seen: EntityView[] = [];
    for (const sight of at ? this.#around(world, at, radius) : this.#list(world, [])) {
      const [dx, dy] = [sight.x - x, sight.y - y];
      if (!(sight.isLandmark || dx * dx + dy * dy <= radius * radius)) continue;
      if (!sight.isHidden || sight.entity === player) seen.push(viewFor(player, sight));
    }
    return seen;
  }

  /** All that could be seen from anywhere in a point's square. */
  #around(world: World, { x, y }: Point, radius: number): Sight[] {
    const side = Math.min(Math.max(radius / 2, 1), 1000);
    const middle = { x: Math.round(x / side) * side, y: Math.round(y / side) * side };
    const key = `${world.name} ${middle.x} ${middle.y}`;
    const sights = this.#squares.get(key) ?? this.#list(world, world.within(middle, radius + 0.75 * side));
    this.#squares.set(key, sights);
    return sights;
  }

  /** Adds the landmarks. Both lists are oldest first, so one pass merges them. */
  #list(world: World, near: readonly Entity[]): Sight[] {
    const landmarks = world.query('landmark', Transform);
    const sights: Sight[] = [];
    for (let n = 0, l = 0; n < near.length || l < landmarks.length; ) {
      const order = Math.min(near[n]?.order ?? Infinity, landmarks[l]?.order ?? Infinity);
      const landmark = landmarks[l]?.order === order ? landmarks[l++] : undefined;
      const entity = near[n]?.order === order ? near[n++] : landmark;
      if (entity) sights.push(this.#sights.get(entity) ?? this.#note(entity, entity === landmark));
    }
    return sights;
  }

  #note(entity: Entity, isLandmark: boolean): Sight {
    const { x, y } = entity.get(Transform);
    const sight = { entity, x, y, isLandmark, isHidden: entity.hasTag('hidden'), view: undefined, personal: [] };
    this.#sights.set(entity, sight);
    return sight;
  }
}

function viewFor(viewer: Entity, sight: Sight): EntityView {
  sight.view ??= commonView(sight);
  let { view } = sight;
  for (const component of sight.personal) {
    const part = component.viewFor?.(viewer);
    if (part === undefined) continue;
    if (view === sight.view) view = { ...view, parts: { ...view.parts } };
    show(view.parts, component, part);
  }
  return view;
}

function commonView(sight: Sight): EntityView {
  const { entity, x, y } = sight;
  const parts: Record<string, unknown> = {};
  sight.personal = [];
  for (const component of entity.components) {
    if (!component.active) continue;
    if (component.viewFor) sight.personal.push(component);
    else if (component.view) show(parts, component, component.view());
  }
  return { uid: entity.uid, prefab: entity.prefab, x, y, parts };
}

/** Puts a copy of what a component's hook returned under that component's id. */
export function show(parts: Record<string, unknown>, component: Component, part: unknown): void {
  if (part !== undefined)
    parts[component.$kind.id] = plainData(part, () => `The view of ${component.constructor.name}`);
}
