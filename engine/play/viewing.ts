import type { Component } from '../core/component.ts';
import type { Entity } from '../core/entity.ts';
import { Player } from '../core/player.ts';
import { positionOf, Transform } from '../core/transform.ts';
import { recentNotices } from './notices.ts';
import { plainData } from './plain-data.ts';
import { sightOf } from './sight.ts';
import type { EntityView, View } from './view.ts';

declare module '../core/component.ts' {
  interface Component {
    /** What everyone who sees the entity gets under this component's id. Return undefined to show nothing. */
    view?(): unknown;
    /** The same, where it differs from one viewer to the next. All text in a language goes this way. */
    viewFor?(viewer: Entity): unknown;
    /** What a player gets about this component of their own character. */
    privateView?(): unknown;
  }
}

/** What all viewers see alike of each entity. One map serves all the views that are taken at one moment. */
export type SharedViews = Map<Entity, { view: EntityView; personal: readonly Component[] }>;

/** The only door out of a world: all that one player may know now. */
export function viewOf(player: Entity, shared: SharedViews = new Map()): View {
  const { world } = player;
  const character = player.get(Player);
  return world.guard.look(() => {
    const own: Record<string, unknown> = {};
    for (const component of player.components) {
      if (component.privateView && component.active) show(own, component, component.privateView());
    }
    return {
      player: character.name,
      status: 'playing',
      world: world.name,
      tick: world.tick,
      paused: world.paused,
      self: player.uid,
      entities: inSight(player).map((entity) => entityView(entity, player, shared)),
      own,
      events: recentNotices(character),
    };
  });
}

/** The view of a player who is in no world. */
export function emptyView(player: string, status: 'travelling' | 'away', world: string, tick: number): View {
  return { player, status, world, tick, paused: false, self: null, entities: [], own: {}, events: [] };
}

function inSight(player: Entity): Entity[] {
  const { world } = player;
  const at = positionOf(player);
  const near = at ? world.within(at, sightOf(world)) : [];
  const landmarks = world.query('landmark', Transform);
  // Both lists are oldest first, so one pass merges them.
  const seen: Entity[] = [];
  for (let n = 0, l = 0; n < near.length || l < landmarks.length; ) {
    const order = Math.min(near[n]?.order ?? Infinity, landmarks[l]?.order ?? Infinity);
    const landmark = landmarks[l]?.order === order ? landmarks[l++] : undefined;
    const entity = near[n]?.order === order ? near[n++] : landmark;
    if (entity && (entity === player || !entity.hasTag('hidden'))) seen.push(entity);
  }
  return seen;
}

function entityView(entity: Entity, viewer: Entity, shared: SharedViews): EntityView {
  let common = shared.get(entity);
  if (!common) {
    const { x, y } = entity.get(Transform);
    const parts: Record<string, unknown> = {};
    const personal: Component[] = [];
    for (const component of entity.components) {
      if (!component.active) continue;
      if (component.viewFor) personal.push(component);
      else if (component.view) show(parts, component, component.view());
    }
    common = { view: { uid: entity.uid, prefab: entity.prefab, x, y, parts }, personal };
    shared.set(entity, common);
  }
  let { view } = common;
  for (const component of common.personal) {
    const part = component.viewFor?.(viewer);
    if (part === undefined) continue;
    if (view === common.view) view = { ...view, parts: { ...view.parts } };
    show(view.parts, component, part);
  }
  return view;
}

function show(parts: Record<string, unknown>, component: Component, part: unknown): void {
  if (part !== undefined)
    parts[component.$kind.id] = plainData(part, () => `The view of ${component.constructor.name}`);
}
