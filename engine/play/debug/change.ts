import type { Entity } from '../../core/entity.ts';
import { OK, type Outcome, refuse } from '../../core/outcome.ts';
import { Player } from '../../core/player.ts';
import { Decoder, type Json } from '../../core/saves/codec.ts';
import { isRecord } from '../../core/state.ts';
import type { World } from '../../core/world.ts';
import { idOf, type Path, toJson } from './report.ts';

/** What the inspector can do to a world, as plain data. */
export type Change =
  | { change: 'set'; uid: string; component: string; path: Path; value: Json }
  | { change: 'spawn'; world: string; prefab: string; x: number; y: number; props: Json }
  | { change: 'destroy'; uid: string };

const no = (detail: string): Outcome => refuse('badChange', detail);

function kindOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value;
  return Array.isArray(value) ? 'list' : isRecord(value) ? 'record' : value.constructor.name;
}

/** A copy of `json` with another value at a path, or undefined when nothing is there. */
function withValue(json: Json | undefined, [key, ...rest]: Path, value: Json): Json | undefined {
  if (key === undefined) return value;
  if (typeof json !== 'object' || json === null || !Object.hasOwn(json, key)) return undefined;
  const child = withValue((json as Record<string, Json>)[key], rest, value);
  if (child === undefined) return undefined;
  return Array.isArray(json) ? json.map((item, at) => (String(at) === key ? child : item)) : { ...json, [key]: child };
}

function set(entity: Entity, id: string, path: Path, value: Json): Outcome {
  const component = entity.components.find((each) => idOf(each) === id);
  const state = component?.$read() ?? {};
  const [field = ''] = path;
  const changed = withValue(toJson(state, id), path, value);
  if (!component || !field || changed === undefined) return no(`"${entity.prefab}" has no ${[id, ...path].join('.')}.`);
  const [before, after] = [state[field], (new Decoder(entity.world).decode(changed) as typeof state)[field]];
  if (before !== null && after !== null && kindOf(before) !== kindOf(after)) {
    return no(`${id}.${field} holds a ${kindOf(before)}, not a ${kindOf(after)}.`);
  }
  component.$write(field, after);
  return OK;
}

function apply(worlds: readonly World[], change: Change): Outcome {
  if (change.change === 'spawn') {
    const world = worlds.find(({ name }) => name === change.world);
    if (!world) return no(`There is no world "${change.world}".`);
    const props = new Decoder(world).decode(change.props);
    if (!isRecord(props)) return no('Props are a record, such as {"count": 3}.');
    world.guard.run(() => world.spawnAt(change.prefab, change, props));
    return OK;
  }
  const entity = worlds.map((world) => world.find(change.uid)).find(Boolean);
  if (!entity) return no(`The entity ${change.uid} is gone.`);
  if (change.change === 'set') return set(entity, change.component, change.path, change.value);
  if (entity.has(Player)) return no("A player's character cannot be destroyed.");
  entity.world.guard.run(() => entity.destroy());
  return OK;
}

/** Makes a change between two ticks. What a prefab throws is a refusal too. */
export function applyChange(worlds: readonly World[], change: Change): Outcome {
  try {
    return apply(worlds, change);
  } catch (error) {
    return no((error as Error).message);
  }
}
