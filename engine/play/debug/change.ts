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

const SPECIAL = { $map: 'map', $set: 'set', $number: 'number', $entity: 'reference', $dead: 'reference' };

const no = (detail: string): Outcome => refuse('badChange', detail);

const isBranch = (json: Json | undefined): json is Record<string, Json> => typeof json === 'object' && json !== null;

/** Names a value as a save writes it: a map, a set or an entity is a record whose one key starts with $. */
function kindOf(json: Json): string {
  if (!isBranch(json)) return typeof json;
  if (Array.isArray(json)) return 'list';
  return Object.entries(SPECIAL).find(([key]) => key in json)?.[1] ?? 'record';
}

function set(entity: Entity, id: string, path: Path, value: Json): Outcome {
  const name = [id, ...path].join('.');
  const component = entity.components.find((each) => idOf(each) === id);
  const child = (json: Json | undefined, key: string): Json | undefined =>
    isBranch(json) && Object.hasOwn(json, key) ? json[key] : undefined;
  const state = toJson(component?.$read() ?? {}, id);
  const [field = '', key = ''] = [path[0], path.at(-1)];
  const holder = path.slice(0, -1).reduce(child, state);
  const before = child(holder, key);
  if (!component || !isBranch(holder) || before === undefined) return no(`"${entity.prefab}" has no ${name}.`);
  if (before !== null && value !== null && kindOf(before) !== kindOf(value)) {
    return no(`${name} holds a ${kindOf(before)}, not a ${kindOf(value)}.`);
  }
  holder[key] = value;
  component.$write(field, new Decoder(entity.world).decode(child(state, field) ?? null));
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
