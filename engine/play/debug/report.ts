import type { Component, ComponentType } from '../../core/component.ts';
import type { Entity } from '../../core/entity.ts';
import { Player } from '../../core/player.ts';
import { Encoder, type Json } from '../../core/saves/codec.ts';
import { TICKS_PER_SECOND } from '../../core/time.ts';

export type { Json };

/** The keys that lead to a value, from the top of a component's state. */
export type Path = readonly string[];

/** One line of a list of entities. */
export interface EntitySummary {
  uid: string;
  prefab: string;
  /** A player's name. */
  name: string | undefined;
  /** The prefab of its owner. */
  owner: string | undefined;
}

/** One component's state as a save would hold it. `notes` are the line of its `debug` hook, and its timers. */
export interface ComponentReport {
  id: string;
  state: Json;
  notes: string[];
}

/** All that there is to know of one entity, as plain data. */
export interface EntityReport {
  head: {
    uid: string;
    prefab: string;
    active: boolean;
    tags: readonly string[];
    /** The uid of its owner. */
    owner: string | undefined;
    /** The state of its state graph, and the running path of its brain. */
    doing: string[];
  };
  components: ComponentReport[];
}

const BEHAVIOURS: Readonly<Record<string, string>> = { 'state-graph': 'State', brain: 'Brain' };

export const idOf = (component: Component): string => (component.constructor as ComponentType).id;

/** A value as a save would hold it. */
export const toJson = (value: unknown, name: string): Json => new Encoder(() => true).encode(value, () => name);

export function summarise(entity: Entity): EntitySummary {
  return { uid: entity.uid, prefab: entity.prefab, name: entity.find(Player)?.name, owner: entity.owner?.prefab };
}

/** Whether each word of a query is part of the entity's uid, prefab, name, tags or component ids. */
export function matches(entity: Entity, query: string): boolean {
  if (query === '') return true;
  const { uid, prefab, tags, components } = entity;
  const facts = [uid, prefab, entity.find(Player)?.name, ...tags, ...components.map(idOf)].join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(' ')
    .every((word) => facts.includes(word));
}

export function reportOn(entity: Entity): EntityReport {
  const { uid, prefab, active, tags, owner, world } = entity;
  const components = world.guard.look(() => entity.components.map(reportOnComponent));
  const doing = components.flatMap(({ id, notes }) => (BEHAVIOURS[id] ? `${BEHAVIOURS[id]}: ${notes[0]}` : []));
  return { head: { uid, prefab, active, tags, owner: owner?.uid, doing }, components };
}

function reportOnComponent(component: Component): ComponentReport {
  const id = idOf(component);
  const { now } = component.world.timers;
  const notes = [...(component.entity.timers ?? [])]
    .filter((timer) => timer.component === component)
    .map(({ method, due }) => `${method}() in ${((due - now) / TICKS_PER_SECOND).toFixed(1)} s`);
  if (!component.enabled) notes.unshift('switched off');
  try {
    if (component.debug) notes.unshift(component.debug());
    return { id, notes, state: toJson(component.$read() ?? {}, `${id}.state`) };
  } catch (error) {
    // A broken component is the very one that its author wants to look at.
    return { id, notes: [...notes, (error as Error).message], state: {} };
  }
}
